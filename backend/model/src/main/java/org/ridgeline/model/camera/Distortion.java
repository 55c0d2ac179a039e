package org.ridgeline.model.camera;

/**
 * How a lens bends rays, as in OpenCV and COLMAP: Brown's radial and tangential terms, with k4 to k6 in the radial
 * factor's denominator. A fisheye has k1 to k4 only, as a polynomial in the ray's angle.
 */
public record Distortion(
        double k1, double k2, double k3, double k4, double k5, double k6, double p1, double p2, boolean fisheye) {
    public static final Distortion NONE = brown(0, 0, 0, 0, 0);

    public static Distortion brown(double k1, double k2, double k3, double p1, double p2) {
        return new Distortion(k1, k2, k3, 0, 0, 0, p1, p2, false);
    }

    /** Where the ray (x, y, 1) lands on the plane z = 1. */
    void apply(double x, double y, double[] landed) {
        double squared = x * x + y * y;
        double factor = radial(squared);
        landed[0] = x * factor + 2 * p1 * x * y + p2 * (squared + 2 * x * x);
        landed[1] = y * factor + 2 * p2 * x * y + p1 * (squared + 2 * y * y);
    }

    /** The factor on a ray's distance from the axis, given its square. */
    double radial(double squared) {
        if (!fisheye) {
            return (1 + squared * (k1 + squared * (k2 + squared * k3)))
                    / (1 + squared * (k4 + squared * (k5 + squared * k6)));
        }
        double radius = Math.sqrt(squared);
        double angle = Math.atan(radius);
        double a = angle * angle;
        return radius < 1e-9 ? 1 : angle / radius * (1 + a * (k1 + a * (k2 + a * (k3 + a * k4))));
    }
}
