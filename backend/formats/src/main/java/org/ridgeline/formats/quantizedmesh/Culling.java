package org.ridgeline.formats.quantizedmesh;

import java.util.List;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.globe.Ellipsoid;

/** What a tile's header tells a client, so that it can skip the tile when it is out of sight. */
final class Culling {
    /** In Earth radii: a point this far out is hardly ever hidden. */
    private static final double ALWAYS_VISIBLE = 1e6;

    private Culling() {}

    static double radius(double[] centre, List<double[]> points) {
        double radius = 0;
        for (double[] point : points) {
            double[] offset = {point[0] - centre[0], point[1] - centre[1], point[2] - centre[2]};
            radius = Math.max(radius, Rings.length(offset));
        }
        return radius;
    }

    /**
     * The lowest point above {@code centre} that is behind the horizon only when all the points are, in the space where
     * the ellipsoid is the unit sphere.
     */
    static double[] horizonPoint(double[] centre, List<double[]> points) {
        double[] axis = onUnitSphere(centre);
        double axisLength = Rings.length(axis);
        double widest = 0;
        for (double[] point : points) {
            double[] scaled = onUnitSphere(point);
            double length = Rings.length(scaled);
            double cosine = (scaled[0] * axis[0] + scaled[1] * axis[1] + scaled[2] * axis[2]) / (length * axisLength);
            double toItsHorizon = Math.acos(1 / Math.max(1, length));
            widest = Math.max(widest, Math.acos(Math.min(1, cosine)) + toItsHorizon);
        }
        double scale = 1 / Math.max(Math.cos(widest), 1 / ALWAYS_VISIBLE) / axisLength;
        return new double[] {axis[0] * scale, axis[1] * scale, axis[2] * scale};
    }

    private static double[] onUnitSphere(double[] point) {
        return new double[] {
            point[0] / Ellipsoid.EQUATORIAL_RADIUS,
            point[1] / Ellipsoid.EQUATORIAL_RADIUS,
            point[2] / Ellipsoid.POLAR_RADIUS
        };
    }
}
