package org.ridgeline.model.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Robust set operations on valid areas in plan. Each result is polygonal, whatever lines and points an overlay leaves. */
public final class Overlay {
    public static final Geometry NOTHING = Rings.FACTORY.createPolygon();

    private static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);

    private Overlay() {}

    public static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(geometry, polygons);
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }

    /** Any polygon, mended if it crosses itself. */
    public static Geometry valid(Polygon polygon) {
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    public static Geometry union(Collection<? extends Geometry> areas) {
        List<Geometry> parts = new ArrayList<>();
        areas.forEach(area -> parts.addAll(polygons(area)));
        return parts.isEmpty() ? NOTHING : polygonal(OverlayNGRobust.union(parts, Rings.FACTORY));
    }

    public static Geometry intersection(Geometry a, Geometry b) {
        return apart(a, b) ? NOTHING : polygonal(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION));
    }

    public static Geometry difference(Geometry a, Geometry b) {
        return apart(a, b) ? a : polygonal(OverlayNGRobust.overlay(a, b, OverlayNG.DIFFERENCE));
    }

    /** The part in a box. */
    public static Geometry clip(Geometry area, Envelope box) {
        return box.covers(area.getEnvelopeInternal()) ? area : intersection(area, Rings.FACTORY.toGeometry(box));
    }

    /** With its corners on the millimetre grid, and still valid. */
    public static Geometry rounded(Geometry area) {
        Geometry moved = area.copy();
        moved.apply((CoordinateFilter) MILLIMETRES::makePrecise);
        moved.geometryChanged();
        return moved.isValid() ? moved : polygonal(GeometryPrecisionReducer.reduce(area, MILLIMETRES));
    }

    /** The outline and then the holes, each closed and with the area on its left. */
    public static List<Coordinate[]> rings(Polygon polygon) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
            rings.add(
                    (Orientation.isCCWArea(ring.getCoordinates()) == (i < 0) ? ring : ring.reverse()).getCoordinates());
        }
        return rings;
    }

    /** Tells quickly, and to any thread, whether a place lies in an area or on its edge. */
    public static Predicate<Coordinate> holder(Geometry area) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        return place -> locator.locate(place) != Location.EXTERIOR;
    }

    private static boolean apart(Geometry a, Geometry b) {
        return !a.getEnvelopeInternal().intersects(b.getEnvelopeInternal());
    }

    private static Geometry polygonal(Geometry result) {
        return result instanceof Polygonal
                ? result
                : Rings.FACTORY.createMultiPolygon(polygons(result).toArray(Polygon[]::new));
    }
}
