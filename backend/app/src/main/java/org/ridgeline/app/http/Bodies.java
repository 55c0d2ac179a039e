package org.ridgeline.app.http;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/** Requests' JSON bodies. */
public final class Bodies {
    private Bodies() {}

    public static <T> T required(@Nullable T body) {
        if (body == null) {
            throw Problem.badRequest(Message.of("server.bodyNotJson"));
        }
        return body;
    }
}
