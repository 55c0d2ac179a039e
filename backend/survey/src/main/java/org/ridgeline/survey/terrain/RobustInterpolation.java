package org.ridgeline.survey.terrain;

import java.util.Arrays;
import org.ridgeline.model.raster.Raster;

/**
 * Tells ground from objects by hierarchical robust interpolation (Kraus and Pfeifer). A flexible surface is fitted to
 * weighted points, and the weights of those above it fall, first among a few low points and then among all. Openings
 * and smooth patches give the first weights, so the surface need not sink through whole buildings.
 */
final class RobustInterpolation {
    /** The coarse level's cells, in metres. */
    private static final double COARSE = 4;
    /** On the coarse level, a point has half its weight these metres above the surface, and more on a slope. */
    private static final double COARSE_HALF = 1.5;

    private static final double COARSE_SLOPE = 4;
    /** And on the fine one. */
    private static final double FINE_HALF = 0.4;

    private static final double FINE_SLOPE = 1;
    /** A weight below this is none. */
    private static final double LEAST_WEIGHT = 0.2;

    private static final int ROUNDS = 2;
    /** A point without weight is taken back within these metres of the surface, and more by slope and by gap. */
    private static final double BACK = 0.35;

    private static final double BACK_SLOPE = 0.35;
    private static final double BACK_GAP = 0.05;
    /** Or up to these metres below it. */
    private static final double BACK_BELOW = 3;

    private static final int GROWTH = 9;

    private RobustInterpolation() {}

    /** Changes the weights, of which those of empty cells must be 0, until only the ground has any. */
    static void refine(LowestPoints points, float[] weights) {
        LowestPoints coarse = points.coarser(COARSE, weights);
        float[] coarseWeights = new float[coarse.size()];
        for (int at = 0; at < coarseWeights.length; at++) {
            coarseWeights[at] = coarse.has(at) ? 1 : 0;
        }
        for (int round = 0; round < ROUNDS; round++) {
            reweigh(coarse, coarseWeights, COARSE_HALF, COARSE_SLOPE);
        }
        Raster fine = points.heights;
        for (int at = 0; at < weights.length; at++) {
            int above = weights[at] > 0
                    ? coarse.heights.indexOf(fine.minX + points.east[at], fine.minY + points.north[at])
                    : -1;
            weights[at] = above >= 0 && coarseWeights[above] > 0 ? weights[at] : 0;
        }
        for (int round = 0; round < ROUNDS; round++) {
            reweigh(points, weights, FINE_HALF, FINE_SLOPE);
        }
        grow(points, weights);
    }

    private static void reweigh(LowestPoints points, float[] weights, double half, double bySlope) {
        MovingPlane surface = new MovingPlane(points, weights.clone());
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0 && surface.fit(at, false)) {
                double above =
                        Math.max(0, points.heights.values[at] - surface.height) / (half + bySlope * surface.gradient());
                double weight = 1 / (1 + above * above * above * above);
                weights[at] = weight < LEAST_WEIGHT ? 0 : (float) weight;
            }
        }
    }

    /** Takes back the points that the surface has come to pass through, which lets it climb slopes and ridges. */
    private static void grow(LowestPoints points, float[] weights) {
        MovingPlane surface = new MovingPlane(points, weights);
        Raster raster = points.heights;
        int[] taken = new int[weights.length];
        boolean[] due = new boolean[weights.length];
        Arrays.fill(due, true);
        for (int round = 0; round < GROWTH; round++) {
            int count = 0;
            for (int at = 0; at < weights.length; at++) {
                if (due[at] && weights[at] == 0 && points.has(at) && surface.fit(at, false)) {
                    double above = raster.values[at] - surface.height;
                    if (above > -BACK_BELOW
                            && above < BACK + BACK_SLOPE * surface.gradient() + BACK_GAP * surface.gap) {
                        taken[count++] = at;
                    }
                }
            }
            Arrays.fill(due, false);
            for (int i = 0; i < count; i++) {
                weights[taken[i]] = 1;
                for (int row = -MovingPlane.REACH / 2; row <= MovingPlane.REACH / 2; row++) {
                    int middle = taken[i] + row * raster.columns;
                    Arrays.fill(
                            due,
                            Math.min(due.length, Math.max(0, middle - MovingPlane.REACH / 2)),
                            Math.max(0, Math.min(due.length, middle + MovingPlane.REACH / 2 + 1)),
                            true);
                }
            }
        }
    }
}
