package org.ridgeline.analysis.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** Tells which boxes can stand between an area and the sky. */
final class Skyline {
    /** In metres: what is this near always counts, as homes at an area's edge are tested whole. */
    private static final double NEAR = 60;

    /** Its rise per metre, and its level unit vector. */
    private record Direction(double slope, double east, double north) {}

    private final Geometry area;
    private final Envelope box;
    private final double low;
    private final @Nullable List<Direction> directions;

    /** Without a sky, light may come from anywhere. */
    Skyline(Geometry area, Ground ground, @Nullable Sky sky) {
        this.area = area;
        box = area.getEnvelopeInternal();
        low = ground.lowestIn(box);
        directions = sky == null ? null : directionsOf(sky);
    }

    private static List<Direction> directionsOf(Sky sky) {
        double[] d = sky.directions();
        return IntStream.range(0, sky.size())
                .mapToObj(k -> {
                    double level = Math.max(1e-9, Math.hypot(d[3 * k], d[3 * k + 1]));
                    return new Direction(d[3 * k + 2] / level, d[3 * k] / level, d[3 * k + 1] / level);
                })
                .sorted(Comparator.comparingDouble(Direction::slope))
                .toList();
    }

    /** Whether a ray from the area can meet a box. Rays lower than {@code altitude} degrees are taken as that high. */
    boolean mayMeet(Bounds obstacle, double altitude) {
        Envelope extent = obstacle.envelope();
        double least = Math.max(1e-6, Math.tan(Math.toRadians(altitude)));
        double rise = Math.max(0, obstacle.maxZ() - low);
        double distance = extent.distance(box);
        if (directions == null) {
            double reach = 1 + rise / least;
            return distance <= reach && area.isWithinDistance(Rings.FACTORY.toGeometry(extent), reach);
        } else if (distance <= NEAR) {
            return true;
        }
        // Rays from all over the area meet the box if one from its middle meets the box grown by the area.
        extent.expandBy(box.getWidth() / 2 + 1, box.getHeight() / 2 + 1);
        RectangleLineIntersector grown = new RectangleLineIntersector(extent);
        Coordinate middle = box.centre();
        for (Direction way : directions) {
            double reach = rise / Math.max(way.slope, least);
            if (reach < distance) {
                return false;
            } else if (grown.intersects(
                    middle, new Coordinate(middle.x + reach * way.east, middle.y + reach * way.north))) {
                return true;
            }
        }
        return false;
    }
}
