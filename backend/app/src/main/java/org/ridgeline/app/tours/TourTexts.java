package org.ridgeline.app.tours;

import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.model.text.Message;

/** The texts of tours and places as they are kept; else the request ends with 400. */
final class TourTexts {
    private static final int LONGEST_TITLE = 120;
    static final int LONGEST_TEXT = 4000;

    private TourTexts() {}

    static AuthoredText title(@Nullable AuthoredText typed) {
        return AuthoredText.checked(typed, Message.of("participate.title"), LONGEST_TITLE, true);
    }

    /** It may be empty. */
    static AuthoredText body(@Nullable AuthoredText typed) {
        return AuthoredText.checked(typed, Message.of("embed.theText"), LONGEST_TEXT, false);
    }
}
