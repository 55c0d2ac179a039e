package org.ridgeline.reconstruct.dsm;

/** A convex piece of a triangle, with the box around it. It is set anew for each use. */
final class Piece {
    /** x, y and z of each corner. A cut adds one corner at most. */
    final double[] p = new double[3 * 24];

    int length;
    double minX;
    double maxX;
    double minY;
    double maxY;
    double minZ;
    double maxZ;

    void set(Triangle triangle) {
        System.arraycopy(triangle.p, 0, p, 0, 9);
        length = 9;
    }

    /** Becomes the part of another piece where a·x + b·y is at most the limit. */
    Piece cut(Piece whole, double a, double b, double limit) {
        double[] q = whole.p;
        length = 0;
        int from = whole.length - 3;
        double before = from < 0 ? 0 : a * q[from] + b * q[from + 1] - limit;
        for (int to = 0; to < whole.length; from = to, to += 3) {
            double beyond = a * q[to] + b * q[to + 1] - limit;
            if (before * beyond < 0) {
                double share = before / (before - beyond);
                p[length++] = q[from] + share * (q[to] - q[from]);
                p[length++] = q[from + 1] + share * (q[to + 1] - q[from + 1]);
                p[length++] = q[from + 2] + share * (q[to + 2] - q[from + 2]);
            }
            if (beyond <= 0) {
                p[length++] = q[to];
                p[length++] = q[to + 1];
                p[length++] = q[to + 2];
            }
            before = beyond;
        }
        return this;
    }

    Piece measure() {
        minX = maxX = p[0];
        minY = maxY = p[1];
        minZ = maxZ = p[2];
        for (int at = 3; at < length; at += 3) {
            minX = Triangle.least(minX, p[at]);
            maxX = Triangle.most(maxX, p[at]);
            minY = Triangle.least(minY, p[at + 1]);
            maxY = Triangle.most(maxY, p[at + 1]);
            minZ = Triangle.least(minZ, p[at + 2]);
            maxZ = Triangle.most(maxZ, p[at + 2]);
        }
        return this;
    }

    boolean isEmpty() {
        return length < 9;
    }
}
