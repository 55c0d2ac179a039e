package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;

/** Arrays that are filled from their start, and grow when they are full. */
final class Columns {
    private Columns() {}

    /** Sets the value after the last, and returns the column or a longer copy of it. */
    static double[] append(double[] column, int size, double value) {
        double[] roomy = size < column.length ? column : Arrays.copyOf(column, 2 * size);
        roomy[size] = value;
        return roomy;
    }

    static int[] append(int[] column, int size, int value) {
        int[] roomy = size < column.length ? column : Arrays.copyOf(column, 2 * size);
        roomy[size] = value;
        return roomy;
    }
}
