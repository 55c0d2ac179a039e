package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;

/** A patch that is being changed in place. Each vertex has a list of the triangles' corners at it. */
final class Mesh {
    final double[] xyz;
    final int[] corners;
    final boolean[] gaps;
    final ShapeMap shapes;
    final boolean[] removed;

    /** Vertices that another patch has too. */
    final boolean[] locked;

    /** A bit for each side of the whole raster that a vertex lies on, and must stay on. */
    final byte[] rims;

    final int[] valences;

    private final int[] firstCorner;
    private final int[] nextCorner;

    /** @param rim the west, south, east and north of the raster's nodes */
    Mesh(Patch patch, double[] rim) {
        xyz = patch.xyz;
        corners = patch.corners;
        gaps = patch.gaps;
        shapes = patch.shapes;
        removed = new boolean[gaps.length];
        rims = new byte[patch.vertices()];
        valences = new int[rims.length];
        firstCorner = new int[rims.length];
        nextCorner = new int[corners.length];
        Arrays.fill(firstCorner, -1);
        for (int corner = 0; corner < corners.length; corner++) {
            attach(corner, corners[corner]);
        }
        locked = patch.border();
        for (int vertex = 0; vertex < rims.length; vertex++) {
            for (int side = 0; side < 4 && locked[vertex]; side++) {
                rims[vertex] |= (byte) (xyz[3 * vertex + side % 2] == rim[side] ? 1 << side : 0);
            }
        }
        Star star = new Star(this);
        for (int vertex = 0; vertex < rims.length; vertex++) {
            if (rims[vertex] != 0) {
                star.gather(vertex);
                locked[vertex] = !star.isOpenOnlyAlongRim();
            }
        }
    }

    int vertices() {
        return rims.length;
    }

    /** Lists the corners at a vertex. */
    void cornersAt(int vertex, IntList found) {
        found.clear();
        int before = -1;
        for (int corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
            if (!removed[corner / 3]) {
                found.add(corner);
                before = corner;
            } else if (before < 0) {
                firstCorner[vertex] = nextCorner[corner];
            } else {
                nextCorner[before] = nextCorner[corner];
            }
        }
    }

    /** Merges a star's centre into one of its neighbours. */
    void collapse(Star star, int target) {
        for (int k = 0; k < star.size; k++) {
            if (star.touches(k, target)) {
                removed[star.triangle(k)] = true;
                valences[star.from[k]]--;
                valences[star.to[k]]--;
            } else {
                attach(star.corners.get(k), target);
            }
        }
        firstCorner[star.centre] = -1;
        valences[star.centre] = 0;
    }

    private void attach(int corner, int vertex) {
        corners[corner] = vertex;
        nextCorner[corner] = firstCorner[vertex];
        firstCorner[vertex] = corner;
        valences[vertex]++;
    }
}
