package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;
import org.ridgeline.model.raster.Raster;

/**
 * The quadtree triangulation that simplification starts from. A square is not divided if it is flat and all its nodes
 * have the same shapes. Every node on the tile's border is a vertex, so that neighbouring tiles fit.
 */
final class FirstMesh {
    private final Raster field;
    private final ShapeMap shapes;
    private final int left;
    private final int bottom;
    private final int right;
    private final int top;
    private final double flatness;
    private final boolean[] used;
    private final IntList squares = new IntList();
    private final IntList corners = new IntList();

    private FirstMesh(Raster field, ShapeMap shapes, int margin, double tolerance) {
        this.field = field;
        this.shapes = shapes;
        left = margin;
        bottom = margin;
        right = field.columns - 1 - margin;
        top = field.rows - 1 - margin;
        // Nodes and triangles both lie this near to a square's plane, and so well within the tolerance of each other.
        flatness = tolerance / 3;
        used = new boolean[field.values.length];
    }

    /** The mesh of a field without its margin, in the field's own coordinates. */
    static Patch of(Raster field, ShapeMap shapes, int margin, double tolerance) {
        return new FirstMesh(field, shapes, margin, tolerance).build();
    }

    private Patch build() {
        divide(left, bottom, 2 * Integer.highestOneBit(Math.max(right - left, top - bottom)));
        for (int y = bottom; y <= top; y++) {
            for (int x = left; x <= right; x += y == bottom || y == top ? 1 : right - left) {
                used[y * field.columns + x] = true;
            }
        }
        IntList ring = new IntList();
        for (int at = 0; at < squares.size(); at += 2) {
            triangulate(squares.get(at), squares.get(at + 1), ring);
        }
        IntList nodes = new IntList();
        int[] vertexOf = new int[used.length];
        for (int node = 0; node < used.length; node++) {
            if (used[node]) {
                vertexOf[node] = nodes.size();
                nodes.add(node);
            }
        }
        double[] xyz = new double[3 * nodes.size()];
        for (int vertex = 0; vertex < nodes.size(); vertex++) {
            int row = nodes.get(vertex) / field.columns;
            xyz[3 * vertex] = nodes.get(vertex) % field.columns;
            xyz[3 * vertex + 1] = row;
            xyz[3 * vertex + 2] = field.values[nodes.get(vertex)];
        }
        int[] triangles = corners.toArray();
        boolean[] gaps = new boolean[triangles.length / 3];
        for (int at = 0; at < triangles.length; at++) {
            gaps[at / 3] |= Float.isNaN(field.values[triangles[at]]);
        }
        Arrays.setAll(triangles, at -> vertexOf[triangles[at]]);
        return new Patch(xyz, triangles, gaps, shapes.select(nodes.toArray(), 0, 0), new int[nodes.size()], new int[0]);
    }

    private void divide(int x, int y, int size) {
        if (x >= right || y >= top) {
            return;
        }
        int node = y * field.columns + x;
        if (size == 1 || (x + size <= right && y + size <= top && isPlain(node, size))) {
            squares.add(node).add(size);
            used[node] = true;
            used[node + size] = true;
            used[node + size * field.columns] = true;
            used[node + size * field.columns + size] = true;
            return;
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            divide(x + size / 2 * (quarter & 1), y + size / 2 * (quarter >> 1), size / 2);
        }
    }

    private boolean isPlain(int first, int size) {
        float[] z = field.values;
        int above = first + size * field.columns;
        double slopeX = (z[first + size] - z[first] + z[above + size] - z[above]) / (2.0 * size);
        double slopeY = (z[above] - z[first] + z[above + size] - z[first + size]) / (2.0 * size);
        double base = (z[first] + z[first + size] + z[above] + z[above + size]) / 4.0 - (slopeX + slopeY) * size / 2;
        boolean empty = Float.isNaN(z[first]);
        for (int y = 0; y <= size; y++) {
            for (int x = 0; x <= size; x++) {
                int node = first + y * field.columns + x;
                if (empty
                        ? !Float.isNaN(z[node])
                        : !(Math.abs(z[node] - base - slopeX * x - slopeY * y) <= flatness
                                && shapes.same(first, node))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Two triangles, or a fan around the middle where smaller neighbours have put vertices on the square's sides. */
    private void triangulate(int first, int size, IntList ring) {
        ring.clear();
        int node = first;
        for (int side = 0; side < 4; side++) {
            int step = (side < 2 ? 1 : -1) * (side % 2 == 0 ? 1 : field.columns);
            for (int k = 0; k < size; k++, node += step) {
                if (used[node]) {
                    ring.add(node);
                }
            }
        }
        if (ring.size() == 4) {
            corners.add(ring.get(0)).add(ring.get(1)).add(ring.get(2));
            corners.add(ring.get(0)).add(ring.get(2)).add(ring.get(3));
            return;
        }
        int middle = first + size / 2 * (field.columns + 1);
        used[middle] = true;
        for (int k = 0; k < ring.size(); k++) {
            corners.add(middle).add(ring.get(k)).add(ring.get((k + 1) % ring.size()));
        }
    }
}
