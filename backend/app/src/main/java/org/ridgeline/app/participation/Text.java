package org.ridgeline.app.participation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;

/** What an editor wrote, in English, in German or in both. A page shows the other language where one is empty. */
record Text(String en, String de) {
    static final Text NONE = new Text("", "");

    Text {
        en = Objects.requireNonNullElse(en, "");
        de = Objects.requireNonNullElse(de, "");
    }

    /** Cleaned; else the request ends with 400, naming the text as {@code what}. */
    static Text checked(@Nullable Text text, String what, int longest, boolean required) {
        Text clean = text == null ? NONE : new Text(clean(text.en, what, longest), clean(text.de, what, longest));
        if (required && clean.equals(NONE)) {
            throw Problem.badRequest(what + " is missing.");
        }
        return clean;
    }

    /** Typed text as it is kept: with plain line ends, and without control characters or surrounding blanks. */
    static String clean(@Nullable String typed, String what, int longest) {
        String text = Objects.requireNonNullElse(typed, "")
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]", " ")
                .strip();
        if (text.length() > longest) {
            throw Problem.badRequest(what + " is too long. Use at most " + longest + " characters.");
        }
        return text;
    }

    /** Without what is left of a stand-in, if anything else has been written. */
    Text replacing(Text standIn) {
        Text written = new Text(en.equals(standIn.en) ? "" : en, de.equals(standIn.de) ? "" : de);
        return written.equals(NONE) ? this : written;
    }

    String in(boolean german) {
        return en.isEmpty() || (german && !de.isEmpty()) ? de : en;
    }
}
