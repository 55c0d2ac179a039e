package org.ridgeline.app.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** An error as RFC 9457 writes it. */
record ProblemDocument(String type, String title, int status, Message detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    static ProblemDocument of(int status, @Nullable Message detail) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDocument("about:blank", title, status, detail != null ? detail : usualDetail(status, title));
    }

    private static Message usualDetail(int status, String title) {
        return switch (status) {
            case 400 -> Message.of("server.requestMalformedApi");
            case 404 -> Message.of("server.nothingAddressApi");
            case 405 -> Message.of("server.addressDoesNot");
            case 415 -> Message.of("server.sendBodyApplication");
            case 500 -> Message.of("server.serverFailedLog");
            default -> Message.of("server.text", title);
        };
    }

    /** For an answer from outside the REST layer. */
    Map<String, Object> in(Language language) {
        return Map.of("type", type, "title", title, "status", status, "detail", detail.in(language));
    }
}
