package org.ridgeline.model.roof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;

/**
 * Makes the faces of a roof plan from lines: nodes them, labels each piece that they enclose with a plane, and dissolves
 * the pieces by label. Unlike an {@link Arrangement}, it takes any lines and keeps their coordinates.
 */
public final class PlanOverlay {
    /** The label of a piece that is no part of the building. */
    public static final int OUTSIDE = -1;

    /** Lines nearer than this, in metres, are snapped together; far below the grid on which plans are extruded. */
    public static final double SNAP = 1e-5;

    private PlanOverlay() {}

    /**
     * The faces, in the order of their labels.
     *
     * @param labeller gives a piece's index into the planes, or {@link #OUTSIDE}
     */
    public static List<RoofPlan.Face> faces(
            List<Coordinate[]> lines, List<Plane> planes, ToIntFunction<Polygon> labeller) {
        Map<Integer, List<Polygon>> labelled = new TreeMap<>();
        for (Polygon piece : pieces(lines)) {
            labelled.computeIfAbsent(labeller.applyAsInt(piece), label -> new ArrayList<>())
                    .add(piece);
        }
        labelled.remove(OUTSIDE);
        List<RoofPlan.Face> cells = new ArrayList<>();
        labelled.forEach((label, pieces) -> {
            Geometry joined = CoverageUnion.union(Rings.FACTORY.buildGeometry(pieces));
            for (int i = 0; i < joined.getNumGeometries(); i++) {
                cells.add(new RoofPlan.Face((Polygon) joined.getGeometryN(i), planes.get(label)));
            }
        });
        return straightened(cells);
    }

    public static List<Coordinate[]> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(r -> (r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1)).getCoordinates())
                .toList();
    }

    @SuppressWarnings("unchecked") // JTS has raw collections
    private static Collection<Polygon> pieces(List<Coordinate[]> lines) {
        SnappingNoder noder = new SnappingNoder(SNAP);
        noder.computeNodes(lines.stream()
                .map(line -> new NodedSegmentString(line.clone(), null))
                .toList());
        Set<List<Coordinate>> edges = new LinkedHashSet<>();
        for (SegmentString noded : (Collection<SegmentString>) noder.getNodedSubstrings()) {
            for (int i = 1; i < noded.size(); i++) {
                Coordinate a = noded.getCoordinate(i - 1);
                Coordinate b = noded.getCoordinate(i);
                if (!a.equals2D(b)) {
                    edges.add(a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a));
                }
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        edges.forEach(edge -> polygonizer.add(Rings.FACTORY.createLineString(edge.toArray(Coordinate[]::new))));
        // The polygonizer's order differs from run to run.
        List<Polygon> pieces = new ArrayList<>(polygonizer.getPolygons());
        pieces.forEach(Polygon::normalize);
        pieces.sort(null);
        return pieces;
    }

    /** Without the vertices at which no border bends or meets another. */
    private static List<RoofPlan.Face> straightened(List<RoofPlan.Face> cells) {
        Map<Coordinate, Set<Coordinate>> neighbours = new HashMap<>();
        for (RoofPlan.Face cell : cells) {
            for (Coordinate[] ring : rings(cell.outline())) {
                for (int i = 1; i < ring.length; i++) {
                    neighbours.computeIfAbsent(ring[i], key -> new TreeSet<>()).add(ring[i - 1]);
                    neighbours
                            .computeIfAbsent(ring[i - 1], key -> new TreeSet<>())
                            .add(ring[i]);
                }
            }
        }
        Set<Coordinate> idle = new HashSet<>();
        neighbours.forEach((vertex, around) -> {
            List<Coordinate> ends = List.copyOf(around);
            if (ends.size() == 2 && isBetween(vertex, ends.get(0), ends.get(1))) {
                idle.add(vertex);
            }
        });
        List<RoofPlan.Face> straight = new ArrayList<>();
        for (RoofPlan.Face cell : cells) {
            List<LinearRing> kept = rings(cell.outline()).stream()
                    .map(ring -> without(ring, idle))
                    .toList();
            straight.add(new RoofPlan.Face(
                    Rings.FACTORY.createPolygon(
                            kept.get(0), kept.subList(1, kept.size()).toArray(LinearRing[]::new)),
                    cell.plane()));
        }
        return straight;
    }

    /** By angle, so that a corner stays even if the next vertex is very near to it. */
    private static boolean isBetween(Coordinate vertex, Coordinate a, Coordinate b) {
        double ahead = (vertex.x - a.x) * (b.x - vertex.x) + (vertex.y - a.y) * (b.y - vertex.y);
        double aside = (vertex.x - a.x) * (b.y - vertex.y) - (vertex.y - a.y) * (b.x - vertex.x);
        return Math.abs(aside) < 1e-6 * ahead;
    }

    private static LinearRing without(Coordinate[] ring, Set<Coordinate> idle) {
        List<Coordinate> kept = Arrays.stream(ring)
                .skip(1)
                .filter(vertex -> !idle.contains(vertex))
                .collect(Collectors.toCollection(ArrayList::new));
        if (kept.size() < 3) {
            return Rings.FACTORY.createLinearRing(ring);
        }
        kept.add(kept.get(0));
        return Rings.FACTORY.createLinearRing(kept.toArray(Coordinate[]::new));
    }
}
