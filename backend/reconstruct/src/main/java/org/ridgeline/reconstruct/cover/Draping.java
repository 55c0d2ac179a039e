package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Triangulator;

/**
 * Lays an area on a surface as triangles. Whether an edge is halved depends on that edge alone, so two triangles that share
 * it agree, and leave no crack.
 *
 * @param tolerance in metres, how far an edge may stray from the surface
 * @param longest in metres: no edge is longer, so that no bump hides inside a triangle
 */
record Draping(DoubleBinaryOperator height, double tolerance, double longest) {
    /** In metres: a shorter edge is not halved. */
    private static final double SHORTEST = 1;

    /** In metres: a sliver is not divided, which might never end. */
    private static final double THINNEST = 0.02;

    /** Triangles that face up, on the millimetre grid. */
    List<double[]> triangles(Polygon area) {
        double[] flat = Triangulator.triangles(Rings.of(area, 0));
        List<double[]> triangles = new ArrayList<>();
        for (int i = 0; i < flat.length; i += 9) {
            refine(
                    lift(flat[i], flat[i + 1]),
                    lift(flat[i + 3], flat[i + 4]),
                    lift(flat[i + 6], flat[i + 7]),
                    triangles);
        }
        return triangles;
    }

    /** The corners that the triangles have along one of the area's edges, from its start to before its end. */
    List<double[]> along(Coordinate from, Coordinate to) {
        List<double[]> corners = new ArrayList<>();
        divide(lift(from.x, from.y), lift(to.x, to.y), corners);
        return corners;
    }

    double[] lift(double x, double y) {
        double east = Math.round(1000 * x) / 1000.0;
        double north = Math.round(1000 * y) / 1000.0;
        return new double[] {east, north, Math.round(1000 * height.applyAsDouble(east, north)) / 1000.0};
    }

    private void divide(double[] a, double[] b, List<double[]> corners) {
        if (splitLength(a, b) > 0) {
            double[] middle = middle(a, b);
            divide(a, middle, corners);
            divide(middle, b, corners);
        } else {
            corners.add(a);
        }
    }

    private void refine(double[] a, double[] b, double[] c, List<double[]> triangles) {
        double area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
        double ab = splitLength(a, b);
        double bc = splitLength(b, c);
        double ca = splitLength(c, a);
        double split = Math.max(ab, Math.max(bc, ca));
        if (split == 0 || 2 * area < THINNEST * split) {
            if (area > 1e-6) {
                triangles.add(new double[] {a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]});
            }
        } else if (ab >= bc && ab >= ca) {
            halve(a, b, c, triangles);
        } else if (bc >= ca) {
            halve(b, c, a, triangles);
        } else {
            halve(c, a, b, triangles);
        }
    }

    private void halve(double[] a, double[] b, double[] apex, List<double[]> triangles) {
        double[] middle = middle(a, b);
        refine(a, middle, apex, triangles);
        refine(middle, b, apex, triangles);
    }

    private double[] middle(double[] a, double[] b) {
        return lift((a[0] + b[0]) / 2, (a[1] + b[1]) / 2);
    }

    /** An edge's length if it is to be halved, or else 0. */
    private double splitLength(double[] one, double[] other) {
        boolean inOrder = Arrays.compare(one, other) < 0;
        double[] a = inOrder ? one : other;
        double[] b = inOrder ? other : one;
        double length = Math.sqrt((b[0] - a[0]) * (b[0] - a[0]) + (b[1] - a[1]) * (b[1] - a[1]));
        if (length > longest) {
            return length;
        }
        int steps = length < SHORTEST ? 0 : 1 + (int) (length / SHORTEST);
        for (int step = 1; step < steps; step++) {
            double t = (double) step / steps;
            double ground = height.applyAsDouble(a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]));
            if (Math.abs(ground - a[2] - t * (b[2] - a[2])) > tolerance) {
                return length;
            }
        }
        return 0;
    }
}
