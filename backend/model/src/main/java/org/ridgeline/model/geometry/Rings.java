package org.ridgeline.model.geometry;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Planar polygons in space. A ring is x, y, z triples that do not repeat the first; the outer ring comes first. */
public final class Rings {
    /** The one factory for all plan geometry. */
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Rings() {}

    /** The normal by the right-hand rule, as long as the area. Holes run the other way, and so subtract. */
    public static double[] areaVector(List<double[]> rings) {
        double[] sum = new double[3];
        for (double[] ring : rings) {
            for (int i = 3; i + 3 < ring.length; i += 3) {
                double ax = ring[i] - ring[0];
                double ay = ring[i + 1] - ring[1];
                double az = ring[i + 2] - ring[2];
                double bx = ring[i + 3] - ring[0];
                double by = ring[i + 4] - ring[1];
                double bz = ring[i + 5] - ring[2];
                sum[0] += (ay * bz - az * by) / 2;
                sum[1] += (az * bx - ax * bz) / 2;
                sum[2] += (ax * by - ay * bx) / 2;
            }
        }
        return sum;
    }

    public static double length(double[] vector) {
        return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
    }

    /** The axis, 0 to 2, along which a vector is longest. */
    public static int dominantAxis(double[] vector) {
        int axis = Math.abs(vector[0]) > Math.abs(vector[1]) ? 0 : 1;
        return Math.abs(vector[2]) >= Math.abs(vector[axis]) ? 2 : axis;
    }

    /**
     * The polygon seen along an axis. The axes are rotated, never mirrored, and each coordinate's z keeps the value on
     * the dropped axis. Every ring needs three vertices.
     */
    public static Polygon project(List<double[]> rings, int axis) {
        LinearRing[] holes = new LinearRing[rings.size() - 1];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = project(rings.get(i + 1), axis);
        }
        return FACTORY.createPolygon(project(rings.get(0), axis), holes);
    }

    private static LinearRing project(double[] ring, int axis) {
        int count = ring.length / 3;
        Coordinate[] closed = new Coordinate[count + 1];
        for (int i = 0; i <= count; i++) {
            int at = 3 * (i % count);
            closed[i] = new Coordinate(ring[at + (axis + 1) % 3], ring[at + (axis + 2) % 3], ring[at + axis]);
        }
        return FACTORY.createLinearRing(closed);
    }
}
