package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ridgeline.model.geometry.Bounds;

/** A piece of the mesh. Neighbouring patches share the vertices on their border exactly, on whichever level they are. */
public final class Patch {
    /** Vertices lie on a grid of so many steps to the cell, so that moving a patch by whole cells is exact. */
    static final double STEPS = 1024;

    /** The height is NaN for a vertex that only gap triangles use. */
    final double[] xyz;

    final int[] corners;
    final boolean[] gaps;
    final ShapeMap shapes;

    /** For each vertex, the component that it is raised on, or 0. */
    final int[] components;

    /** Column, row and triangle for each node that a triangle beside it, not above it, keeps within the tolerance. */
    final int[] strays;

    Patch(double[] xyz, int[] corners, boolean[] gaps, ShapeMap shapes, int[] components, int[] strays) {
        this.xyz = xyz;
        this.corners = corners;
        this.gaps = gaps;
        this.shapes = shapes;
        this.components = components;
        this.strays = strays;
    }

    public int vertices() {
        return components.length;
    }

    public int triangles() {
        return gaps.length;
    }

    /** In cells from the raster's south-west node, and from height 0. */
    public double coordinate(int vertex, int axis) {
        return xyz[3 * vertex + axis];
    }

    /** Anticlockwise seen from above. */
    public int corner(int triangle, int k) {
        return corners[3 * triangle + k];
    }

    /** The same in every patch that has this vertex, and different for any other vertex. */
    public long key(int vertex) {
        return Math.round(STEPS * xyz[3 * vertex]) << 32 | Math.round(STEPS * xyz[3 * vertex + 1]);
    }

    /** The component of a triangle's highest raised corner, or 0 for the ground. */
    public int component(int triangle) {
        int best = corner(triangle, 0);
        for (int k = 1; k < 3; k++) {
            int other = corner(triangle, k);
            if (components[other] != 0 && (components[best] == 0 || xyz[3 * other + 2] > xyz[3 * best + 2])) {
                best = other;
            }
        }
        return components[best];
    }

    /** Whether each vertex ends an edge that has a triangle on one side only. */
    public boolean[] border() {
        long[] balance = new long[vertices()];
        for (int at = 0; at < corners.length; at++) {
            int next = corners[at % 3 == 2 ? at - 2 : at + 1];
            balance[corners[at]] += scrambled(next);
            balance[next] -= scrambled(corners[at]);
        }
        boolean[] border = new boolean[balance.length];
        for (int vertex = 0; vertex < border.length; vertex++) {
            border[vertex] = balance[vertex] != 0;
        }
        return border;
    }

    /** The heights are NaN if there are gap triangles. */
    public Bounds bounds() {
        return Bounds.of(xyz);
    }

    /** Without the triangles that only fill gaps. */
    public Patch visible() {
        return select(triangle -> !gaps[triangle], 0, 0);
    }

    /** Some of the triangles with what they use, moved by whole cells. */
    Patch select(IntPredicate wanted, int dx, int dy) {
        int[] renamed = new int[vertices()];
        int[] renumbered = new int[triangles()];
        Arrays.fill(renamed, -1);
        IntList used = new IntList();
        IntList kept = new IntList();
        boolean[] keptGaps = new boolean[triangles()];
        for (int triangle = 0; triangle < renumbered.length; triangle++) {
            renumbered[triangle] = wanted.test(triangle) ? kept.size() / 3 : -1;
            for (int k = 0; k < 3 && renumbered[triangle] >= 0; k++) {
                int vertex = corner(triangle, k);
                if (renamed[vertex] < 0) {
                    renamed[vertex] = used.size();
                    used.add(vertex);
                }
                kept.add(renamed[vertex]);
                keptGaps[renumbered[triangle]] = gaps[triangle];
            }
        }
        double[] places = new double[3 * used.size()];
        Arrays.setAll(places, i -> coordinate(used.get(i / 3), i % 3) + (i % 3 == 0 ? dx : i % 3 == 1 ? dy : 0));
        IntList keptStrays = new IntList();
        for (int at = 0; at < strays.length; at += 3) {
            if (renumbered[strays[at + 2]] >= 0) {
                keptStrays.add(strays[at] + dx).add(strays[at + 1] + dy).add(renumbered[strays[at + 2]]);
            }
        }
        return new Patch(
                places,
                kept.toArray(),
                Arrays.copyOf(keptGaps, kept.size() / 3),
                shapes.select(used.toArray(), dx, dy),
                Arrays.stream(used.toArray()).map(vertex -> components[vertex]).toArray(),
                keptStrays.toArray());
    }

    private static long scrambled(int vertex) {
        long bits = (vertex + 1L) * 0x9E3779B97F4A7C15L;
        return (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
