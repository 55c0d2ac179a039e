package org.ridgeline.analysis.solar;

import java.util.Arrays;
import java.util.Locale;
import org.ridgeline.model.text.Message;

/** How well a roof suits modules, by its share of the light on the best open face at its place. Its order is stored. */
public enum Suitability {
    UNSUITABLE(0, "#9aa3ad"),
    FAIR(0.65, "#f7e08a"),
    GOOD(0.75, "#f2a43a"),
    VERY_GOOD(0.9, "#c8401e");

    final double least;
    final String colour;

    Suitability(double least, String colour) {
        this.least = least;
        this.colour = colour;
    }

    static Suitability of(double share) {
        return Arrays.stream(values()).filter(one -> share >= one.least).reduce(UNSUITABLE, (lower, higher) -> higher);
    }

    /** Its name in files and in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message label() {
        return switch (this) {
            case UNSUITABLE -> Message.of("solar.unsuitable");
            case FAIR -> Message.of("solar.fair");
            case GOOD -> Message.of("solar.good");
            case VERY_GOOD -> Message.of("solar.veryGood");
        };
    }
}
