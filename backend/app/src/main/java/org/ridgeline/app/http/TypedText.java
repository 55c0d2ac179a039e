package org.ridgeline.app.http;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/** What a person has typed into a field. */
public final class TypedText {
    private TypedText() {}

    /**
     * As it is kept: with plain line ends, and without control characters or surrounding blanks. If it is too long, the
     * request ends with 400, naming the text as {@code what}.
     */
    public static String clean(@Nullable String typed, Message what, int longest) {
        String text = Objects.requireNonNullElse(typed, "")
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]", " ")
                .strip();
        if (text.length() > longest) {
            throw Problem.badRequest(Message.of("participate.tooLongUse", what, longest));
        }
        return text;
    }
}
