package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;

/** The town's map, in metres from the market square: its streets joined into one network, its river, and its green. */
final class StreetPlan {
    private static final double WIDTH = 7;

    /** In metres: a dead end is joined to another street that is at most this far away. */
    private static final double LONGEST_LINK = 100;

    private static final double HALF_BRIDGE = 20;

    private final List<Way> ways = new ArrayList<>();
    private final List<Footprint> areas = new ArrayList<>();

    /** A piece that is there already, from the block across the street, is not added again. */
    void street(String name, Vector2D from, Vector2D to, double width) {
        LineString axis = line(from, to);
        if (ways.stream().noneMatch(way -> way.axis().equalsTopo(axis))) {
            ways.add(new Way(
                    width > WIDTH + 2 ? WayClass.COLLECTOR : WayClass.STREET, axis, width - 2, Grade.GROUND, name));
        }
    }

    void area(String kind, String name, Geometry outline) {
        areas.add(new Footprint("", outline, new TreeMap<>(Map.of("class", kind, "name", name)), null));
    }

    /** Leads a street from a place southward over the river, and out of the town. */
    void crossRiver(String name, Vector2D from) {
        double river = Landscape.riverY(from.getX());
        Vector2D north = new Vector2D(from.getX(), river + HALF_BRIDGE);
        Vector2D south = new Vector2D(from.getX(), river - HALF_BRIDGE);
        street(name, from, north, WIDTH + 3);
        ways.add(new Way(WayClass.COLLECTOR, line(north, south), WIDTH + 1, Grade.BRIDGE, name));
        street(name, south, new Vector2D(from.getX(), Landscape.AREA.getMinY()), WIDTH + 3);
    }

    /** Joins each dead end to the nearest other street that can be reached between the buildings. */
    void joinEnds(Geometry buildings) {
        for (Way way : List.copyOf(ways)) {
            for (Point end : List.of(way.axis().getStartPoint(), way.axis().getEndPoint())) {
                if (ways.stream()
                                .filter(other -> other.axis().isWithinDistance(end, 1))
                                .count()
                        == 1) {
                    ways.stream()
                            .filter(other -> !other.name().equals(way.name()))
                            .map(other -> Rings.FACTORY.createLineString(DistanceOp.nearestPoints(end, other.axis())))
                            .filter(link -> link.getLength() < LONGEST_LINK)
                            .sorted(Comparator.comparingDouble(LineString::getLength))
                            .filter(link -> !buildings.isWithinDistance(link, WIDTH / 2))
                            .findFirst()
                            .ifPresent(link ->
                                    ways.add(new Way(WayClass.STREET, link, WIDTH - 2, Grade.GROUND, way.name())));
                }
            }
        }
    }

    boolean isPaved(Point place) {
        return ways.stream().anyMatch(way -> way.axis().isWithinDistance(place, way.width() / 2 + 1));
    }

    /** As a town's GIS would hold it, with the market square at a place. */
    List<Footprint> features(double x, double y) {
        AffineTransformation move = AffineTransformation.translationInstance(x, y);
        List<Footprint> features = new ArrayList<>();
        Stream.concat(areas.stream(), ways.stream().map(StreetPlan::feature))
                .forEach(each -> features.add(new Footprint(
                        "m" + (features.size() + 1), move.transform(each.outline()), each.attributes(), null)));
        return features;
    }

    private static Footprint feature(Way way) {
        return new Footprint(
                "",
                way.axis(),
                new TreeMap<>(Map.of(
                        "class",
                        way.kind() == WayClass.STREET ? "street" : "main road",
                        "name",
                        way.name(),
                        "width",
                        way.width(),
                        "bridge",
                        way.grade() == Grade.BRIDGE ? "yes" : "no")),
                null);
    }

    private static LineString line(Vector2D from, Vector2D to) {
        return Rings.FACTORY.createLineString(new Coordinate[] {from.toCoordinate(), to.toCoordinate()});
    }
}
