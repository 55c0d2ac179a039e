package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.analysis.noise.emission.Junction;
import org.ridgeline.analysis.noise.emission.RailTraffic;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.analysis.noise.emission.Traffic;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** The roads and tracks of a study: those of its file, and those of the ground cover that the file does not stand for. */
final class Routes {
    /** In metres: a way that mostly lies this near to a file's line is the same road. */
    private static final double SAME_ROAD = 12;

    /** In metres: how far from its road a count or a change may be put, and how far along a named road it holds. */
    static final double NEAR_ROAD = 30;

    private static final double ALONG_ROAD = 500;

    /** In metres: the steps in which a way is held against the file, how much nearer a track must be than a road, and how far apart two carriageways may lie. */
    private static final double STEP = 5;

    private static final double TRACK_IN_STREET = 5;
    private static final double CARRIAGEWAYS = 35;

    final List<Route> all = new ArrayList<>();

    /** Whether lights were assumed anywhere. */
    boolean assumesLights;

    private final STRtree crossings = new STRtree();

    /** By their ends. */
    private final Map<Coordinate, List<Route>> bridges = new HashMap<>();

    /** Those that reach into an area. Throws at traffic figures that are missing or absurd. */
    Routes(Study study, Envelope area) {
        RouteFile file = new RouteFile(study.inputs().features("roads"));
        file.routes.stream()
                .filter(route -> area.intersects(route.axis().getEnvelopeInternal()))
                .forEach(all::add);
        List<RouteFile.Crossing> junctions = new ArrayList<>(file.crossings);
        if (study.values().text("otherRoads").equals("estimate")) {
            addWays(study.city().model().cover().ways().in(area), junctions);
        }
        junctions.forEach(junction -> crossings.insert(new Envelope(junction.place()), junction));
        crossings.build();
        Stream.concat(file.counts.stream(), study.variant().traffic().stream())
                .filter(change -> area.contains(change.place()[0], change.place()[1]))
                .sorted(Comparator.comparing(change -> !change.counted()))
                .forEachOrdered(this::apply);
        all.stream()
                .filter(Route::bridge)
                .forEach(bridge -> Stream.of(
                                bridge.axis().getStartPoint(), bridge.axis().getEndPoint())
                        .forEach(end -> bridges.computeIfAbsent(end.getCoordinate(), key -> new ArrayList<>())
                                .add(bridge)));
    }

    /** The nearest junction that changes the traffic's sound at a place. */
    Junction junctionAt(Coordinate place) {
        Envelope near = new Envelope(place);
        near.expandBy(Junction.REACH);
        List<?> found = crossings.query(near);
        return found.stream()
                .map(RouteFile.Crossing.class::cast)
                .min(Comparator.comparingDouble(junction -> junction.place().distance(place)))
                .map(junction -> new Junction(
                        junction.roundabout(),
                        Math.round(5 * (1 - junction.place().distance(place) / Junction.REACH)) / 5.0))
                .filter(junction -> junction.nearness() > 0)
                .orElse(Junction.NONE);
    }

    /** Lights are assumed where three arms of through roads meet, unless the file names the junctions. */
    private void addWays(List<Way> ways, List<RouteFile.Crossing> junctions) {
        STRtree given = new STRtree();
        all.forEach(route -> given.insert(route.axis().getEnvelopeInternal(), route));
        Map<Coordinate, Integer> arms = new HashMap<>();
        for (Way way : ways) {
            usualOn(way)
                    .ifPresent(usual -> notGiven(way, usual instanceof RailTraffic, given)
                            .forEach(axis ->
                                    all.add(new Route(way.name(), axis, way.grade() == Grade.BRIDGE, true, usual))));
            if (way.grade() != Grade.TUNNEL && (way.kind() == WayClass.MAIN_ROAD || way.kind() == WayClass.COLLECTOR)) {
                Coordinate[] corners = way.axis().getCoordinates();
                for (int i = 0; i < corners.length; i++) {
                    arms.merge(corners[i], i == 0 || i == corners.length - 1 ? 1 : 2, Integer::sum);
                }
            }
        }
        if (junctions.isEmpty()) {
            arms.keySet().stream()
                    .filter(place -> arms.getOrDefault(place, 0) >= 3)
                    .sorted()
                    .forEach(place -> junctions.add(new RouteFile.Crossing(place, false)));
            assumesLights = !junctions.isEmpty();
        }
    }

    /** Nothing for a way without motor traffic, or in a tunnel. On a track, no train runs until one is given. */
    static Optional<? extends Traffic> usualOn(Way way) {
        if (way.grade() == Grade.TUNNEL) {
            return Optional.empty();
        }
        return switch (way.kind()) {
            case TRAM -> Optional.of(RailTraffic.Train.TRAM.idle());
            case RAIL -> Optional.of(RailTraffic.Train.PASSENGER.idle());
            default -> RoadTraffic.usual(way.kind());
        };
    }

    /** The parts of a way that no line of the file runs along. One that only crosses it takes nothing away. */
    private static List<LineString> notGiven(Way way, boolean rail, STRtree given) {
        Envelope box = way.axis().getEnvelopeInternal();
        box.expandBy(SAME_ROAD);
        List<?> found = given.query(box);
        List<LineString> near = found.stream()
                .map(Route.class::cast)
                .filter(route -> route.isRail() == rail)
                .map(Route::axis)
                .toList();
        if (near.isEmpty()) {
            return List.of(way.axis());
        }
        LengthIndexedLine line = new LengthIndexedLine(way.axis());
        double length = way.axis().getLength();
        int steps = (int) Math.ceil(length / STEP);
        BitSet taken = new BitSet();
        for (int step = 0; step < steps; step++) {
            Geometry middle = Rings.FACTORY.createPoint(line.extractPoint(length * (step + 0.5) / steps));
            taken.set(step, near.stream().anyMatch(axis -> axis.isWithinDistance(middle, SAME_ROAD)));
        }
        for (int from = taken.nextSetBit(0); from >= 0; from = taken.nextSetBit(from + 1)) {
            int to = taken.nextClearBit(from);
            if ((to - from) * STEP < 3 * SAME_ROAD && to - from < 0.7 * steps) {
                taken.clear(from, to);
            }
            from = to;
        }
        List<LineString> left = new ArrayList<>();
        for (int from = taken.nextClearBit(0); from < steps; ) {
            int to = taken.nextSetBit(from) < 0 ? steps : taken.nextSetBit(from);
            left.add((LineString) line.extractLine(length * from / steps, length * to / steps));
            from = to == steps ? steps : taken.nextClearBit(to);
        }
        return left;
    }

    /** A track counts as so much further away, as a click on a street with a tram means the street. */
    static double remoteness(LineString axis, boolean rail, Geometry place) {
        return axis.distance(place) + (rail ? TRACK_IN_STREET : 0);
    }

    /** The elevation of a bridge's deck at an end of its way: that of the ground, or between the ends of the ways that go on. */
    double deckAt(Route bridge, Coordinate end, ToDoubleFunction<Coordinate> ground) {
        double[] here = abutment(bridge, end, ground);
        double[] other = abutment(bridge, otherEnd(bridge, end), ground);
        return here[0]
                + (other[0] - here[0]) * here[1] / (here[1] + bridge.axis().getLength() + other[1]);
    }

    /** The ground's elevation where a bridge ends beyond an end of one of its ways, and how far away that is. */
    private double[] abutment(Route first, Coordinate start, ToDoubleFunction<Coordinate> ground) {
        Set<Route> passed = new HashSet<>(Set.of(first));
        Coordinate end = start;
        double distance = 0;
        while (true) {
            Optional<Route> next = bridges.getOrDefault(end, List.of()).stream()
                    .filter(passed::add)
                    .findFirst();
            if (next.isEmpty()) {
                return new double[] {ground.applyAsDouble(end), distance};
            }
            distance += next.get().axis().getLength();
            end = otherEnd(next.get(), end);
        }
    }

    private static Coordinate otherEnd(Route route, Coordinate end) {
        Coordinate start = route.axis().getCoordinateN(0);
        return start.equals2D(end) ? route.axis().getEndPoint().getCoordinate() : start;
    }

    private void apply(TrafficChange change) {
        Geometry place = Rings.FACTORY.createPoint(new Coordinate(change.place()[0], change.place()[1]));
        Route nearest = all.stream()
                .filter(route -> route.axis().isWithinDistance(place, NEAR_ROAD))
                .min(Comparator.comparingDouble(route -> remoteness(route.axis(), route.isRail(), place)))
                .orElseThrow(() -> new InputException(
                        RouteFile.subjectOf(change),
                        Message.of("noise.noRoadThere", Quantities.quantity(NEAR_ROAD, 0, "m")),
                        Message.of("noise.putOnRoad")));
        List<Route> road = all.stream()
                .filter(route -> route.equals(nearest)
                        || (!route.name().isEmpty()
                                && route.name().equals(nearest.name())
                                && route.isRail() == nearest.isRail()
                                && (route.isRail()
                                        || !route.estimated()
                                        || !nearest.estimated()
                                        || route.given().equals(nearest.given()))
                                && route.axis().isWithinDistance(place, ALONG_ROAD)))
                .toList();
        all.replaceAll(route -> road.contains(route) ? changed(route, change, sideBySide(route, road)) : route);
    }

    /** How many carriageways or tracks share a count at the middle of one: it, and those that pass beside it there. */
    private static long sideBySide(Route route, List<Route> road) {
        Coordinate middle =
                new LengthIndexedLine(route.axis()).extractPoint(route.axis().getLength() / 2);
        return road.stream()
                .filter(other -> {
                    LengthIndexedLine line = new LengthIndexedLine(other.axis());
                    double at = line.project(middle);
                    return other.equals(route)
                            || (at > 0
                                    && at < line.getEndIndex()
                                    && line.extractPoint(at).distance(middle) < CARRIAGEWAYS
                                    && Math.abs(Math.cos(heading(other, at)
                                                    - heading(
                                                            route, route.axis().getLength() / 2)))
                                            > 0.9);
                })
                .count();
    }

    private static double heading(Route route, double at) {
        LengthIndexedLine line = new LengthIndexedLine(route.axis());
        return Angle.angle(line.extractPoint(Math.max(0, at - 1)), line.extractPoint(at + 1));
    }

    private static Route changed(Route route, TrafficChange change, long shared) {
        Message road = Message.of("noise.namedRoad", route.label());
        RouteFile.check(change, road, route.isRail());
        Traffic traffic = route.variant()
                .with(
                        change.vehicles() == null ? null : change.vehicles() / shared,
                        change.heavyPercent(),
                        change.speed(),
                        Fields.surface(road, change.surface()));
        return new Route(
                route.name(),
                route.axis(),
                route.bridge(),
                route.estimated() && !(change.counted() && change.vehicles() != null),
                route.given(),
                change.counted() ? traffic : route.today(),
                traffic);
    }
}
