package org.ridgeline.formats.vector;

import static org.ridgeline.model.geometry.Rings.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.text.Message;

/** Makes the outline of a GeoJSON geometry. It closes open rings and drops heights, and repairs nothing else. */
public final class Outlines {
    private static final double FARTHEST = 1e9;

    private Outlines() {}

    /** Throws an IllegalArgumentException, whose message is a sentence for the user, if there is no outline. */
    public static Geometry of(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> geometry)) {
            throw new MalformedException(Message.of("formats.footprintNoGeometry"));
        }
        List<Polygon> polygons = new ArrayList<>();
        collect(geometry, polygons);
        if (polygons.isEmpty()) {
            throw new MalformedException(
                    type(geometry).endsWith("polygon")
                            ? Message.of("formats.footprintFewerThan")
                            : Message.of("formats.footprintNotPolygon", JsonText.at(geometry, "type")));
        }
        return polygons.size() == 1 ? polygons.get(0) : FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    /** As {@link #of}, but with points and lines too, and empty where there is nothing. */
    public static Geometry any(@Nullable Object value) {
        return any(value, Outlines::corner);
    }

    /** As {@link #any}, but points and lines keep their heights. */
    public static Geometry raised(@Nullable Object value) {
        return any(value, position -> {
            Coordinate corner = corner(position);
            if (position instanceof Coordinate given) {
                corner.setZ(given.getZ());
            } else if (list(position).size() > 2 && list(position).get(2) instanceof Number height) {
                corner.setZ(height.doubleValue());
            }
            return corner;
        });
    }

    private static Geometry any(@Nullable Object value, Function<@Nullable Object, Coordinate> corner) {
        if (!(value instanceof Map<?, ?> geometry)) {
            return FACTORY.createPolygon();
        }
        if (type(geometry).equals("geometrycollection")) {
            return FACTORY.buildGeometry(JsonText.list(geometry, "geometries").stream()
                    .map(part -> any(part, corner))
                    .toList());
        }
        List<?> parts = JsonText.list(geometry, "coordinates");
        return switch (parts.isEmpty() ? "" : type(geometry)) {
            case "point" -> FACTORY.createPoint(corner.apply(parts));
            case "multipoint" -> FACTORY.createMultiPointFromCoords(corners(parts, corner));
            case "linestring" -> FACTORY.createLineString(corners(parts, corner));
            case "multilinestring" ->
                FACTORY.buildGeometry(parts.stream()
                        .map(line -> FACTORY.createLineString(corners(line, corner)))
                        .toList());
            case "polygon", "multipolygon" -> of(geometry);
            default -> FACTORY.createPolygon();
        };
    }

    /** Polygons by what lies in what: writers are careless of the rings' direction, which ought to tell the holes. */
    public static Geometry nested(List<LinearRing> given) {
        List<LinearRing> rings = new ArrayList<>(given);
        rings.sort(Comparator.comparingDouble(ring -> -Area.ofRing(ring.getCoordinates())));
        List<List<LinearRing>> polygons = new ArrayList<>();
        IdentityHashMap<LinearRing, IndexedPointInAreaLocator> insides = new IdentityHashMap<>();
        for (LinearRing ring : rings) {
            Optional<List<LinearRing>> around = polygons.stream()
                    .filter(polygon -> holds(polygon.get(0), ring, insides)
                            && polygon.stream().skip(1).noneMatch(hole -> holds(hole, ring, insides)))
                    .findFirst();
            around.ifPresentOrElse(polygon -> polygon.add(ring), () -> polygons.add(new ArrayList<>(List.of(ring))));
        }
        return polygons.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.buildGeometry(polygons.stream()
                        .map(polygon -> FACTORY.createPolygon(
                                polygon.get(0), polygon.stream().skip(1).toArray(LinearRing[]::new)))
                        .toList());
    }

    private static boolean holds(
            LinearRing outer, LinearRing inner, IdentityHashMap<LinearRing, IndexedPointInAreaLocator> insides) {
        return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())
                && Arrays.stream(inner.getCoordinates())
                        .allMatch(corner -> insides.computeIfAbsent(outer, IndexedPointInAreaLocator::new)
                                        .locate(corner)
                                != Location.EXTERIOR);
    }

    /** The polygons among some parts; if there are none, the lines; or else the points. */
    public static Geometry highest(List<? extends Geometry> parts) {
        int dimension = parts.stream().mapToInt(Geometry::getDimension).max().orElse(0);
        return FACTORY.buildGeometry(
                parts.stream().filter(part -> part.getDimension() == dimension).toList());
    }

    /** A point or a line, by the number of corners. Nothing, if there are none or one is no place. */
    public static Optional<Geometry> path(List<Coordinate> corners) {
        if (corners.isEmpty() || !corners.stream().allMatch(Coordinate::isValid)) {
            return Optional.empty();
        }
        return Optional.of(
                corners.size() == 1
                        ? FACTORY.createPoint(corners.get(0))
                        : FACTORY.createLineString(corners.toArray(Coordinate[]::new)));
    }

    private static Coordinate[] corners(@Nullable Object positions, Function<@Nullable Object, Coordinate> corner) {
        return list(positions).stream().map(corner).toArray(Coordinate[]::new);
    }

    private static Coordinate corner(@Nullable Object position) {
        List<?> ordinates = position instanceof Coordinate given ? List.of(given.x, given.y) : list(position);
        return new Coordinate(ordinate(ordinates, 0), ordinate(ordinates, 1));
    }

    private static String type(Map<?, ?> geometry) {
        return String.valueOf(JsonText.at(geometry, "type")).toLowerCase(Locale.ROOT);
    }

    private static void collect(Map<?, ?> geometry, List<Polygon> polygons) {
        switch (type(geometry)) {
            case "polygon" -> addPolygon(list(JsonText.at(geometry, "coordinates")), polygons);
            case "multipolygon" ->
                list(JsonText.at(geometry, "coordinates")).forEach(rings -> addPolygon(list(rings), polygons));
            case "geometrycollection" -> {
                for (Object member : list(JsonText.at(geometry, "geometries"))) {
                    if (member instanceof Map<?, ?> part) {
                        collect(part, polygons);
                    }
                }
            }
            default -> {}
        }
    }

    private static void addPolygon(List<?> rings, List<Polygon> polygons) {
        polygon(rings.stream()
                        .map(ring -> List.of(corners(ring, Outlines::corner)))
                        .toList())
                .ifPresent(polygons::add);
    }

    /** From an outline and its holes. Nothing, if the outline has fewer than three corners. */
    public static Optional<Polygon> polygon(List<List<Coordinate>> rings) {
        List<LinearRing> closed = new ArrayList<>();
        for (List<Coordinate> ring : rings) {
            CoordinateList corners = new CoordinateList(ring.toArray(Coordinate[]::new), false);
            corners.closeRing();
            if (corners.size() >= 4 && corners.stream().allMatch(Coordinate::isValid)) {
                closed.add(FACTORY.createLinearRing(corners.toCoordinateArray()));
            } else if (closed.isEmpty()) {
                break;
            }
        }
        return closed.isEmpty()
                ? Optional.empty()
                : Optional.of(FACTORY.createPolygon(closed.remove(0), closed.toArray(LinearRing[]::new)));
    }

    /** Exports from spreadsheets put numbers in quotes. */
    private static double ordinate(List<?> position, int axis) {
        Object value = axis < position.size() ? position.get(axis) : null;
        double number = JsonText.number(value);
        if (!(Math.abs(number) < FARTHEST)) {
            throw new MalformedException(Message.of("formats.footprintCoordinateNo", JsonText.doubt(value)));
        }
        return number;
    }

    private static List<?> list(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw new MalformedException(Message.of("formats.footprintsCoordinatesNot"));
    }
}
