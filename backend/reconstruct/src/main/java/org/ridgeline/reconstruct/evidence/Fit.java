package org.ridgeline.reconstruct.evidence;

import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.points.PointCloud;

/**
 * How far points lie from a solid's roofs and walls.
 *
 * @param squares the sum of the squared distances in square millimetres; whole, so that the points' order is immaterial
 * @param near how many points are within {@link #NEAR} metres
 */
public record Fit(int count, long squares, int near) {
    public static final Fit NONE = new Fit(0, 0, 0);
    public static final double NEAR = 0.3;

    public static Fit of(Shape solid, PointCloud points) {
        SurfaceDistance surfaces = new SurfaceDistance(solid);
        long squares = 0;
        int near = 0;
        for (int i = 0; i < points.size(); i++) {
            double squared = surfaces.squared(points.x(i), points.y(i), points.z(i));
            squares += Math.round(1e6 * squared);
            near += squared < NEAR * NEAR ? 1 : 0;
        }
        return new Fit(points.size(), squares, near);
    }

    public Fit plus(Fit other) {
        return new Fit(count + other.count, squares + other.squares, near + other.near);
    }

    /** In metres, to the millimetre. */
    public double rmse() {
        return count == 0 ? 0 : Math.rint(Math.sqrt((double) squares / count)) / 1000;
    }

    public double nearShare() {
        return count == 0 ? 0 : (double) near / count;
    }
}
