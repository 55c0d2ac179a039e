package org.ridgeline.app.tours;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;

/** Plain text in English, German or both. Where one is empty, the other stands in. */
record Text(@Nullable String en, @Nullable String de) {
    private static final int LONGEST_TITLE = 120;
    private static final int LONGEST_TEXT = 4000;

    /** As it is kept; else the request ends with 400. */
    static Text title(@Nullable Text typed) {
        Text title = cleaned(typed, LONGEST_TITLE, "A title may have 120 characters.");
        if (title.in(false).isEmpty()) {
            throw Problem.badRequest("Give a title in English or German.");
        }
        return title;
    }

    /** As it is kept, which may be empty; else the request ends with 400. */
    static Text body(@Nullable Text typed) {
        return cleaned(typed, LONGEST_TEXT, "A text may have 4000 characters.");
    }

    String in(boolean german) {
        String wanted = Objects.requireNonNullElse(german ? de : en, "");
        return wanted.isEmpty() ? Objects.requireNonNullElse(german ? en : de, "") : wanted;
    }

    private static Text cleaned(@Nullable Text typed, int longest, String refusal) {
        return typed == null
                ? new Text("", "")
                : new Text(cleaned(typed.en, longest, refusal), cleaned(typed.de, longest, refusal));
    }

    private static String cleaned(@Nullable String typed, int longest, String refusal) {
        String text = typed == null
                ? ""
                : typed.replaceAll("\\R", "\n")
                        .replaceAll("[\\p{Cntrl}&&[^\n]]", " ")
                        .strip();
        if (text.length() > longest) {
            throw Problem.badRequest(refusal);
        }
        return text;
    }
}
