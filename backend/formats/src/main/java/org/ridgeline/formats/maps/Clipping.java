package org.ridgeline.formats.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.geometry.Rings;

/** Cuts geometries to a box. */
public final class Clipping {
    private Clipping() {}

    /** The valid polygons of any geometry, as far as they lie in the box. */
    public static List<Polygon> polygons(Geometry geometry, Envelope box) {
        List<Polygon> inside = new ArrayList<>();
        for (Polygon polygon : parts(geometry)) {
            if (box.intersects(polygon.getEnvelopeInternal())
                    && Arrays.stream(polygon.getCoordinates()).allMatch(Coordinate::isValid)) {
                for (Polygon valid : polygon.isValid() ? List.of(polygon) : parts(GeometryFixer.fix(polygon))) {
                    inside.addAll(
                            box.contains(valid.getEnvelopeInternal())
                                    ? List.of(valid)
                                    : parts(OverlayNGRobust.overlay(
                                            valid, Rings.FACTORY.toGeometry(box), OverlayNG.INTERSECTION)));
                }
            }
        }
        return inside;
    }

    public static List<Polygon> parts(Geometry geometry) {
        List<Polygon> parts = new ArrayList<>();
        PolygonExtracter.getPolygons(geometry, parts);
        parts.removeIf(Polygon::isEmpty);
        return parts;
    }

    /** The runs of a line within the box. Unlike an overlay, this keeps a line whole where it touches itself. */
    static List<LineString> line(LineString line, Envelope box) {
        List<LineString> runs = new ArrayList<>();
        CoordinateList run = new CoordinateList();
        for (int i = 1; i < line.getNumPoints(); i++) {
            Coordinate from = line.getCoordinateN(i - 1);
            Coordinate to = line.getCoordinateN(i);
            double[] span = {0, 1};
            narrow(span, from.x, to.x, box.getMinX(), box.getMaxX());
            narrow(span, from.y, to.y, box.getMinY(), box.getMaxY());
            if (span[0] < span[1]) {
                run.add(at(from, to, span[0], box), false);
                run.add(at(from, to, span[1], box), false);
            }
            if (!box.contains(to) || i + 1 == line.getNumPoints()) {
                if (run.size() > 1) {
                    runs.add(Rings.FACTORY.createLineString(run.toCoordinateArray()));
                }
                run.clear();
            }
        }
        return runs;
    }

    /** Narrows the shares of a segment's length to those at which one ordinate is in a range (Liang and Barsky). */
    private static void narrow(double[] span, double from, double to, double low, double high) {
        if (from == to) {
            span[1] = from >= low && from <= high ? span[1] : -1;
        } else {
            double enters = (low - from) / (to - from);
            double leaves = (high - from) / (to - from);
            span[0] = Math.max(span[0], Math.min(enters, leaves));
            span[1] = Math.min(span[1], Math.max(enters, leaves));
        }
    }

    private static Coordinate at(Coordinate from, Coordinate to, double share, Envelope box) {
        Coordinate at =
                share == 1 ? to : new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
        return new Coordinate(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), at.x)),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), at.y)));
    }
}
