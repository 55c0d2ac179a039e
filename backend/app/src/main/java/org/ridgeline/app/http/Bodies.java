package org.ridgeline.app.http;

import org.jspecify.annotations.Nullable;

/** Requests' JSON bodies. */
public final class Bodies {
    private Bodies() {}

    public static <T> T required(@Nullable T body) {
        if (body == null) {
            throw Problem.badRequest("The body is not a JSON object.");
        }
        return body;
    }
}
