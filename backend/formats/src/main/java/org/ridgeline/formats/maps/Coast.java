package org.ridgeline.formats.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.ridgeline.model.geometry.Rings;

/** Makes the sea from a coastline, which has the land on its left. */
final class Coast {
    /** In metres: how far beside the line its sides are looked up. */
    private static final double BESIDE = 0.01;

    private Coast() {}

    /** The lines divide the area into faces, and those that lie mostly to their right are sea. */
    static List<Polygon> sea(List<LineString> coast, Envelope area) {
        if (coast.isEmpty()) {
            return List.of();
        }
        List<Geometry> edges = new ArrayList<>(coast);
        edges.addAll(links(coast, area));
        edges.add(Rings.FACTORY.toGeometry(area).getBoundary());
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(edges));
        List<Polygon> faces = Clipping.polygons(polygonizer.getGeometry(), area);
        List<IndexedPointInAreaLocator> insides =
                faces.stream().map(IndexedPointInAreaLocator::new).toList();
        STRtree index = new STRtree();
        IntStream.range(0, faces.size())
                .forEach(face -> index.insert(faces.get(face).getEnvelopeInternal(), face));
        double[] votes = new double[faces.size()];
        for (LineString line : coast) {
            for (int i = 1; i < line.getNumPoints(); i++) {
                LineSegment segment = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
                for (int right : new int[] {1, -1}) {
                    Coordinate probe = segment.pointAlongOffset(0.5, -right * BESIDE);
                    index.query(new Envelope(probe), item -> {
                        int face = (Integer) item;
                        if (insides.get(face).locate(probe) == Location.INTERIOR) {
                            votes[face] += right * segment.getLength();
                        }
                    });
                }
            }
        }
        return IntStream.range(0, faces.size())
                .filter(face -> votes[face] > BESIDE)
                .mapToObj(faces::get)
                .toList();
    }

    /** An extract may stop short of the area's border. Each loose end is led to the nearest loose start, or out of the area. */
    private static List<LineString> links(List<LineString> coast, Envelope area) {
        List<Coordinate> allStarts =
                coast.stream().map(line -> line.getCoordinateN(0)).toList();
        Set<Coordinate> ends = coast.stream()
                .map(line -> line.getEndPoint().getCoordinate())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Coordinate> starts = new LinkedHashSet<>(allStarts);
        starts.removeAll(ends);
        allStarts.forEach(ends::remove);
        List<LineString> links = new ArrayList<>();
        for (Coordinate end : ends) {
            Coordinate next = starts.stream()
                    .filter(start ->
                            start.distance(end) < start.distance(exit(start, area)) + end.distance(exit(end, area)))
                    .min(Comparator.comparingDouble(end::distance))
                    .orElse(exit(end, area));
            starts.remove(next);
            links.add(Rings.FACTORY.createLineString(new Coordinate[] {end, next}));
        }
        starts.forEach(start -> links.add(Rings.FACTORY.createLineString(new Coordinate[] {start, exit(start, area)})));
        return links;
    }

    /** The nearest place just outside. */
    private static Coordinate exit(Coordinate from, Envelope area) {
        return Stream.of(
                        new Coordinate(area.getMinX() - BESIDE, from.y),
                        new Coordinate(area.getMaxX() + BESIDE, from.y),
                        new Coordinate(from.x, area.getMinY() - BESIDE),
                        new Coordinate(from.x, area.getMaxY() + BESIDE))
                .min(Comparator.comparingDouble(from::distance))
                .orElseThrow();
    }
}
