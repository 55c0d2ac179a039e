package org.ridgeline.model.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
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

    /**
     * Whether, seen along an axis, the ring is convex or a skyline over its last edge: a quick proof that it is
     * simple, which holds for most walls and roofs. A ring that fails may still be simple.
     */
    public static boolean isPlainlySimple(double[] ring, int axis) {
        return isConvex(ring, axis) || (axis != 2 && standsOnItsLastEdge(ring, 1 - axis));
    }

    /** Whether, seen along an axis, the ring turns the same way at every vertex, and goes round once. */
    public static boolean isConvex(double[] ring, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double sense = 0;
        int reversals = 0;
        for (int a = 0; a < ring.length; a += 3) {
            int b = (a + 3) % ring.length;
            int c = (a + 6) % ring.length;
            double turn = (ring[b + u] - ring[a + u]) * (ring[c + v] - ring[b + v])
                    - (ring[b + v] - ring[a + v]) * (ring[c + u] - ring[b + u]);
            if (Math.abs(turn) < 1e-8 || turn * sense < 0) {
                return false;
            }
            sense = turn;
            reversals += (ring[b + u] > ring[a + u]) != (ring[c + u] > ring[b + u]) ? 1 : 0;
        }
        return reversals == 2;
    }

    private static boolean standsOnItsLastEdge(double[] ring, int along) {
        int last = ring.length - 3;
        double sense = ring[last + along] - ring[along];
        double base = Math.max(ring[2], ring[last + 2]);
        for (int b = 3; b <= last; b += 3) {
            double step = (ring[b + along] - ring[b - 3 + along]) * sense;
            boolean foldsBack = b > 3
                    && step == 0
                    && ring[b - 3 + along] == ring[b - 6 + along]
                    && (ring[b + 2] - ring[b - 1]) * (ring[b - 1] - ring[b - 4]) <= 0;
            if (step < 0 || foldsBack || (b < last && ring[b + 2] <= base)) {
                return false;
            }
        }
        return sense != 0;
    }

    /**
     * Sorts rings that do not cross into polygons, as seen from above.
     *
     * @param sense 1 if outer rings run anticlockwise and holes clockwise, -1 for the reverse
     */
    public static List<List<double[]>> nest(List<double[]> rings, int sense) {
        if (rings.size() == 1) {
            return List.of(rings);
        }
        List<List<double[]>> polygons = new ArrayList<>();
        List<double[]> holes = new ArrayList<>();
        for (double[] ring : rings) {
            if (sense * areaVector(List.of(ring))[2] > 0) {
                polygons.add(new ArrayList<>(List.of(ring)));
            } else {
                holes.add(ring);
            }
        }
        polygons.sort(Comparator.comparingDouble(polygon -> sense * areaVector(polygon)[2]));
        for (double[] hole : holes) {
            for (List<double[]> polygon : polygons) {
                if (contains(polygon.get(0), (hole[0] + hole[3]) / 2, (hole[1] + hole[4]) / 2)) {
                    polygon.add(hole);
                    break;
                }
            }
        }
        return polygons;
    }

    /** Whether a place lies inside the ring, as seen from above. */
    public static boolean contains(double[] ring, double x, double y) {
        return contains(ring, 2, x, y);
    }

    /** Whether a place lies inside the ring as seen along an axis; x and y are on the two axes that follow it. */
    public static boolean contains(double[] ring, int axis, double x, double y) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        boolean inside = false;
        for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
            if ((ring[a + v] > y) != (ring[b + v] > y)
                    && x
                            < ring[a + u]
                                    + (y - ring[a + v]) / (ring[b + v] - ring[a + v]) * (ring[b + u] - ring[a + u])) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** A polygon's rings at one height, facing up, without repeated vertices. */
    public static List<double[]> of(Polygon polygon, double z) {
        List<double[]> rings = new ArrayList<>();
        for (int r = 0; r <= polygon.getNumInteriorRing(); r++) {
            Coordinate[] corners = CoordinateArrays.removeRepeatedPoints(
                    (r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1)).getCoordinates());
            int count = Math.max(0, corners.length - 1);
            boolean forward = Orientation.isCCWArea(corners) == (r == 0);
            double[] ring = new double[3 * count];
            for (int i = 0; i < count; i++) {
                Coordinate corner = corners[forward ? i : count - i];
                ring[3 * i] = corner.x;
                ring[3 * i + 1] = corner.y;
                ring[3 * i + 2] = z;
            }
            rings.add(ring);
        }
        return rings;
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
