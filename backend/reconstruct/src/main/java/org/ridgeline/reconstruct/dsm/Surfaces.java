package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.Window;

/** Windows of the surface that a mesh follows, in the units of its cells. */
final class Surfaces {
    /** In metres: a spike stands out by more than this, and by four times what its neighbours differ. */
    private static final double SPIKE = 2;

    /** A node without data gets a height if this many of its eight neighbours have one. */
    private static final int ENCLOSED = 7;

    private static final int FILTER_REACH = 2;

    private Surfaces() {}

    /** A node's filtered height depends on its neighbours alone, so overlapping windows agree. */
    static Raster filtered(HeightSource source, int left, int bottom, int width, int height) {
        int span = width + 2 * FILTER_REACH;
        float[] raw = source.read(left - FILTER_REACH, bottom - FILTER_REACH, span, height + 2 * FILTER_REACH);
        float[] even = raw.clone();
        int[] around = {1, span + 1, span, -1, -span - 1, -span, span - 1, 1 - span};
        for (int row = 1; row <= height + 2; row++) {
            for (int at = row * span + 1; at < (row + 1) * span - 1; at++) {
                if (!(Math.abs(raw[at] - raw[at + 1]) <= SPIKE)) {
                    even[at] = withoutSpike(raw, at, around);
                }
            }
        }
        float[] z = new float[width * height];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                int at = (row + FILTER_REACH) * span + column + FILTER_REACH;
                z[row * width + column] =
                        isInTriangle(even, at, around) ? (float) (even[at] / source.cellSize()) : Float.NaN;
            }
        }
        return new Raster(Lattice.of(1), new Window(left, bottom, width, height), z);
    }

    /** The heights of a patch that is in this window's coordinates. */
    static Raster drawn(Patch patch, int left, int bottom, int width, int height) {
        float[] z = new float[width * height];
        Arrays.fill(z, Float.NaN);
        Triangle triangle = new Triangle();
        for (int t = 0; t < patch.triangles(); t++) {
            triangle.set(patch.xyz, patch.corners, t);
            for (int row = (int) Math.ceil(triangle.minY); row <= triangle.maxY && !patch.gaps[t]; row++) {
                triangle.scan(row);
                for (int column = triangle.firstColumn; column <= triangle.lastColumn; column++) {
                    z[row * width + column] = (float) triangle.heightAt(column, row);
                }
            }
        }
        return new Raster(Lattice.of(1), new Window(left, bottom, width, height), z);
    }

    private static float withoutSpike(float[] raw, int at, int[] around) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        int known = 0;
        for (int step : around) {
            float other = raw[at + step];
            low = other < low ? other : low;
            high = other > high ? other : high;
            known += Float.isNaN(other) ? 0 : 1;
        }
        double excess = Math.max(raw[at] - high, low - raw[at]);
        if (known < ENCLOSED || excess <= Math.max(SPIKE, 4 * (high - low))) {
            return raw[at];
        }
        float[] sorted = new float[around.length];
        for (int k = 0; k < around.length; k++) {
            sorted[k] = raw[at + around[k]];
        }
        Arrays.sort(sorted);
        return sorted[known / 2];
    }

    /** The first six neighbours are those that a node shares an edge with, in their order around it. */
    private static boolean isInTriangle(float[] z, int at, int[] around) {
        for (int k = 0; k < 6; k++) {
            if (!Float.isNaN(z[at + around[k]] + z[at + around[(k + 1) % 6]])) {
                return true;
            }
        }
        return false;
    }
}
