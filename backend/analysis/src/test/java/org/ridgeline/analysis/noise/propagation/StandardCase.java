package org.ridgeline.analysis.noise.propagation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.ridgeline.model.geometry.Rings;

/** A scene of ISO/TR 17534-4 on its exact geometry, turned by an angle. */
final class StandardCase implements Soil {
    private static final long serialVersionUID = 1L;

    private final transient JsonNode scene;
    private final double turn;
    private final List<Polygon> triangles = new ArrayList<>();
    private final List<Polygon> zones = new ArrayList<>();

    StandardCase(JsonNode scene, double turn) {
        this.scene = scene;
        this.turn = turn;
        scene.get("terrain_triangles").forEach(corners -> triangles.add(polygon(corners)));
        scene.get("ground_zones").forEach(zone -> zones.add(polygon(zone.get("polygon"))));
    }

    static double[] numbers(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    /** The A-weighted level of each band, with favourable air half of the time. */
    double[] levels() {
        List<Obstacle> obstacles = new ArrayList<>();
        for (JsonNode wall : scene.get("walls")) {
            double[] top = DoubleStream.concat(
                            Arrays.stream(xyz(wall.get("top").get(0))),
                            Arrays.stream(xyz(wall.get("top").get(1))))
                    .toArray();
            obstacles.add(new Obstacle(List.of(top), false, reflectance(wall), States.BOTH));
        }
        for (JsonNode block : scene.get("buildings")) {
            obstacles.add(new Obstacle(
                    Rings.of(
                            polygon(block.get("footprint")), block.get("roof_z").asDouble()),
                    true,
                    reflectance(block),
                    States.BOTH));
        }
        Emitter source =
                new Emitter(xyz(scene.get("source")), 0, scene.get("source_g").asDouble(), Emitter.Directivity.EVEN, 1);
        Soundscape scape = new Soundscape(
                obstacles,
                this,
                List.of(source),
                new Soundscape.Settings(
                        1500,
                        scene.get("reflection_order").asInt(),
                        scene.get("lateral_diffraction").asBoolean(),
                        Bands.air(10, 70),
                        false));
        double[] ear = xyz(scene.get("receiver"));
        double[] power = Bands.weighted(numbers(scene.get("source_power")));
        return Arrays.stream(new Tracer(scape, new Walls(obstacles, this))
                        .trace(new Receiver(ear[0], ear[1], new double[] {ear[2]}, false))
                        .heard(0, false, (emitter, variant) -> power, new double[] {0.5}))
                .map(Bands::decibels)
                .toArray();
    }

    private static double[] reflectance(JsonNode obstacle) {
        return obstacle.get("absorption").isNull()
                ? new double[Bands.COUNT]
                : Arrays.stream(numbers(obstacle.get("absorption")))
                        .map(share -> 1 - share)
                        .toArray();
    }

    private double[] xyz(JsonNode place) {
        double x = place.get(0).asDouble();
        double y = place.get(1).asDouble();
        return new double[] {
            500_000 + x * Math.cos(turn) - y * Math.sin(turn),
            5_400_000 + x * Math.sin(turn) + y * Math.cos(turn),
            place.path(2).asDouble()
        };
    }

    private Polygon polygon(JsonNode corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(ring, i -> {
            double[] corner = xyz(corners.get(i % corners.size()));
            return new Coordinate(corner[0], corner[1], corner[2]);
        });
        return Rings.FACTORY.createPolygon(ring);
    }

    @Override
    public double heightAt(double x, double y) {
        Coordinate place = new Coordinate(x, y);
        return triangles.stream()
                .filter(triangle -> triangle.isWithinDistance(Rings.FACTORY.createPoint(place), 1e-6))
                .map(Polygon::getCoordinates)
                .mapToDouble(corners -> Triangle.interpolateZ(place, corners[0], corners[1], corners[2]))
                .findFirst()
                .orElse(0);
    }

    @Override
    public double softnessAt(double x, double y) {
        double softness = scene.get("default_g").asDouble();
        for (int i = 0; i < zones.size(); i++) {
            if (zones.get(i).intersects(Rings.FACTORY.createPoint(new Coordinate(x, y)))) {
                softness = scene.get("ground_zones").get(i).get("g").asDouble();
            }
        }
        return softness;
    }

    @Override
    public void heights(double x, double y, double east, double north, double length, boolean exact, Sink sink) {
        crossings(triangles, x, y, east, north, length)
                .forEach(at -> sink.accept(at, heightAt(x + at * east, y + at * north)));
    }

    @Override
    public void softness(double x, double y, double east, double north, double length, boolean exact, Sink sink) {
        Set<Double> ends = crossings(zones, x, y, east, north, length);
        ends.add(length);
        double from = 0;
        for (double to : ends) {
            sink.accept(to, softnessAt(x + (from + to) / 2 * east, y + (from + to) / 2 * north));
            from = to;
        }
    }

    private static Set<Double> crossings(
            List<Polygon> areas, double x, double y, double east, double north, double length) {
        Coordinate start = new Coordinate(x, y);
        Geometry line = Rings.FACTORY.createLineString(
                new Coordinate[] {start, new Coordinate(x + length * east, y + length * north)});
        TreeSet<Double> found = new TreeSet<>();
        areas.stream()
                .flatMap(area ->
                        Arrays.stream(area.getBoundary().intersection(line).getCoordinates()))
                .map(start::distance)
                .filter(at -> at > 0.01 && at < length - 0.01)
                .forEach(found::add);
        return found;
    }
}
