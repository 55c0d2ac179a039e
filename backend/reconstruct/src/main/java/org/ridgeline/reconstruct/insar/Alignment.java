package org.ridgeline.reconstruct.insar;

import java.util.List;
import java.util.OptionalDouble;

/** Neighbours tend to be parallel, since they stand along the same streets. */
final class Alignment {
    /** In metres. */
    private static final double NEIGHBOURHOOD = 25;

    private Alignment() {}

    /** The turn, up to {@code most} radians, to the mean direction of the neighbours. Long and near ones count most. */
    static OptionalDouble turn(Part part, List<Part> others, double most) {
        double sin = 0;
        double cos = 0;
        for (Part other : others) {
            double gap = part.gap(other);
            if (gap < NEIGHBOURHOOD && !other.isTree()) {
                double turn = part.turnTo(other.angle);
                if (Math.abs(turn) <= most) {
                    double weight = Math.pow(other.reach(), 3) / (2 + Math.max(0, gap));
                    sin += weight * Math.sin(4 * turn);
                    cos += weight * Math.cos(4 * turn);
                }
            }
        }
        return sin == 0 && cos == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.atan2(sin, cos) / 4);
    }
}
