package org.ridgeline.model.raster;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Quantiles, from an even sample where there are many values. */
public final class Quantiles {
    private static final int SAMPLE = 50_000;

    private Quantiles() {}

    /** The value below which lies a share of those that are not NaN; NaN if there is none. */
    public static double of(int count, IntToDoubleFunction value, double share) {
        int size = Math.min(count, SAMPLE);
        double[] sample = new double[size];
        int found = 0;
        for (int i = 0; i < size; i++) {
            double next = value.applyAsDouble((int) ((long) i * count / size));
            if (!Double.isNaN(next)) {
                sample[found++] = next;
            }
        }
        Arrays.sort(sample, 0, found);
        return found == 0 ? Double.NaN : sample[(int) Math.round(share * (found - 1))];
    }
}
