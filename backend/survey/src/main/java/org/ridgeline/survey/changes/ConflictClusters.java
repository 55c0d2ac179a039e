package org.ridgeline.survey.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Rings;

/** Groups conflicts that lie together in plan, and draws their outlines. */
final class ConflictClusters {
    /** Some conflicts, with an outline that has no part narrower than asked. */
    record Cluster(Polygon outline, List<Conflict> members) {
        /** The area of the cells of a side that hold a member. */
        double covered(double side) {
            return side
                    * side
                    * (double) members.stream()
                            .mapToLong(member -> cell(member, side, 0, 0))
                            .distinct()
                            .count();
        }
    }

    private ConflictClusters() {}

    /**
     * Finds the clusters.
     *
     * @param scale the spacing of their survey, in multiples of the paper's
     * @param link in metres at the paper's spacing: conflicts in neighbouring cells of this side belong together
     * @param narrowest in metres
     */
    static List<Cluster> of(List<Conflict> conflicts, double scale, double link, double narrowest, int fewest) {
        double side = link * scale;
        DisjointSets sets = new DisjointSets(conflicts.size());
        Map<Long, Integer> cells = new HashMap<>();
        for (int i = 0; i < conflicts.size(); i++) {
            Integer same = cells.putIfAbsent(cell(conflicts.get(i), side, 0, 0), i);
            for (int around = 0; around < 9; around++) {
                Integer other =
                        same != null ? same : cells.get(cell(conflicts.get(i), side, around % 3 - 1, around / 3 - 1));
                if (other != null) {
                    sets.join(i, other);
                }
            }
        }
        Map<Integer, List<Conflict>> groups = new TreeMap<>();
        IntStream.range(0, conflicts.size())
                .forEach(i -> groups.computeIfAbsent(sets.find(i), key -> new ArrayList<>())
                        .add(conflicts.get(i)));
        return groups.values().stream()
                .filter(group -> group.size() >= fewest)
                .flatMap(group -> draw(group, side, Evidence.SPACING * scale, narrowest))
                .filter(cluster -> cluster.members().size() >= fewest)
                .toList();
    }

    private static Stream<Cluster> draw(List<Conflict> group, double side, double spacing, double narrowest) {
        Workers.stopIfCancelled();
        Map<Long, Coordinate> thinned = new TreeMap<>();
        group.forEach(conflict ->
                thinned.putIfAbsent(cell(conflict, spacing, 0, 0), new Coordinate(conflict.x(), conflict.y())));
        Geometry hull = ConcaveHull.concaveHullByLength(
                Rings.FACTORY.createMultiPointFromCoords(thinned.values().toArray(Coordinate[]::new)), 2 * side, true);
        // The outermost points lie half a spacing inside the true edge.
        double inset = Math.max(0, narrowest / 2 - spacing / 2);
        Geometry opened = Buffers.mitred(Buffers.mitred(hull, -inset, 1.5), inset + spacing / 2, 1.5);
        List<?> parts = PolygonExtracter.getPolygons(TopologyPreservingSimplifier.simplify(opened, spacing / 2));
        return parts.stream()
                .map(Polygon.class::cast)
                .filter(part -> !part.isEmpty())
                .map(part -> {
                    Predicate<Conflict> inside = inside(part);
                    return new Cluster(part, group.stream().filter(inside).toList());
                });
    }

    static Predicate<Conflict> inside(Geometry area) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        Envelope box = area.getEnvelopeInternal();
        return conflict -> box.contains(conflict.x(), conflict.y())
                && locator.locate(new Coordinate(conflict.x(), conflict.y())) != Location.EXTERIOR;
    }

    private static long cell(Conflict conflict, double side, int east, int north) {
        return ((long) Math.floor(conflict.x() / side) + east) * 1_000_000_007L
                + (long) Math.floor(conflict.y() / side)
                + north;
    }
}
