package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;

/** The triangles around one vertex. Triangle k is (centre, from[k], to[k]), anticlockwise. It is filled anew for each use. */
final class Star {
    /** Twice the least area that a triangle may have, seen from above. */
    private static final double LEAST_AREA = 1e-4;

    final IntList corners = new IntList();

    int centre;
    int size;
    int[] from = new int[16];
    int[] to = new int[16];

    /** The triangle that follows k anticlockwise, or -1 at the border. */
    int[] following = new int[16];

    private final Mesh mesh;
    private final int[] startingAt;

    Star(Mesh mesh) {
        this.mesh = mesh;
        startingAt = new int[mesh.vertices()];
    }

    void gather(int vertex) {
        centre = vertex;
        mesh.cornersAt(vertex, corners);
        size = corners.size();
        if (size > from.length) {
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
            following = Arrays.copyOf(following, 2 * size);
        }
        for (int k = 0; k < size; k++) {
            int corner = corners.get(k);
            int place = corner % 3;
            from[k] = mesh.corners[place == 2 ? corner - 2 : corner + 1];
            to[k] = mesh.corners[place == 0 ? corner + 2 : corner - 1];
            startingAt[from[k]] = k;
        }
        for (int k = 0; k < size; k++) {
            int next = startingAt[to[k]];
            following[k] = next < size && from[next] == to[k] ? next : -1;
        }
    }

    int triangle(int k) {
        return corners.get(k) / 3;
    }

    boolean isGap(int k) {
        return mesh.gaps[triangle(k)];
    }

    boolean touches(int k, int vertex) {
        return from[k] == vertex || to[k] == vertex;
    }

    /** Whether every triangle that remains still faces up if the centre goes to (x, y). */
    boolean staysUnfolded(double x, double y, int target) {
        double[] xyz = mesh.xyz;
        for (int k = 0; k < size; k++) {
            int a = 3 * from[k];
            int b = 3 * to[k];
            if (!touches(k, target) && (xyz[a] - x) * (xyz[b + 1] - y) - (xyz[a + 1] - y) * (xyz[b] - x) < LEAST_AREA) {
                return false;
            }
        }
        return true;
    }

    /** Seen from above. */
    int neighbourNearest(double x, double y) {
        int best = to[0];
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double dx = mesh.xyz[3 * from[k]] - x;
            double dy = mesh.xyz[3 * from[k] + 1] - y;
            if (dx * dx + dy * dy < nearest) {
                nearest = dx * dx + dy * dy;
                best = from[k];
            }
        }
        return best;
    }

    /** Whether the two edges that end its fan both run along the raster's rim. */
    boolean isOpenOnlyAlongRim() {
        int open = 0;
        int alongRim = 0;
        for (int k = 0; k < size; k++) {
            open += following[k] < 0 ? 1 : 0;
            alongRim += (mesh.rims[from[k]] & mesh.rims[centre]) == 0 ? 0 : 1;
            alongRim += (mesh.rims[to[k]] & mesh.rims[centre]) == 0 ? 0 : 1;
        }
        return open == 1 && alongRim == 2;
    }
}
