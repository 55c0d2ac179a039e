package org.ridgeline.model.raster;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of one square of a tiled raster. They never change, and stay in memory only while there is room. */
public final class Tile {
    private final Supplier<float[]> source;
    private final float lowest;
    private final float highest;
    private final int known;
    private volatile SoftReference<float @Nullable []> kept = new SoftReference<>(null);

    /** @param known how many of its cells have a value; at least one */
    public Tile(Supplier<float[]> source, float lowest, float highest, int known) {
        this.source = source;
        this.lowest = lowest;
        this.highest = highest;
        this.known = known;
    }

    /** Where the values are kept. */
    public Supplier<float[]> source() {
        return source;
    }

    /** Row by row from the south-west. They are shared, and must not be changed. */
    public float[] values() {
        float[] values = kept.get();
        if (values == null) {
            values = source.get();
            kept = new SoftReference<>(values);
        }
        return values;
    }

    public float lowest() {
        return lowest;
    }

    public float highest() {
        return highest;
    }

    public int known() {
        return known;
    }
}
