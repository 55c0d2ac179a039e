package org.ridgeline.formats.geojson;

import static org.ridgeline.model.geometry.Rings.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes the outline of a GeoJSON geometry. It closes open rings and drops heights, and repairs nothing else. */
final class Outlines {
    private static final double FARTHEST = 1e9;

    private Outlines() {}

    /** Throws an IllegalArgumentException, whose message is a sentence for the user, if there is no outline. */
    static Geometry of(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> geometry)) {
            throw new IllegalArgumentException("The footprint has no geometry.");
        }
        List<Polygon> polygons = new ArrayList<>();
        collect(geometry, polygons);
        if (polygons.isEmpty()) {
            throw new IllegalArgumentException(
                    type(geometry).endsWith("polygon")
                            ? "The footprint has fewer than three corners."
                            : "The footprint is a " + geometry.get("type") + ", not a polygon.");
        }
        return polygons.size() == 1 ? polygons.get(0) : FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    private static String type(Map<?, ?> geometry) {
        return String.valueOf(geometry.get("type")).toLowerCase(Locale.ROOT);
    }

    private static void collect(Map<?, ?> geometry, List<Polygon> polygons) {
        switch (type(geometry)) {
            case "polygon" -> addPolygon(list(geometry.get("coordinates")), polygons);
            case "multipolygon" ->
                list(geometry.get("coordinates")).forEach(rings -> addPolygon(list(rings), polygons));
            case "geometrycollection" -> {
                for (Object member : list(geometry.get("geometries"))) {
                    if (member instanceof Map<?, ?> part) {
                        collect(part, polygons);
                    }
                }
            }
            default -> {}
        }
    }

    private static void addPolygon(List<?> rings, List<Polygon> polygons) {
        List<LinearRing> closed = new ArrayList<>();
        for (Object ring : rings) {
            CoordinateList corners = new CoordinateList();
            for (Object position : list(ring)) {
                corners.add(new Coordinate(ordinate(list(position), 0), ordinate(list(position), 1)), false);
            }
            corners.closeRing();
            if (corners.size() >= 4) {
                closed.add(FACTORY.createLinearRing(corners.toCoordinateArray()));
            } else if (closed.isEmpty()) {
                return;
            }
        }
        if (!closed.isEmpty()) {
            polygons.add(FACTORY.createPolygon(closed.remove(0), closed.toArray(LinearRing[]::new)));
        }
    }

    /** Exports from spreadsheets put numbers in quotes. */
    private static double ordinate(List<?> position, int axis) {
        Object value = axis < position.size() ? position.get(axis) : null;
        double number = Double.NaN;
        if (value instanceof Number given) {
            number = given.doubleValue();
        } else if (value instanceof String text && text.matches("\\s*[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?\\s*")) {
            number = Double.parseDouble(text);
        }
        if (!(Math.abs(number) < FARTHEST)) {
            throw new IllegalArgumentException("The footprint has a coordinate that is no usable number.");
        }
        return number;
    }

    private static List<?> list(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw new IllegalArgumentException("The footprint's coordinates are not nested as its type requires.");
    }
}
