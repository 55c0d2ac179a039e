package org.ridgeline.model.city;

import java.util.Locale;

/** The form of a roof's main faces; dormers and other small faces do not count. */
public enum RoofType {
    FLAT,
    SHED,
    GABLE,
    HIP,
    MANSARD,
    /** Ridges at right angles: a corner, T or cross. */
    CROSS,
    COMPLEX,
    /** No roof was found. */
    UNKNOWN;

    /** The word used in files and in the API. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
