package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Rings;

/** Plane geometry of outlines, which keeps their corners sharp. */
final class Outlines {
    private static final double LEAST_AREA = 0.01;

    private Outlines() {}

    /** What some surfaces cover, seen from above. */
    static Geometry under(List<Surface> surfaces) {
        List<Geometry> polygons = new ArrayList<>();
        for (Surface surface : surfaces) {
            if (surface.rings().stream().allMatch(ring -> ring.length >= 9)) {
                Polygon polygon = Rings.project(surface.rings(), 2);
                boolean convex = surface.rings().size() == 1
                        && Rings.isConvex(surface.rings().get(0), 2);
                polygons.addAll(pieces(convex || polygon.isValid() ? polygon : GeometryFixer.fix(polygon)));
            }
        }
        return polygons.size() < 2 ? of(polygons) : of(pieces(OverlayNGRobust.union(polygons)));
    }

    /** Several pieces as one geometry. */
    static Geometry of(List<? extends Geometry> pieces) {
        return Rings.FACTORY.buildGeometry(pieces);
    }

    /** The polygons in a geometry that have an area. */
    static List<Polygon> pieces(Geometry geometry) {
        List<Polygon> pieces = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Polygon piece && piece.getArea() >= LEAST_AREA) {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    static Geometry grown(Geometry outline, double distance) {
        return Buffers.mitred(outline, distance, 2.5);
    }

    /** The union of outlines, with gaps up to a width filled. */
    static Geometry closed(List<Geometry> outlines, double gap) {
        Geometry all = Rings.FACTORY.createGeometryCollection(outlines.toArray(Geometry[]::new));
        return of(pieces(grown(grown(all, gap / 2), -gap / 2)));
    }

    static LinearRing ring(List<Coordinate> corners) {
        Coordinate[] closed = corners.toArray(new Coordinate[corners.size() + 1]);
        closed[corners.size()] = closed[0].copy();
        return Rings.FACTORY.createLinearRing(closed);
    }
}
