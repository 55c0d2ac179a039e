package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;
import org.ridgeline.model.planes.FittedPlane;

/**
 * Moves vertices onto their shapes, as far as the bound allows: a ridge's onto both roof faces, an eave's onto the roof
 * and the facade. A steep triangle that has no facade is a jump all the same, and is stood upright where it is.
 */
final class Placer {
    /** What holds a vertex in the directions that its planes leave free. */
    private static final double INERTIA = 0.01;

    /** The cosine of the slope from which a triangle counts as a jump. */
    private static final double STEEP = 0.25;

    /** In cells. */
    private static final double SHORTEST_MOVE = 0.01;

    /** A move that is refused is tried once more, half as far. */
    private static final int ATTEMPTS = 2;

    /** The vertices at the other end of a steep triangle have their turn too. */
    private static final double UPRIGHT_SHARE = 0.8;

    private final Mesh mesh;
    private final Star star;
    private final ErrorBound bound;

    /** The normal equations of the move: xx, xy, xz, yy, yz and zz, and the right side. */
    private final double[] sums = new double[9];

    private final double[] move = new double[3];
    private final double[] place = new double[3];

    Placer(Mesh mesh, Star star, ErrorBound bound) {
        this.mesh = mesh;
        this.star = star;
        this.bound = bound;
    }

    /** Tells whether the vertex has moved. */
    boolean placeOnShapes(int vertex) {
        if (mesh.shapes.shape(vertex, 0) == 0 || !begin(vertex)) {
            return false;
        }
        double[] xyz = mesh.xyz;
        for (int slot = 0; mesh.shapes.shape(vertex, slot) != 0; slot++) {
            FittedPlane plane = mesh.shapes.plane(mesh.shapes.shape(vertex, slot));
            double distance = plane.distance(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
            // Roofs that meet at a flat angle must not push a vertex far sideways.
            add(plane.nx(), plane.ny(), plane.nz(), distance, plane.nz() == FacadeShapes.LEAN ? 10 : 1);
        }
        return go(1);
    }

    /** Tells whether the vertex has moved. */
    boolean standUpright(int vertex) {
        if (!begin(vertex)) {
            return false;
        }
        double[] xyz = mesh.xyz;
        int v = 3 * vertex;
        for (int k = 0; k < star.size; k++) {
            int a = 3 * star.from[k];
            int b = 3 * star.to[k];
            double nx = (xyz[a + 1] - xyz[v + 1]) * (xyz[b + 2] - xyz[v + 2])
                    - (xyz[a + 2] - xyz[v + 2]) * (xyz[b + 1] - xyz[v + 1]);
            double ny = (xyz[a + 2] - xyz[v + 2]) * (xyz[b] - xyz[v]) - (xyz[a] - xyz[v]) * (xyz[b + 2] - xyz[v + 2]);
            double nz = (xyz[a] - xyz[v]) * (xyz[b + 1] - xyz[v + 1]) - (xyz[a + 1] - xyz[v + 1]) * (xyz[b] - xyz[v]);
            double area = Math.sqrt(nx * nx + ny * ny + nz * nz);
            if (!star.isGap(k) && nz < STEEP * area) {
                // The area seen from above is linear in the vertex's place.
                double lean = nz / area;
                add(
                        (xyz[a + 1] - xyz[b + 1]) / area,
                        (xyz[b] - xyz[a]) / area,
                        0,
                        lean - FacadeShapes.LEAN,
                        area / (lean + 0.02));
            }
        }
        return go(UPRIGHT_SHARE);
    }

    private boolean begin(int vertex) {
        if (mesh.locked[vertex] || mesh.valences[vertex] == 0 || Double.isNaN(mesh.xyz[3 * vertex + 2])) {
            return false;
        }
        star.gather(vertex);
        Arrays.fill(sums, 0);
        sums[0] = (mesh.rims[vertex] & 5) == 0 ? INERTIA : 1e12;
        sums[3] = (mesh.rims[vertex] & 10) == 0 ? INERTIA : 1e12;
        sums[5] = INERTIA;
        return true;
    }

    private void add(double nx, double ny, double nz, double miss, double weight) {
        sums[0] += weight * nx * nx;
        sums[1] += weight * nx * ny;
        sums[2] += weight * nx * nz;
        sums[3] += weight * ny * ny;
        sums[4] += weight * ny * nz;
        sums[5] += weight * nz * nz;
        sums[6] -= weight * nx * miss;
        sums[7] -= weight * ny * miss;
        sums[8] -= weight * nz * miss;
    }

    private boolean go(double firstShare) {
        solve();
        double length = Math.sqrt(move[0] * move[0] + move[1] * move[1] + move[2] * move[2]);
        double share = firstShare;
        for (int attempt = 0; attempt < ATTEMPTS && share * length > SHORTEST_MOVE; attempt++, share /= 2) {
            for (int axis = 0; axis < 3; axis++) {
                place[axis] =
                        Math.rint(Patch.STEPS * (mesh.xyz[3 * star.centre + axis] + share * move[axis])) / Patch.STEPS;
            }
            if (star.staysUnfolded(place[0], place[1], -1) && bound.permits(place, 0, -1)) {
                System.arraycopy(place, 0, mesh.xyz, 3 * star.centre, 3);
                return true;
            }
        }
        return false;
    }

    /** By elimination; the matrix is positive definite. */
    private void solve() {
        double[] s = sums;
        double yy = s[3] - s[1] * s[1] / s[0];
        double yz = s[4] - s[1] * s[2] / s[0];
        double right = s[7] - s[1] * s[6] / s[0];
        move[2] = (s[8] - s[2] * s[6] / s[0] - yz * right / yy) / (s[5] - s[2] * s[2] / s[0] - yz * yz / yy);
        move[1] = (right - yz * move[2]) / yy;
        move[0] = (s[6] - s[1] * move[1] - s[2] * move[2]) / s[0];
    }
}
