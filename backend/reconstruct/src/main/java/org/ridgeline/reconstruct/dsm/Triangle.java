package org.ridgeline.reconstruct.dsm;

/** A triangle under test, anticlockwise seen from above. It is set anew for each use. */
final class Triangle {
    private static final double SLACK = 1e-7;

    /** x, y and z of each corner. */
    final double[] p = new double[9];

    double slopeX;
    double slopeY;
    double minY;
    double maxY;

    /** The nodes of the row that was {@link #scan}ned last. */
    int firstColumn;

    int lastColumn;

    private double base;

    Triangle set(double[] apex, int at, double[] xyz, int b, int c) {
        for (int axis = 0; axis < 3; axis++) {
            p[axis] = apex[3 * at + axis];
            p[3 + axis] = xyz[3 * b + axis];
            p[6 + axis] = xyz[3 * c + axis];
        }
        double inverse = 1 / ((p[3] - p[0]) * (p[7] - p[1]) - (p[4] - p[1]) * (p[6] - p[0]));
        slopeX = ((p[5] - p[2]) * (p[7] - p[1]) - (p[8] - p[2]) * (p[4] - p[1])) * inverse;
        slopeY = ((p[8] - p[2]) * (p[3] - p[0]) - (p[5] - p[2]) * (p[6] - p[0])) * inverse;
        base = p[2] - slopeX * p[0] - slopeY * p[1];
        minY = least(p[1], least(p[4], p[7]));
        maxY = most(p[1], most(p[4], p[7]));
        return this;
    }

    Triangle set(double[] xyz, int[] corners, int triangle) {
        return set(xyz, corners[3 * triangle], xyz, corners[3 * triangle + 1], corners[3 * triangle + 2]);
    }

    /** Of its plane. */
    double heightAt(double x, double y) {
        return base + slopeX * x + slopeY * y;
    }

    /** Finds the nodes of a row that lie in it or on its sides. */
    void scan(int row) {
        double west = 1e9;
        double east = -1e9;
        for (int a = 6, b = 0; b < 9; a = b, b += 3) {
            if ((p[a + 1] - row) * (p[b + 1] - row) <= 0 && p[a + 1] != p[b + 1]) {
                double x = p[a] + (p[b] - p[a]) * (row - p[a + 1]) / (p[b + 1] - p[a + 1]);
                west = least(west, x);
                east = most(east, x);
            }
        }
        firstColumn = (int) Math.ceil(west - SLACK);
        lastColumn = (int) Math.floor(east + SLACK);
    }

    /** Whether a point is within a distance of it, given as its square. */
    boolean isNear(double x, double y, double z, double squared) {
        double above = z - heightAt(x, y);
        double along = above / (1 + slopeX * slopeX + slopeY * slopeY);
        if (!(above * along <= squared)) {
            return false;
        }
        double footX = x + along * slopeX;
        double footY = y + along * slopeY;
        boolean inside = true;
        for (int a = 6, b = 0; b < 9; a = b, b += 3) {
            double dx = p[b] - p[a];
            double dy = p[b + 1] - p[a + 1];
            if (dx * (footY - p[a + 1]) < dy * (footX - p[a])) {
                inside = false;
                double dz = p[b + 2] - p[a + 2];
                double ox = x - p[a];
                double oy = y - p[a + 1];
                double oz = z - p[a + 2];
                double share = most(0, least(1, (ox * dx + oy * dy + oz * dz) / (dx * dx + dy * dy + dz * dz)));
                ox -= share * dx;
                oy -= share * dy;
                oz -= share * dz;
                if (ox * ox + oy * oy + oz * oz <= squared) {
                    return true;
                }
            }
        }
        return inside;
    }

    /** Quicker than {@link Math#min}, which cares for NaN and the sign of zero. */
    static double least(double a, double b) {
        return a < b ? a : b;
    }

    static double most(double a, double b) {
        return a > b ? a : b;
    }
}
