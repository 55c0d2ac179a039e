package org.ridgeline.model.geometry;

/** Arithmetic on vectors of three numbers. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** {@code a + factor * b}. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    /** Turned about the axis {@code rotation}, by its length in radians. */
    public static double[] rotated(double[] vector, double[] rotation) {
        double angle = Math.sqrt(dot(rotation, rotation));
        if (angle < 1e-12) {
            return vector.clone();
        }
        double[] once = cross(rotation, vector);
        return plus(
                plus(vector, Math.sin(angle) / angle, once),
                (1 - Math.cos(angle)) / (angle * angle),
                cross(rotation, once));
    }
}
