package org.ridgeline.tiles;

/** Sums on vectors in space, for tests. */
public final class Vectors {
    private Vectors() {}

    public static double[] minus(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static double distance(double[] a, double[] b) {
        return Math.sqrt(dot(minus(a, b), minus(a, b)));
    }
}
