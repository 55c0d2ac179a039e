package org.ridgeline.model.geometry;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** Cuts planar polygons in space into triangles, without new vertices. */
public final class Triangulator {
    private Triangulator() {}

    /**
     * Nine numbers per triangle, each wound like the outer ring. A polygon without area gives none; one that crosses
     * itself gives a fan over its outer ring, so that it can still be shown.
     */
    public static double[] triangles(List<double[]> rings) {
        double[] normal = Rings.areaVector(rings);
        if (Rings.length(normal) == 0) {
            return new double[0];
        }
        int axis = Rings.dominantAxis(normal);
        double[] outer = rings.get(0);
        if (rings.size() == 1 && Rings.isConvex(outer, axis)) {
            return fan(outer);
        }
        try {
            return constrained(Rings.project(rings, axis), axis, normal[axis]);
        } catch (IllegalStateException | IllegalArgumentException crossesItself) {
            return fan(outer);
        }
    }

    private static double[] constrained(Polygon polygon, int axis, double sense) {
        List<Tri> triangles = new ConstrainedDelaunayTriangulator(polygon).getTriangles();
        double[] result = new double[9 * triangles.size()];
        int at = 0;
        for (Tri triangle : triangles) {
            Coordinate a = triangle.getCoordinate(0);
            Coordinate b = triangle.getCoordinate(1);
            Coordinate c = triangle.getCoordinate(2);
            boolean wound = ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) * sense > 0;
            for (Coordinate corner : wound ? new Coordinate[] {a, b, c} : new Coordinate[] {a, c, b}) {
                result[at + (axis + 1) % 3] = corner.x;
                result[at + (axis + 2) % 3] = corner.y;
                result[at + axis] = corner.getZ();
                at += 3;
            }
        }
        return result;
    }

    private static double[] fan(double[] ring) {
        int count = Math.max(0, ring.length / 3 - 2);
        double[] result = new double[9 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(ring, 0, result, 9 * i, 3);
            System.arraycopy(ring, 3 * (i + 1), result, 9 * i + 3, 6);
        }
        return result;
    }
}
