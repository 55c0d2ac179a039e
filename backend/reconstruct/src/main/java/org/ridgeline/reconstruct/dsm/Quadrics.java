package org.ridgeline.reconstruct.dsm;

/** Garland and Heckbert's error quadrics: for each vertex, the squared distance to the planes that it stands for. */
final class Quadrics {
    private static final int SIZE = 10;

    /** Where planes cost nothing, short edges go first. Otherwise one vertex would gather a fan of slivers. */
    private static final double LENGTH_WEIGHT = 1e-3;

    private final double[] xyz;
    private final double[] sums;

    Quadrics(Mesh mesh) {
        xyz = mesh.xyz;
        sums = new double[SIZE * mesh.vertices()];
        Triangle triangle = new Triangle();
        for (int t = 0; t < mesh.gaps.length; t++) {
            if (!mesh.gaps[t]) {
                double a = triangle.set(xyz, mesh.corners, t).slopeX;
                double b = triangle.slopeY;
                double d = triangle.heightAt(0, 0);
                double weight = 1 / (1 + a * a + b * b);
                for (int k = 0; k < 3; k++) {
                    add(SIZE * mesh.corners[3 * t + k], a, b, d, weight);
                }
            }
        }
    }

    double cost(int vertex, int target) {
        double x = xyz[3 * target];
        double y = xyz[3 * target + 1];
        double z = xyz[3 * target + 2];
        double dx = x - xyz[3 * vertex];
        double dy = y - xyz[3 * vertex + 1];
        double[] q = sums;
        int i = SIZE * vertex;
        double error = x * (q[i] * x + q[i + 1] * y + q[i + 2] * z + q[i + 3])
                + y * (q[i + 4] * y + q[i + 5] * z + q[i + 6])
                + z * (q[i + 7] * z + q[i + 8])
                + q[i + 9];
        return (error > 0 ? error : 0) + LENGTH_WEIGHT * (dx * dx + dy * dy);
    }

    void merge(int vertex, int target) {
        for (int i = 0; i < SIZE; i++) {
            sums[SIZE * target + i] += sums[SIZE * vertex + i];
        }
    }

    /** The plane is a·x + b·y - z + d = 0. */
    private void add(int i, double a, double b, double d, double weight) {
        sums[i] += weight * a * a;
        sums[i + 1] += weight * 2 * a * b;
        sums[i + 2] -= weight * 2 * a;
        sums[i + 3] += weight * 2 * a * d;
        sums[i + 4] += weight * b * b;
        sums[i + 5] -= weight * 2 * b;
        sums[i + 6] += weight * 2 * b * d;
        sums[i + 7] += weight;
        sums[i + 8] -= weight * 2 * d;
        sums[i + 9] += weight * d * d;
    }
}
