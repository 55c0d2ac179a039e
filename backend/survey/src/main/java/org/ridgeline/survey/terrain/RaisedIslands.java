package org.ridgeline.survey.terrain;

import java.util.Arrays;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.raster.Raster;

/**
 * Takes low roofs out of the ground. One that lies between higher roofs, or at the survey's edge, survives every
 * opening; but no way leads from it to the rest of the ground, which lies a storey lower on all sides.
 */
final class RaisedIslands {
    /** The next ground point along a row or column joins within these metres, and more by its distance, up to a limit. */
    private static final double STEP = 0.3;

    private static final double SLOPE = 0.4;
    private static final double LARGEST_STEP = 1.2;
    /** Or it lies lower by these metres, and more by its distance. */
    private static final double DROP = 1.5;

    private static final double DROP_SLOPE = 0.05;
    /** In cells. */
    private static final int WIDEST_GAP = 30;
    /** The share of an island's contacts that must be drops. */
    private static final double DROPPING = 0.75;
    /** In cells: a larger island is a terrace, and a drop to a smaller one is a pit. */
    private static final int LARGEST = 3000;

    private static final int SMALLEST_FOOT = 12;

    /** A ledge on a hillside is no roof: its heights deviate by more than these metres. */
    private static final double FLAT = 0.4;

    /** Ground within so many cells of the raster's edge may go on beyond it. */
    private static final int RIM = 3;

    private interface Contact {
        void visit(int from, int to, int gap);
    }

    private RaisedIslands() {}

    static void remove(Raster heights, float[] weights) {
        float[] z = heights.values;
        DisjointSets islands = new DisjointSets(weights.length);
        forEachContact(heights, weights, (from, to, gap) -> {
            if (Math.abs(z[from] - z[to]) < Math.min(LARGEST_STEP, STEP + SLOPE * gap)) {
                islands.join(from, to);
            }
        });
        int[] sizes = new int[weights.length];
        boolean[] goesOn = new boolean[weights.length];
        double[] sums = new double[weights.length];
        double[] squares = new double[weights.length];
        for (int at = 0; at < weights.length; at++) {
            int island = islands.find(at);
            double height = z[at] - z[island];
            int inset = Math.min(
                    Math.min(at % heights.columns, heights.columns - 1 - at % heights.columns),
                    Math.min(at / heights.columns, heights.rows - 1 - at / heights.columns));
            goesOn[island] |= inset < RIM;
            sizes[island]++;
            sums[island] += height;
            squares[island] += height * height;
        }
        int[] contacts = new int[weights.length];
        int[] drops = new int[weights.length];
        forEachContact(heights, weights, (from, to, gap) -> {
            int high = islands.find(z[from] > z[to] ? from : to);
            int low = islands.find(z[from] > z[to] ? to : from);
            if (high != low && sizes[low] >= SMALLEST_FOOT) {
                contacts[high]++;
                drops[high] += Math.abs(z[from] - z[to]) > DROP + DROP_SLOPE * gap ? 1 : 0;
                contacts[low] += sizes[high] >= SMALLEST_FOOT ? 1 : 0;
            }
        });
        for (int at = 0; at < weights.length; at++) {
            int island = islands.find(at);
            double mean = sums[island] / sizes[island];
            boolean flat = squares[island] / sizes[island] - mean * mean < FLAT * FLAT;
            if (!goesOn[island]
                    && flat
                    && sizes[island] < LARGEST
                    && drops[island] > DROPPING * contacts[island]
                    && 4 * drops[island] * drops[island] > sizes[island]) {
                weights[at] = 0;
            }
        }
    }

    private static void forEachContact(Raster heights, float[] weights, Contact contact) {
        int[] lastRows = new int[heights.columns];
        Arrays.fill(lastRows, -WIDEST_GAP);
        for (int row = 0; row < heights.rows; row++) {
            for (int column = 0, last = -WIDEST_GAP; column < heights.columns; column++) {
                int at = row * heights.columns + column;
                if (weights[at] > 0) {
                    if (column - last < WIDEST_GAP) {
                        contact.visit(at - (column - last), at, column - last);
                    }
                    if (row - lastRows[column] < WIDEST_GAP) {
                        contact.visit(lastRows[column] * heights.columns + column, at, row - lastRows[column]);
                    }
                    last = column;
                    lastRows[column] = row;
                }
            }
        }
    }
}
