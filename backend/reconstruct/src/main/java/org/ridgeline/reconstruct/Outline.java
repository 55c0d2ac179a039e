package org.ridgeline.reconstruct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/**
 * A footprint made fit to build on.
 *
 * @param pieces valid polygons on the millimetre grid, largest first; none if the footprint cannot be used
 * @param note a sentence on what was repaired or why it cannot be used, or empty
 */
record Outline(List<Polygon> pieces, Message note) {
    private static final int MOST_VERTICES = 20_000;
    private static final double WIDEST_METRES = 5_000;
    /** Pieces and holes under this many square metres are slips of the pen. */
    private static final double SLIVER = 0.05;

    private static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);

    static Outline of(Geometry delivered) {
        if (delivered.getNumPoints() > MOST_VERTICES) {
            return unusable(Message.of("reconstruct.moreThanVertices", MOST_VERTICES));
        }
        for (Coordinate corner : delivered.getCoordinates()) {
            if (!corner.isValid()) {
                return unusable(Message.of("reconstruct.coordinateNotNumber"));
            }
        }
        if (delivered.getEnvelopeInternal().getDiameter() > WIDEST_METRES) {
            return unusable(Message.of("reconstruct.moreThanKm"));
        }
        Geometry rounded = GeometryPrecisionReducer.reducePointwise(delivered, MILLIMETRES);
        Message note = Message.NONE;
        if (!(rounded instanceof Polygon || "MultiPolygon".equals(rounded.getGeometryType())) || !rounded.isValid()) {
            note = delivered.isValid() ? Message.NONE : Message.of("reconstruct.footprintCrossedOverlapped");
            Geometry polygons = Rings.FACTORY.buildGeometry(polygons(GeometryFixer.fix(delivered)));
            rounded = GeometryPrecisionReducer.reduce(OverlayNGRobust.union(polygons), MILLIMETRES);
        }
        List<Polygon> pieces = withoutSlivers(rounded);
        return pieces.isEmpty() ? unusable(Message.of("reconstruct.noPolygonArea")) : new Outline(pieces, note);
    }

    /** The piece without the necks and spikes of a few millimetres that rounding could break. */
    static List<Polygon> opened(Polygon piece) {
        Geometry open = Buffers.mitred(Buffers.mitred(piece, -0.02, 2), 0.01, 2);
        return withoutSlivers(
                GeometryPrecisionReducer.reduce(TopologyPreservingSimplifier.simplify(open, 0.005), MILLIMETRES));
    }

    private static List<Polygon> withoutSlivers(Geometry geometry) {
        List<Polygon> pieces = new ArrayList<>();
        for (Polygon polygon : polygons(geometry)) {
            if (polygon.getArea() >= SLIVER) {
                List<LinearRing> holes = new ArrayList<>();
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    if (Rings.FACTORY.createPolygon(polygon.getInteriorRingN(i)).getArea() >= SLIVER) {
                        holes.add(polygon.getInteriorRingN(i));
                    }
                }
                // In normal form, neither the winding nor the first vertex can change the result.
                pieces.add((Polygon) Rings.FACTORY
                        .createPolygon(polygon.getExteriorRing(), holes.toArray(LinearRing[]::new))
                        .norm());
            }
        }
        pieces.sort(Comparator.comparingDouble(Polygon::getArea).reversed());
        return pieces;
    }

    private static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(geometry, polygons);
        return polygons;
    }

    private static Outline unusable(Message cause) {
        return new Outline(List.of(), Message.of("reconstruct.footprintSoNothing", cause));
    }
}
