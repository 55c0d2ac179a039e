package org.ridgeline.app.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import org.jspecify.annotations.Nullable;

/** An error as RFC 9457 writes it. */
record ProblemDocument(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    static ProblemDocument of(int status, @Nullable String detail) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDocument("about:blank", title, status, detail != null ? detail : usualDetail(status, title));
    }

    private static String usualDetail(int status, String title) {
        return switch (status) {
            case 400 -> "The request is malformed. The API is described at /q/openapi.";
            case 404 -> "There is nothing at this address. The API is described at /q/openapi.";
            case 405 -> "This address does not take that method. The API is described at /q/openapi.";
            case 415 -> "Send the body as application/json.";
            case 500 -> "The server failed. Its log has the cause.";
            default -> title + ".";
        };
    }
}
