package org.ridgeline.survey.terrain;

import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.raster.Raster;

/**
 * Lets points that join without a step vote together. An opening shaves the edges off embankments and terraces, which
 * are one patch with the ground behind them, and leaves the middle of a low roof, which is one with its edges.
 */
final class SmoothPatches {
    /** Neighbours join if their heights differ by at most these metres, and this much per metre between them. */
    private static final double STEP = 0.07;

    private static final double SLOPE = 0.15;
    /** A patch is all ground above this share of seeds, and none of it below that. */
    private static final double ALL = 0.6;

    private static final double NONE = 0.2;
    /** Each point looks for neighbours to the east and north until it has met so many. */
    private static final int LOOKS = 4;

    private static final int[][] FORWARD = {
        {1, 0}, {0, 1}, {1, 1}, {-1, 1}, {2, 0}, {0, 2}, {2, 1}, {1, 2}, {-1, 2}, {-2, 1}, {2, 2}, {-2, 2}, {3, 0},
        {0, 3}, {3, 1}, {1, 3}, {-1, 3}, {-3, 1}
    };

    private SmoothPatches() {}

    static void vote(LowestPoints points, float[] weights) {
        DisjointSets patches = join(points);
        int[] sizes = new int[weights.length];
        int[] seeds = new int[weights.length];
        for (int at = 0; at < weights.length; at++) {
            sizes[patches.find(at)]++;
            seeds[patches.find(at)] += weights[at] > 0 ? 1 : 0;
        }
        for (int at = 0; at < weights.length; at++) {
            double share = (double) seeds[patches.find(at)] / sizes[patches.find(at)];
            weights[at] = share > ALL ? 1 : share < NONE ? 0 : weights[at];
        }
    }

    private static DisjointSets join(LowestPoints points) {
        Raster raster = points.heights;
        DisjointSets patches = new DisjointSets(points.size());
        for (int at = 0; at < points.size(); at++) {
            int column = at % raster.columns;
            for (int k = 0, met = 0; k < FORWARD.length && met < LOOKS && points.has(at); k++) {
                int c = column + FORWARD[k][0];
                int other = at + FORWARD[k][1] * raster.columns + FORWARD[k][0];
                if (c >= 0 && c < raster.columns && other < points.size() && points.has(other)) {
                    double dx = points.east[other] - points.east[at];
                    double dy = points.north[other] - points.north[at];
                    if (Math.abs(raster.values[other] - raster.values[at])
                            < STEP + SLOPE * Math.sqrt(dx * dx + dy * dy)) {
                        patches.join(at, other);
                    }
                    met++;
                }
            }
        }
        return patches;
    }
}
