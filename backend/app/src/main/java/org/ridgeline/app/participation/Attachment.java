package org.ridgeline.app.participation;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A response that the browser saves, and never shows as a page. */
final class Attachment {
    static final String CSV = "text/csv; charset=utf-8";
    static final String PDF = "application/pdf";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Attachment() {}

    static Response of(Object content, String type, String name) {
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        String plain = name.matches("[\\w.-]+") ? "filename=" + name : "filename*=UTF-8''" + encoded;
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; " + plain)
                .build();
    }
}
