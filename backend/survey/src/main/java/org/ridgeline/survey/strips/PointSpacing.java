package org.ridgeline.survey.strips;

import java.util.BitSet;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointCloud;

/** The usual distance between a cloud's pulses in plan, where it has any. */
public final class PointSpacing {
    /** In metres: the squares that count as covered if they hold a point. */
    private static final double SQUARE = 4;

    private static final double MOST_SQUARES = 1 << 26;

    private PointSpacing() {}

    public static double of(PointCloud points) {
        if (points.size() == 0) {
            return SQUARE;
        }
        Bounds box = points.bounds();
        double side = Math.max(SQUARE, box.envelope().maxExtent() / Math.sqrt(MOST_SQUARES));
        int columns = (int) ((box.maxX() - box.minX()) / side) + 1;
        BitSet covered = new BitSet();
        int pulses = 0;
        for (int i = 0; i < points.size(); i++) {
            int row = (int) ((points.y(i) - box.minY()) / side);
            covered.set(row * columns + (int) ((points.x(i) - box.minX()) / side));
            pulses += points.isLastReturn(i) ? 1 : 0;
        }
        return side * Math.sqrt((double) covered.cardinality() / Math.max(1, pulses));
    }
}
