package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** Small conversions of geometry that is seen from above. */
public final class Plans {
    private Plans() {}

    /** The polygons in any geometry, without slivers of under a square decimetre. */
    public static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> polygon.getArea() > 0.01)
                .toList();
    }

    /** The polygon through corners of x and y, whether or not the last repeats the first. */
    public static Polygon polygon(List<double[]> corners) {
        return Rings.FACTORY.createPolygon(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner[0], corner[1]))
                .toArray(Coordinate[]::new));
    }

    /** The convex area, line or point that holds some places. */
    public static Geometry hull(List<double[]> places) {
        return Rings.FACTORY
                .createMultiPointFromCoords(places.stream()
                        .map(place -> new Coordinate(place[0], place[1]))
                        .toArray(Coordinate[]::new))
                .convexHull();
    }

    /** A box, grown on every side. */
    public static Geometry box(Envelope box, double margin) {
        Envelope grown = box.copy();
        grown.expandBy(margin);
        return Rings.FACTORY.toGeometry(grown);
    }

    /** In radians from the x axis: the direction of the longer sides of the smallest rectangle around an area. */
    public static double axis(Geometry area) {
        Coordinate[] c = MinimumAreaRectangle.getMinimumRectangle(area).getCoordinates();
        int first = c[0].distance(c[1]) >= c[1].distance(c[2]) ? 0 : 1;
        return Math.atan2(c[first + 1].y - c[first].y, c[first + 1].x - c[first].x);
    }

    /** A box on the ground. */
    public static Bounds bounds(Envelope box) {
        return new Bounds(box.getMinX(), box.getMinY(), 0, box.getMaxX(), box.getMaxY(), 0);
    }

    /** The outlines and holes of any geometry, as x, y, z triples. */
    public static List<double[]> rings(Geometry geometry) {
        return polygons(geometry).stream()
                .flatMap(polygon -> Rings.of(polygon, 0).stream())
                .toList();
    }

    /** Those of a box that is moved east and north. */
    public static List<double[]> corners(Envelope box, double east, double north) {
        return Stream.of(box.getMinX(), box.getMaxX())
                .flatMap(x -> Stream.of(box.getMinY(), box.getMaxY()).map(y -> new double[] {x + east, y + north}))
                .toList();
    }
}
