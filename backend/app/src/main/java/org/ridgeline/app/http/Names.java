package org.ridgeline.app.http;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/** The names that people give to what they make. */
public final class Names {
    private static final int LONGEST = 200;

    private Names() {}

    /** A name as it is kept; else the request ends with 400. */
    public static String checked(@Nullable String typed) {
        String name = typed == null ? "" : typed.replaceAll("\\p{Cntrl}", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST) {
            throw Problem.badRequest(Message.of("server.giveNameCharacters", LONGEST));
        }
        return name;
    }
}
