package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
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

    final List<Route> all = new ArrayList<>();

    /** Whether lights were assumed anywhere. */
    boolean assumesLights;

    private final STRtree crossings = new STRtree();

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
            Optional<? extends Traffic> usual = usualOn(way);
            if (usual.isPresent() && !isGiven(way, usual.get() instanceof RailTraffic, given)) {
                all.add(new Route(way.name(), way.axis(), way.grade() == Grade.BRIDGE, true, usual.get()));
                Coordinate[] corners = way.axis().getCoordinates();
                for (int i = 0;
                        i < corners.length && (way.kind() == WayClass.MAIN_ROAD || way.kind() == WayClass.COLLECTOR);
                        i++) {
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

    private static boolean isGiven(Way way, boolean rail, STRtree given) {
        Envelope box = way.axis().getEnvelopeInternal();
        box.expandBy(SAME_ROAD);
        List<?> found = given.query(box);
        List<LineString> near = found.stream()
                .map(Route.class::cast)
                .filter(route -> route.isRail() == rail)
                .map(Route::axis)
                .toList();
        if (near.isEmpty()) {
            return false;
        }
        Coordinate[] steps = Densifier.densify(way.axis(), 5).getCoordinates();
        return Arrays.stream(steps)
                        .map(Rings.FACTORY::createPoint)
                        .filter(step -> near.stream().anyMatch(axis -> axis.isWithinDistance(step, SAME_ROAD)))
                        .count()
                > 0.7 * steps.length;
    }

    private void apply(TrafficChange change) {
        Geometry place = Rings.FACTORY.createPoint(new Coordinate(change.place()[0], change.place()[1]));
        Route nearest = all.stream()
                .filter(route -> route.axis().isWithinDistance(place, NEAR_ROAD))
                .min(Comparator.comparingDouble(route -> route.axis().distance(place)))
                .orElseThrow(() -> new InputException(
                        RouteFile.subjectOf(change),
                        Message.of("noise.noRoadThere", Quantities.quantity(NEAR_ROAD, 0, "m")),
                        Message.of("noise.putOnRoad")));
        IntStream.range(0, all.size()).forEach(i -> {
            Route route = all.get(i);
            if (route.equals(nearest)
                    || (!route.name().isEmpty()
                            && route.name().equals(nearest.name())
                            && route.isRail() == nearest.isRail()
                            && route.axis().isWithinDistance(place, ALONG_ROAD))) {
                all.set(i, changed(route, change));
            }
        });
    }

    private static Route changed(Route route, TrafficChange change) {
        Message road = Message.of("noise.namedRoad", route.label());
        RouteFile.check(change, road, route.isRail());
        Traffic traffic = route.variant()
                .with(change.vehicles(), change.heavyPercent(), change.speed(), Fields.surface(road, change.surface()));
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
