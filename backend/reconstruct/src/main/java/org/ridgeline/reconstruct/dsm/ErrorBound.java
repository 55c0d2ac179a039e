package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;
import org.ridgeline.model.raster.Raster;

/**
 * Lets a vertex move only if mesh and surface stay within the tolerance of each other. {@link ToleranceBand} sees to the
 * mesh's points, and this to the surface's nodes. Most of those are near the triangle above or below them. Each of the
 * others, the strays, is listed with a triangle that it is near.
 */
final class ErrorBound {
    private static final int NONE = -1;

    private final Mesh mesh;
    private final Star star;
    private final Raster field;
    private final ToleranceBand band;
    private final double tolerance;

    /** For each stray its triangle, and the next stray of that. */
    private final int[] keepers;

    private final int[] nextStray;
    private final int[] firstStray;

    /** The number of the last trial that changed a triangle, and of the last that found a node its keeper. */
    private final int[] changed;

    private final int[] settled;
    private final IntList found = new IntList();
    private final IntList around = new IntList();
    private final Triangle outer = new Triangle();
    private Triangle[] fresh = new Triangle[0];
    private int[] numbers = new int[0];
    private int count;
    private int trial;

    ErrorBound(Mesh mesh, Star star, Raster field, double tolerance, int[] strays) {
        this.mesh = mesh;
        this.star = star;
        this.field = field;
        this.tolerance = tolerance;
        band = new ToleranceBand(field, tolerance);
        keepers = new int[field.values.length];
        nextStray = new int[keepers.length];
        settled = new int[keepers.length];
        firstStray = new int[mesh.gaps.length];
        changed = new int[firstStray.length];
        Arrays.fill(keepers, NONE);
        Arrays.fill(firstStray, NONE);
        for (int at = 0; at < strays.length; at += 3) {
            keep(strays[at + 1] * field.columns + strays[at], strays[at + 2]);
        }
    }

    /**
     * Whether the star's centre may go to a place. If so, it is taken to go there.
     *
     * @param at which three numbers of {@code places} are the place
     * @param target the neighbour that is there, or -1
     */
    boolean permits(double[] places, int at, int target) {
        prepare(places, at, target);
        for (int i = 0; i < count; i++) {
            if (mesh.gaps[numbers[i]] ? !band.bordersGap(fresh[i]) : Double.isNaN(places[3 * at + 2])) {
                return false;
            }
        }
        for (int k = 0; k < star.size; k++) {
            for (int node = firstStray[star.triangle(k)]; node != NONE; node = nextStray[node]) {
                if (!findKeeper(node, 0)) {
                    return false;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            if (!keepsItsNodes(i)) {
                return false;
            }
        }
        for (int i = 0; i < count; i++) {
            if (!mesh.gaps[numbers[i]] && !band.holds(fresh[i])) {
                return false;
            }
        }
        commit();
        return true;
    }

    /** In the form that a patch has them. */
    int[] strays() {
        IntList strays = new IntList();
        for (int node = 0; node < keepers.length; node++) {
            if (keepers[node] != NONE) {
                strays.add(node % field.columns).add(node / field.columns).add(keepers[node]);
            }
        }
        return strays.toArray();
    }

    private void prepare(double[] places, int at, int target) {
        if (star.size > fresh.length) {
            fresh = new Triangle[2 * star.size];
            numbers = new int[fresh.length];
            Arrays.setAll(fresh, i -> new Triangle());
        }
        trial++;
        count = 0;
        found.clear();
        for (int k = 0; k < star.size; k++) {
            changed[star.triangle(k)] = trial;
            if (!star.touches(k, target)) {
                numbers[count] = star.triangle(k);
                fresh[count++].set(places, at, mesh.xyz, star.from[k], star.to[k]);
            }
        }
    }

    private boolean keepsItsNodes(int i) {
        Triangle triangle = fresh[i];
        double allowed = mesh.gaps[numbers[i]] ? -1 : tolerance;
        float[] z = field.values;
        for (int row = (int) Math.ceil(triangle.minY); row <= triangle.maxY; row++) {
            triangle.scan(row);
            double height = triangle.heightAt(triangle.firstColumn, row);
            int last = row * field.columns + triangle.lastColumn;
            for (int node = row * field.columns + triangle.firstColumn; node <= last; node++) {
                if (!(Math.abs(z[node] - height) <= allowed)
                        && keepers[node] == NONE
                        && settled[node] != trial
                        && !Float.isNaN(z[node])
                        && !findKeeper(node, i)) {
                    return false;
                }
                height += triangle.slopeX;
            }
        }
        return true;
    }

    /** Looks among the new triangles, from the likeliest on, and then among those at the nearest of their corners. */
    private boolean findKeeper(int node, int likeliest) {
        int x = node % field.columns;
        int y = node / field.columns;
        double squared = tolerance * tolerance;
        settled[node] = trial;
        for (int step = 0, i = likeliest; step < count; step++, i = i + 1 == count ? 0 : i + 1) {
            if (!mesh.gaps[numbers[i]] && fresh[i].isNear(x, y, field.values[node], squared)) {
                found.add(node).add(numbers[i]);
                return true;
            }
        }
        mesh.cornersAt(star.neighbourNearest(x, y), around);
        for (int i = 0; i < around.size(); i++) {
            int triangle = around.get(i) / 3;
            if (changed[triangle] != trial
                    && !mesh.gaps[triangle]
                    && isInBox(triangle, 0, x)
                    && isInBox(triangle, 1, y)
                    && outer.set(mesh.xyz, mesh.corners, triangle).isNear(x, y, field.values[node], squared)) {
                found.add(node).add(triangle);
                return true;
            }
        }
        return false;
    }

    private boolean isInBox(int triangle, int axis, double value) {
        double a = mesh.xyz[3 * mesh.corners[3 * triangle] + axis] - value;
        double b = mesh.xyz[3 * mesh.corners[3 * triangle + 1] + axis] - value;
        double c = mesh.xyz[3 * mesh.corners[3 * triangle + 2] + axis] - value;
        return (a <= tolerance || b <= tolerance || c <= tolerance)
                && (a >= -tolerance || b >= -tolerance || c >= -tolerance);
    }

    private void commit() {
        for (int k = 0; k < star.size; k++) {
            for (int node = firstStray[star.triangle(k)]; node != NONE; node = nextStray[node]) {
                keepers[node] = NONE;
            }
            firstStray[star.triangle(k)] = NONE;
        }
        for (int at = 0; at < found.size(); at += 2) {
            keep(found.get(at), found.get(at + 1));
        }
    }

    private void keep(int node, int triangle) {
        if (keepers[node] == NONE) {
            keepers[node] = triangle;
            nextStray[node] = firstStray[triangle];
            firstStray[triangle] = node;
        }
    }
}
