package org.ridgeline.survey.terrain;

import java.util.Arrays;

/**
 * The least or greatest known value in the square around each cell of a raster. Heights are compared as whole numbers in
 * padded rows, which the processor does several at a time. For one thread.
 */
final class Extremes {
    private static final int UNKNOWN = Integer.MAX_VALUE;

    private final int columns;
    private final int rows;
    private final int pad;
    private final int stride;
    private final int[] keys;
    private final int[] shifted;

    Extremes(int columns, int rows, int largestRadius) {
        this.columns = columns;
        this.rows = rows;
        pad = largestRadius;
        stride = columns + pad;
        keys = new int[stride * (rows + pad) + pad];
        shifted = new int[keys.length];
    }

    /** The radius is a power of two. NaN is unknown. */
    void least(float[] values, int radius, float[] result) {
        find(values, radius, 0, result);
    }

    void greatest(float[] values, int radius, float[] result) {
        find(values, radius, -1, result);
    }

    private void find(float[] values, int radius, int flip, float[] result) {
        Arrays.fill(keys, UNKNOWN);
        for (int row = 0; row < rows; row++) {
            load(values, row * columns, (row + pad) * stride + pad, flip);
        }
        // Each key comes to stand for the square whose south-west corner it is.
        for (int step = 1; step <= radius; step *= 2) {
            spread(step);
            spread(step * stride);
        }
        spread(1);
        spread(stride);
        for (int row = 0; row < rows; row++) {
            store((row + pad - radius) * stride + pad - radius, result, row * columns, flip);
        }
    }

    private void load(float[] values, int from, int to, int flip) {
        for (int column = 0; column < columns; column++) {
            float value = values[from + column];
            keys[to + column] = Float.isNaN(value) ? UNKNOWN : ordered(Float.floatToRawIntBits(value)) ^ flip;
        }
    }

    private void store(int from, float[] result, int to, int flip) {
        for (int column = 0; column < columns; column++) {
            int key = keys[from + column];
            result[to + column] = key == UNKNOWN ? Float.NaN : Float.intBitsToFloat(ordered(key ^ flip));
        }
    }

    /** Maps a float's bits to a number of the same order, and back. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }

    /** The compiler only vectorises a loop whose arrays share one index, hence the copy. */
    private void spread(int offset) {
        int length = keys.length - offset;
        System.arraycopy(keys, offset, shifted, 0, length);
        for (int from = 0; from < length; from += 1024) {
            keepLess(keys, shifted, from, Math.min(length, from + 1024));
        }
    }

    private static void keepLess(int[] kept, int[] others, int from, int to) {
        for (int at = from; at < to; at++) {
            kept[at] = Math.min(kept[at], others[at]);
        }
    }
}
