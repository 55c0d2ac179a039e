package org.ridgeline.model.rays;

import java.util.Arrays;

/**
 * A tile's faces as a sweep wants them: in clusters, and with two triangles that make a flat, convex
 * quadrilateral joined, since a face costs about the same whatever its shape.
 */
final class ShadowCasters {
    /**
     * The numbers of a face: corners a, b and c; the fourth corner, opposite a, in multiples of b - a and c - a, which
     * for a triangle are a half; and the outward normal, or zeros if the face shades from both sides.
     */
    static final int STRIDE = 14;

    /** How many triangles ahead a partner is looked for. */
    private static final int SEARCH = 16;

    /** In metres: how far a fourth corner may lie off the plane. */
    private static final double FLAT = 1e-4;

    final float[] faces;

    /** Where each cluster's faces begin, and where the last one's end. */
    final int[] clusters;

    /** Takes nine numbers and a normal for each triangle, and the limits of the clusters among them. */
    ShadowCasters(float[] corners, float[] normals, int[] limits) {
        float[] all = new float[STRIDE * corners.length / 9];
        boolean[] joined = new boolean[corners.length / 9];
        clusters = new int[limits.length];
        int count = 0;
        for (int cluster = 1; cluster < limits.length; cluster++) {
            for (int i = limits[cluster - 1]; i < limits[cluster]; i++) {
                if (joined[i]) {
                    continue;
                }
                int at = STRIDE * count++;
                System.arraycopy(corners, 9 * i, all, at, 9);
                Arrays.fill(all, at + 9, at + 11, 0.5f);
                System.arraycopy(normals, 3 * i, all, at + 11, 3);
                for (int j = i + 1; j < Math.min(limits[cluster], i + SEARCH); j++) {
                    boolean alike = Math.abs(normals[3 * i] - normals[3 * j])
                                    + Math.abs(normals[3 * i + 1] - normals[3 * j + 1])
                                    + Math.abs(normals[3 * i + 2] - normals[3 * j + 2])
                            < 0.01;
                    if (!joined[j] && alike && join(corners, 9 * i, 9 * j, all, at)) {
                        joined[j] = true;
                        break;
                    }
                }
            }
            clusters[cluster] = count;
        }
        faces = Arrays.copyOf(all, STRIDE * count);
    }

    /** Writes the quadrilateral of two triangles, if they share an edge and make one. */
    private static boolean join(float[] corners, int first, int second, float[] faces, int at) {
        for (int own = 0; own < 9; own += 3) {
            int b = first + (own + 3) % 9;
            int c = first + (own + 6) % 9;
            for (int other = 0; other < 9; other += 3) {
                if (isSame(corners, b, second + (other + 6) % 9) && isSame(corners, c, second + (other + 3) % 9)) {
                    return write(corners, first + own, b, c, second + other, faces, at);
                }
            }
        }
        return false;
    }

    private static boolean write(float[] corners, int a, int b, int c, int d, float[] faces, int at) {
        double bb = dot(corners, a, b, b);
        double bc = dot(corners, a, b, c);
        double cc = dot(corners, a, c, c);
        double s = (dot(corners, a, d, b) * cc - dot(corners, a, d, c) * bc) / (bb * cc - bc * bc);
        double t = (dot(corners, a, d, c) * bb - dot(corners, a, d, b) * bc) / (bb * cc - bc * bc);
        double off = dot(corners, a, d, d) - s * dot(corners, a, d, b) - t * dot(corners, a, d, c);
        if (!(s > 0.01 && t > 0.01 && s + t > 1 && s + t < 20 && off < FLAT * FLAT)) {
            return false;
        }
        System.arraycopy(corners, a, faces, at, 3);
        System.arraycopy(corners, b, faces, at + 3, 3);
        System.arraycopy(corners, c, faces, at + 6, 3);
        faces[at + 9] = (float) s;
        faces[at + 10] = (float) t;
        return true;
    }

    private static boolean isSame(float[] corners, int p, int q) {
        return corners[p] == corners[q] && corners[p + 1] == corners[q + 1] && corners[p + 2] == corners[q + 2];
    }

    /** Of the vectors from a to p and from a to q. */
    private static double dot(float[] corners, int a, int p, int q) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += ((double) corners[p + axis] - corners[a + axis]) * ((double) corners[q + axis] - corners[a + axis]);
        }
        return sum;
    }
}
