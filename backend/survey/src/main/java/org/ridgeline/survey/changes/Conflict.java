package org.ridgeline.survey.changes;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.points.PointCloud;

/**
 * A point in space that the other survey found empty.
 *
 * @param height above the ground
 * @param strength from 0.5 to 1
 * @param sure false for a solid point where the other survey has something as high beside it, since rays pass close by every
 *     wall and eave. Such a point only widens a change that others show.
 */
record Conflict(
        double x,
        double y,
        double z,
        double height,
        Shapes.Kind kind,
        boolean roofLike,
        double strength,
        boolean sure) {
    /** The mass for occupied that a point has at its own place; that of vegetation is mostly unknown. */
    private static final double SOLID = 0.987;

    private static final double LEAFY = 0.6;
    private static final double LEAST = 0.5;

    /** Null unless the point's evidence conflicts with it. */
    static @Nullable Conflict at(Shapes shapes, int point, float[] evidence, TopHeights other) {
        if (evidence[2 * point] <= evidence[2 * point + 1]) {
            return null;
        }
        Shapes.Kind kind = shapes.kind(point);
        double strength = (kind == Shapes.Kind.VEGETATION ? LEAFY : SOLID) * Evidence.emptyIn(evidence, point);
        PointCloud points = shapes.points;
        return strength < LEAST
                ? null
                : new Conflict(
                        points.x(point),
                        points.y(point),
                        points.z(point),
                        shapes.height(point),
                        kind,
                        shapes.isRoofLike(point),
                        strength,
                        kind == Shapes.Kind.VEGETATION
                                || !other.reach(points.x(point), points.y(point), points.z(point)));
    }

    /** Whether it may be on a building's roof, edge or wall. */
    boolean isHighAndSolid() {
        return kind != Shapes.Kind.VEGETATION && height > Grouping.LOWEST_ROOF;
    }
}
