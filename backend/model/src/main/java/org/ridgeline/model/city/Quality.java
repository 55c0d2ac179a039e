package org.ridgeline.model.city;

import java.util.Locale;

/** How far to trust a reconstructed building. */
public enum Quality {
    /** The model fits its points. */
    GOOD,
    /** It has roof faces, but someone should look at it. */
    CHECK,
    /** A block, or the footprint alone. */
    FALLBACK;

    /** The word used in files and in the API. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
