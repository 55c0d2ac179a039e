package org.ridgeline.reconstruct.projection;

import java.util.OptionalDouble;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.Segmentation;

/**
 * Finds ridge directions. In a thin layer of heights, a pitched roof's points lie on lines along its ridge, and a
 * tree's lie anywhere. Each point's own layer gives a line, and the lines vote, a quarter turn counting as none.
 */
final class HeightLayers {
    /** A metre in height parts two points as much as so many in plan. */
    private static final double THINNESS = 12;
    /** How far a line reaches, in point spacings. */
    private static final double REACH = 5;
    /** A layer's points are on a line if their spread across it is less than this share of that along it. */
    private static final double STRAIGHT = 0.2;

    private static final int BINS = 90;
    /** Votes within so many degrees support each other. */
    private static final int WINDOW = 3;

    private static final double FEWEST_VOTES = 4;

    /** For each point, the degree of its line, or -1. */
    private final int[] bins;

    private final boolean[] spent = new boolean[BINS];

    HeightLayers(Evidence evidence) {
        PointCloud points = evidence.points();
        PointGrid grid = new PointGrid(points, 2 * evidence.spacing());
        int[] found = new int[5];
        double[] squared = new double[found.length];
        bins = new int[points.size()];
        for (int i = 0; i < bins.length; i++) {
            int count = grid.nearest(
                    points.x(i), points.y(i), points.z(i), THINNESS, REACH * evidence.spacing(), found, squared);
            bins[i] = count < 3 || evidence.neighbourhoods().plane(i).nz() > 0.997 ? -1 : line(points, found, count);
        }
    }

    /** The next direction that the free points vote for, anticlockwise from east in radians. */
    OptionalDouble next(int[] ofPoint) {
        double[] votes = new double[BINS];
        for (int i = 0; i < bins.length; i++) {
            for (int turn = -WINDOW; turn <= WINDOW && bins[i] >= 0 && ofPoint[i] == Segmentation.NONE; turn++) {
                votes[Math.floorMod(bins[i] + turn, BINS)] += 1 - Math.abs(turn) / (WINDOW + 1.0);
            }
        }
        int best = -1;
        for (int bin = 0; bin < BINS; bin++) {
            best = !spent[bin] && votes[bin] > (best < 0 ? FEWEST_VOTES : votes[best]) ? bin : best;
        }
        for (int turn = -1; turn <= 1 && best >= 0; turn++) {
            spent[Math.floorMod(best + turn, BINS)] = true;
        }
        return best < 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.toRadians(best));
    }

    private static int line(PointCloud points, int[] layer, int count) {
        double x = 0;
        double y = 0;
        for (int k = 0; k < count; k++) {
            x += points.x(layer[k]) / count;
            y += points.y(layer[k]) / count;
        }
        double difference = 0;
        double product = 0;
        double sum = 0;
        for (int k = 0; k < count; k++) {
            double dx = points.x(layer[k]) - x;
            double dy = points.y(layer[k]) - y;
            difference += dx * dx - dy * dy;
            product += 2 * dx * dy;
            sum += dx * dx + dy * dy;
        }
        double excess = Math.hypot(difference, product);
        return sum - excess < STRAIGHT * STRAIGHT * (sum + excess)
                ? Math.floorMod(Math.round(Math.toDegrees(Math.atan2(product, difference) / 2)), BINS)
                : -1;
    }
}
