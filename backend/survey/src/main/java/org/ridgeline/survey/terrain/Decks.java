package org.ridgeline.survey.terrain;

import org.ridgeline.model.raster.Raster;

/**
 * Takes bridges out of the ground. Along itself a bridge joins the ground smoothly, but a profile across it rises at a
 * brink, runs level and drops at another, where an embankment slopes.
 */
final class Decks {
    /** A brink is higher than these metres, and more by the metres between its two points. */
    private static final double BRINK = 2;

    private static final double BRINK_SLOPE = 0.4;
    /** A deck is narrower than these metres, and its edges are level within those. */
    private static final double WIDEST = 30;

    private static final double LEVEL = 1;

    private Decks() {}

    static void remove(Raster heights, float[] weights) {
        float[] before = weights.clone();
        for (int row = 0; row < heights.rows; row++) {
            int first = row * heights.columns;
            scan(heights.values, before, weights, first, 1, heights.columns, 1);
            scan(
                    heights.values,
                    before,
                    weights,
                    first,
                    heights.columns + 1,
                    Math.min(heights.columns, heights.rows - row),
                    Math.sqrt(2));
            scan(
                    heights.values,
                    before,
                    weights,
                    first + heights.columns - 1,
                    heights.columns - 1,
                    Math.min(heights.columns, heights.rows - row),
                    Math.sqrt(2));
        }
        for (int column = 0; column < heights.columns; column++) {
            scan(heights.values, before, weights, column, heights.columns, heights.rows, 1);
            scan(
                    heights.values,
                    before,
                    weights,
                    column,
                    heights.columns + 1,
                    Math.min(heights.rows, heights.columns - column),
                    Math.sqrt(2));
            scan(
                    heights.values,
                    before,
                    weights,
                    column,
                    heights.columns - 1,
                    Math.min(heights.rows, column + 1),
                    Math.sqrt(2));
        }
    }

    /** One profile of {@code count} cells, {@code stride} apart in the array and {@code pace} metres on the ground. */
    private static void scan(
            float[] z, float[] ground, float[] weights, int first, int stride, int count, double pace) {
        int last = -1;
        int deck = -1;
        for (int step = 0; step < count; step++) {
            int at = first + step * stride;
            if (ground[at] > 0) {
                double rise = last < 0 ? 0 : z[at] - z[first + last * stride];
                double brink = BRINK + BRINK_SLOPE * pace * (step - last);
                if (rise < -brink
                        && deck >= 0
                        && pace * (last - deck) < WIDEST
                        && Math.abs(z[first + last * stride] - z[first + deck * stride]) < LEVEL) {
                    for (int on = deck; on <= last; on++) {
                        weights[first + on * stride] = 0;
                    }
                }
                deck = rise > brink ? step : rise < -brink ? -1 : deck;
                last = step;
            }
        }
    }
}
