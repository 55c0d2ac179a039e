package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;

/** A surface as a validator sees it: from its least-squares plane. Vertices are numbered through all the rings. */
final class FittedSurface {
    /** Vertices within these metres of a plane are on it, as those of a level roof or of a wall on one edge are. */
    private static final double EXACT = 1e-7;

    private static final int SWEEPS = 4;

    /**
     * A Delaunay triangle, wound like the surface.
     *
     * @param fold the degrees by which it leans out of the surface's plane
     */
    record Facet(int[] corners, double fold) {}

    private final List<double[]> rings;
    private final double[] places;
    /** Along the surface, across it and out of it. */
    private final double[] local;

    private final boolean exact;

    FittedSurface(List<double[]> rings) {
        this.rings = rings;
        places = rings.size() == 1
                ? rings.get(0)
                : rings.stream().flatMapToDouble(Arrays::stream).toArray();
        local = new double[places.length];
        double[] centre = new double[3];
        for (int i = 0; i < places.length; i++) {
            local[i] = places[i] - places[i % 3];
            centre[i % 3] += 3 * local[i] / places.length;
        }
        exact = isExact();
        for (int i = 0; i < local.length; i++) {
            local[i] -= centre[i % 3];
        }
        for (int sweep = 0; sweep < SWEEPS && !exact; sweep++) {
            turn(0, 1);
            turn(0, 2);
            turn(1, 2);
        }
    }

    int size() {
        return places.length / 3;
    }

    double[] place(int vertex) {
        return Arrays.copyOfRange(places, 3 * vertex, 3 * vertex + 3);
    }

    /** The metres between the plane and the vertex that is furthest from it. */
    double warp() {
        double warp = 0;
        for (int i = 2; i < local.length && !exact; i += 3) {
            warp = Math.max(warp, Math.abs(local[i]));
        }
        return warp;
    }

    /** Whether no ring crosses or touches itself or crosses another, in the plane and along the nearest axis. */
    boolean isSimple() {
        int axis = Rings.dominantAxis(Rings.areaVector(rings));
        boolean plainly = rings.size() == 1 && Rings.isPlainlySimple(places, axis);
        return (plainly || Rings.project(rings, axis).isValid())
                && (exact
                        || (rings.size() == 1 && Rings.isConvex(local, 2))
                        || outline(local).isValid());
    }

    /** Whether it is simple, and folds nowhere by more than so many degrees. */
    boolean isFlat(double degrees) {
        return isSimple() && folds(degrees).isEmpty();
    }

    /** The triangles of a simple surface that lean out of it by more than so many degrees. */
    List<Facet> folds(double degrees) {
        return exact || size() == 3
                ? List.of()
                : facets().stream().filter(facet -> facet.fold > degrees).toList();
    }

    /** The triangles in the plane, or from above if the surface is simple only so; else none. */
    List<Facet> facets() {
        double[] seen = isSimple() ? local : places;
        Polygon outline = outline(seen);
        if (seen == places && !outline.isValid()) {
            return List.of();
        }
        double sense = Rings.areaVector(List.of(Arrays.copyOf(seen, rings.get(0).length)))[2];
        List<Facet> facets = new ArrayList<>();
        try {
            for (Tri triangle : new ConstrainedDelaunayTriangulator(outline).getTriangles()) {
                int a = (int) triangle.getCoordinate(0).getZ();
                int b = (int) triangle.getCoordinate(1).getZ();
                int c = (int) triangle.getCoordinate(2).getZ();
                double[] normal = normal(local, a, b, c);
                double fold = Math.toDegrees(Math.atan2(Math.hypot(normal[0], normal[1]), Math.abs(normal[2])));
                boolean wound = normal(seen, a, b, c)[2] * sense > 0;
                facets.add(new Facet(wound ? new int[] {a, b, c} : new int[] {a, c, b}, fold));
            }
        } catch (IllegalStateException | IllegalArgumentException noTriangles) {
            return List.of(new Facet(new int[] {0, 1, 2}, 90));
        }
        return facets;
    }

    private static double[] normal(double[] at, int a, int b, int c) {
        double[] first = new double[3];
        double[] second = new double[3];
        for (int k = 0; k < 3; k++) {
            first[k] = at[3 * b + k] - at[3 * a + k];
            second[k] = at[3 * c + k] - at[3 * a + k];
        }
        return Vectors.cross(first, second);
    }

    /** On the first two axes, with each vertex's number as its third. */
    private Polygon outline(double[] at) {
        List<double[]> flat = new ArrayList<>();
        int start = 0;
        for (double[] ring : rings) {
            double[] copy = Arrays.copyOfRange(at, start, start + ring.length);
            for (int i = 0; i < copy.length; i += 3) {
                copy[i + 2] = (start + i) / 3.0;
            }
            flat.add(copy);
            start += ring.length;
        }
        return Rings.project(flat, 2);
    }

    private boolean isExact() {
        double[] normal = Rings.areaVector(rings);
        double limit = EXACT * Rings.length(normal);
        for (int i = 0; i < local.length; i += 3) {
            if (Math.abs(normal[0] * local[i] + normal[1] * local[i + 1] + normal[2] * local[i + 2]) > limit) {
                return false;
            }
        }
        return true;
    }

    /**
     * A Jacobi rotation that leaves the wider spread on the first axis. Turning the vertices themselves stays accurate
     * for a sliver, whose breadth would be lost in a covariance matrix.
     */
    private void turn(int first, int second) {
        double difference = 0;
        double product = 0;
        for (int i = 0; i < local.length; i += 3) {
            difference += local[i + first] * local[i + first] - local[i + second] * local[i + second];
            product += local[i + first] * local[i + second];
        }
        double angle = Math.atan2(2 * product, difference) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int i = 0; i < local.length; i += 3) {
            double along = cos * local[i + first] + sin * local[i + second];
            local[i + second] = cos * local[i + second] - sin * local[i + first];
            local[i + first] = along;
        }
    }
}
