package org.ridgeline.survey.terrain;

/** Closes the gaps in a terrain raster that somebody else made. */
public final class Holes {
    private Holes() {}

    /** Replaces each NaN by a value within the range of the known ones, of which there must be one. */
    public static void fill(float[] values, int columns, int rows) {
        HoleFiller.fill(values, columns, rows);
    }
}
