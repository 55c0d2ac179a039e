package org.ridgeline.analysis.scene;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.Sweep;

/**
 * Crowns that let a part of the light through. The season is read from the sun's declination, so that sums over a year
 * need no dates.
 *
 * @param evergreens those of the crowns that are always in leaf, if any
 * @param latitude in degrees
 */
record Foliage(RayScene crowns, @Nullable RayScene evergreens, double latitude) {
    static final double THROUGH_LEAVES = 0.15;
    static final double THROUGH_BRANCHES = 0.65;

    /** In degrees: trees are in full leaf with the sun this far on their side of the equator, and bare opposite. */
    private static final double TURN = 10;

    private static final double TROPIC = 23.44;

    /** The share of the light from one of a sky's directions that reaches a place. */
    double passing(Sky sky, int direction, double x, double y, double z, Ray ray) {
        double[] d = sky.directions();
        ray.aim(x, y, z, d[3 * direction], d[3 * direction + 1], d[3 * direction + 2], Sweep.NEAR, 1e6);
        if (evergreens != null && evergreens.anyHit(ray)) {
            return THROUGH_LEAVES;
        }
        return crowns.anyHit(ray.range(Sweep.NEAR, 1e6)) ? passing(sky, direction) : 1;
    }

    /** The share of the light from one of a sky's directions that passes, however many deciduous crowns are in its way. */
    double passing(Sky sky, int direction) {
        double leaves = sky.solar() || Math.abs(latitude) < TROPIC
                ? inLeaf(sky.directions()[3 * direction + 1], sky.directions()[3 * direction + 2])
                : 0.5;
        return THROUGH_BRANCHES + leaves * (THROUGH_LEAVES - THROUGH_BRANCHES);
    }

    /** The share of their leaves that deciduous trees have, by the northward and upward parts of the way to the sun. */
    double inLeaf(double north, double up) {
        double tilt = Math.toRadians(latitude);
        double declination = Math.toDegrees(Math.asin(north * Math.cos(tilt) + up * Math.sin(tilt)));
        return Math.abs(latitude) < TROPIC
                ? 1
                : Math.max(0, Math.min(1, 0.5 + Math.signum(latitude) * declination / (2 * TURN)));
    }
}
