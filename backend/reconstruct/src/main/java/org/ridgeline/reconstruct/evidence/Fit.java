package org.ridgeline.reconstruct.evidence;

import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.points.PointCloud;

/**
 * How far points lie from a solid's roofs and walls.
 *
 * @param squares the sum of the squared distances in square millimetres; whole, so that the points' order is immaterial
 * @param near how many points are within {@link #NEAR} metres
 * @param misses the sum of the squares again, each up to that of {@link #MISS}
 */
public record Fit(int count, long squares, int near, long misses) {
    public static final Fit NONE = new Fit(0, 0, 0, 0);
    public static final double NEAR = 0.3;
    private static final double MISS = 0.15;

    public static Fit of(Shape solid, PointCloud points) {
        SurfaceDistance surfaces = new SurfaceDistance(solid);
        long squares = 0;
        int near = 0;
        long misses = 0;
        for (int i = 0; i < points.size(); i++) {
            double squared = surfaces.squared(points.x(i), points.y(i), points.z(i));
            squares += Math.round(1e6 * squared);
            near += squared < NEAR * NEAR ? 1 : 0;
            misses += Math.round(1e6 * Math.min(squared, MISS * MISS));
        }
        return new Fit(points.size(), squares, near, misses);
    }

    public Fit plus(Fit other) {
        return new Fit(count + other.count, squares + other.squares, near + other.near, misses + other.misses);
    }

    /** In metres, to the millimetre. */
    public double rmse() {
        return count == 0 ? 0 : Math.rint(Math.sqrt((double) squares / count)) / 1000;
    }

    /** The share of the points that the solid misses, where a near miss counts in part. */
    public double missedShare() {
        return count == 0 ? 0 : (double) misses / (1e6 * MISS * MISS * count);
    }

    public double nearShare() {
        return count == 0 ? 0 : (double) near / count;
    }
}
