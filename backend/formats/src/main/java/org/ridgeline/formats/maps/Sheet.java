package org.ridgeline.formats.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Rings;

/** The area that a map is drawn on. It takes geometries in the map's system, and passes on valid features in the city's, cut to size. */
public final class Sheet {
    /** In metres. */
    private static final double MARGIN = 100;

    private static final double LEAST_AREA = 0.01;
    private static final double WIDEST_WAY = 500;
    private static final double USUAL_TREE = 10;
    private static final double TALLEST_TREE = 100;
    private static final int LONGEST_NAME = 200;
    private static final int STEPS = 16;

    private final Envelope area;
    private final Envelope own;
    private final Transform toCity;
    private final Transform toMap;
    private final CoverArea.Origin origin;
    private final Consumer<GroundFeature> sink;
    private final boolean isOutskirts;
    private boolean met;

    public Sheet(
            CoordinateSystem map,
            CoordinateSystem city,
            Envelope area,
            CoverArea.Origin origin,
            Consumer<GroundFeature> sink) {
        isOutskirts = false;
        this.area = area;
        this.origin = origin;
        this.sink = sink;
        toCity = map.transformTo(city);
        toMap = city.transformTo(map);
        own = around(MARGIN);
    }

    private Sheet(Sheet inner) {
        isOutskirts = true;
        area = inner.area.copy();
        area.expandBy(Outlying.REACH);
        origin = inner.origin;
        sink = feature -> {
            if (!inner.area.contains(feature.box())) {
                Outlying.of(feature).forEach(inner.sink);
            }
        };
        toCity = inner.toCity;
        toMap = inner.toMap;
        own = around(MARGIN);
    }

    /** The sheet around this one, which passes on only {@link Outlying} features. */
    Sheet outskirts() {
        return new Sheet(this);
    }

    /** A box in the map's system that holds the area and some metres more. */
    Envelope around(double metres) {
        Envelope wider = new Envelope(area);
        wider.expandBy(metres);
        return transformed(wider, toMap);
    }

    /** The box around a box in another system, as far as that can express it. */
    public static Envelope transformed(Envelope box, Transform transform) {
        Envelope around = new Envelope();
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; j <= STEPS; j++) {
                double[] place = transform.apply(
                        box.getMinX() + box.getWidth() * i / STEPS, box.getMinY() + box.getHeight() * j / STEPS);
                if (Double.isFinite(place[0] + place[1])) {
                    around.expandToInclude(place[0], place[1]);
                }
            }
        }
        return around;
    }

    /** Whether a geometry may show on it. */
    boolean meets(Geometry geometry) {
        boolean meets = own.intersects(geometry.getEnvelopeInternal());
        met |= meets;
        return meets;
    }

    /** Whether anything has come near it. */
    public boolean isMet() {
        return met;
    }

    void area(CoverClass kind, Geometry outline, Grade grade) {
        polygons(outline).forEach(polygon -> sink.accept(new CoverArea(kind, polygon, grade, origin)));
    }

    /** A width that is NaN or absurd gives way to that of the class. */
    void way(WayClass kind, Geometry axis, double width, Grade grade, String name) {
        double metres = width >= 0.3 && width <= (kind.cover() == CoverClass.WATER ? WIDEST_WAY : WIDEST_WAY / 10)
                ? width
                : kind.usualWidth();
        lines(axis).forEach(line -> sink.accept(new Way(kind, line, metres, grade, tidy(name))));
    }

    /** The sea, from lines that have it on their right. The outskirts get none beyond the map's {@code extent}. */
    void sea(List<LineString> coast, Envelope extent) {
        Envelope known =
                isOutskirts ? transformed(extent.intersection(own), toCity).intersection(area) : area;
        Coast.sea(known.getArea() > 0 ? coast : List.of(), known)
                .forEach(polygon -> sink.accept(new CoverArea(CoverClass.WATER, polygon, Grade.GROUND, origin)));
    }

    void name(PlaceName.Kind kind, String name, Geometry where) {
        if (!tidy(name).isEmpty()) {
            places(where).forEach(at -> sink.accept(new PlaceName(kind, tidy(name), at.x, at.y)));
        }
    }

    /** Names an area, if it is of a class whose names a map shows. */
    void name(CoverClass cover, String name, Geometry outline) {
        switch (cover) {
            case WATER -> name(PlaceName.Kind.WATER, name, outline);
            case GRASS, WOOD -> name(PlaceName.Kind.PARK, name, outline);
            case ROAD, SQUARE, FOOTWAY, CYCLEWAY -> name(PlaceName.Kind.STREET, name, outline);
            default -> {}
        }
    }

    void address(String street, String number, String town, Coordinate at) {
        if (!number.isBlank()) {
            sink.accept(Address.of(street, number, town, at.x, at.y, null));
        }
    }

    /** Its sizes are in metres, or NaN. */
    void tree(Geometry where, double height, double crown) {
        double radius = crown >= 1 && crown <= 50 ? crown / 2 : Double.NaN;
        double tall =
                height >= 1 && height <= TALLEST_TREE ? height : radius > 0 ? Math.min(30, 3 * radius) : USUAL_TREE;
        places(where)
                .forEach(at -> sink.accept(new Tree(at.x, at.y, 0, tall / 4, tall, radius > 0 ? radius : 0.3 * tall)));
    }

    /** Trees at even steps of about some metres along lines. */
    void treeRow(Geometry row, double step) {
        for (LineString line : lines(row)) {
            LengthIndexedLine along = new LengthIndexedLine(line);
            long count = Math.max(1, Math.round(line.getLength() / step));
            for (int i = 0; i <= count; i++) {
                Coordinate at = along.extractPoint(line.getLength() * i / count);
                sink.accept(new Tree(at.x, at.y, 0, USUAL_TREE / 4, USUAL_TREE, 0.3 * USUAL_TREE));
            }
        }
    }

    /** Each point, or else one place on what shows of a line or a polygon, in the city's system. */
    List<Coordinate> places(Geometry where) {
        if (isOutskirts) {
            return List.of();
        } else if (where.getDimension() == 0) {
            return Arrays.stream(toCity.apply(where).getCoordinates())
                    .filter(area::contains)
                    .toList();
        }
        Geometry shown = Rings.FACTORY.buildGeometry(where.getDimension() == 2 ? polygons(where) : lines(where));
        return shown.isEmpty() ? List.of() : List.of(shown.getInteriorPoint().getCoordinate());
    }

    /** In the city's system, and in their own direction. */
    List<LineString> lines(Geometry geometry) {
        List<LineString> lines = new ArrayList<>();
        for (Object line : LineStringExtracter.getLines(geometry)) {
            for (LineString near : Clipping.line((LineString) line, own)) {
                lines.addAll(Clipping.line((LineString) toCity.apply(near), area));
            }
        }
        return lines;
    }

    private List<Polygon> polygons(Geometry geometry) {
        // What reaches far is cut first, as the city's system may not hold there.
        List<Polygon> near = toCity.isIdentity() ? Clipping.parts(geometry) : Clipping.polygons(geometry, own);
        return near.stream()
                .flatMap(polygon -> Clipping.polygons(toCity.apply(polygon), area).stream())
                .filter(polygon -> polygon.getArea() >= LEAST_AREA)
                .toList();
    }

    private static String tidy(String name) {
        String line = name.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.substring(0, Math.min(LONGEST_NAME, line.length()));
    }
}
