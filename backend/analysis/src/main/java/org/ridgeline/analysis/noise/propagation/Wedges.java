package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The wedges of some mirrors as columns, so that a place is tried on many of them at once. For one thread. */
final class Wedges {
    /** In square metres: more than the rounding of a float. */
    private static final float SLACK = 0.5f;

    private final Mirror[] mirrors;
    private final int first;
    private final int step;

    /** For each of a wedge's two sides: the factors of x and y, and a constant. Their sum is positive within. */
    private final float[][] lines;

    private final float[] within;
    private final float[] zeros;

    /** Of every so many mirrors, from a first. */
    Wedges(Mirror[] mirrors, int first, int step) {
        this.mirrors = mirrors;
        this.first = first;
        this.step = step;
        within = new float[(mirrors.length - first + step - 1) / step];
        zeros = new float[within.length];
        lines = new float[6][within.length];
        for (int i = 0; i < within.length; i++) {
            Mirror mirror = mirrors[first + i * step];
            side(0, i, mirror, mirror.startX() - mirror.imageX(), mirror.startY() - mirror.imageY());
            side(3, i, mirror, mirror.imageX() - mirror.endX(), mirror.imageY() - mirror.endY());
        }
    }

    private void side(int column, int i, Mirror mirror, double east, double north) {
        lines[column][i] = (float) -north;
        lines[column + 1][i] = (float) east;
        lines[column + 2][i] = (float) (north * mirror.imageX() - east * mirror.imageY()) + SLACK;
    }

    /** Hands on the number of each mirror that {@linkplain Mirror#shows shows} a place. */
    void showing(double x, double y, IntConsumer sink) {
        Arrays.fill(within, 1);
        clip(within, lines[0], lines[1], lines[2], (float) x, (float) y);
        clip(within, lines[3], lines[4], lines[5], (float) x, (float) y);
        for (int i = next(0); i < within.length; i = next(i + 1)) {
            if (mirrors[first + i * step].shows(x, y)) {
                sink.accept(first + i * step);
            }
        }
    }

    /** Leaves 0 where a place is outside a line. This and {@link #next} are plain enough for vector instructions. */
    private static void clip(float[] within, float[] perX, float[] perY, float[] constant, float x, float y) {
        for (int i = 0; i < within.length; i++) {
            float side = perX[i] * x + perY[i] * y + constant[i];
            within[i] *= Math.abs(side) + side;
        }
    }

    private int next(int from) {
        int skipped = Arrays.mismatch(within, from, within.length, zeros, from, within.length);
        return skipped < 0 ? within.length : from + skipped;
    }
}
