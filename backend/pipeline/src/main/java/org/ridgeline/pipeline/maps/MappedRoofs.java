package org.ridgeline.pipeline.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofPlan;

/** The faces of a roof of a named shape over an outline. */
final class MappedRoofs {
    /** In metres: a wall this near to the centre has no slope of its own. */
    private static final double THINNEST = 0.05;

    private static final int MOST_SIDES = 100;

    private MappedRoofs() {}

    /** Between the elevations of the eaves and the top. */
    static List<RoofPlan.Face> faces(RoofShape shape, Polygon outline, RoofFrame frame, double eaves, double top) {
        if (shape == RoofShape.FLAT) {
            return List.of(new RoofPlan.Face(outline, Plane.level(top)));
        }
        List<RoofPlan.Face> centred = shape.isCentred() ? centred(shape, outline, eaves, top) : List.of();
        return centred.isEmpty()
                ? RoofEnvelope.faces(List.of(new RoofEnvelope.Wing(outline, planes(shape, frame, eaves, top - eaves))))
                : centred;
    }

    private static List<Plane> planes(RoofShape shape, RoofFrame frame, double eaves, double rise) {
        if (shape == RoofShape.SKILLION) {
            return List.of(frame.falling(0, frame.across(), eaves, rise / (2 * frame.across())));
        }
        double[] profile = (shape.isCentred() ? RoofShape.MANSARD : shape).profile();
        double hip = shape.isCentred() ? frame.along() : Math.min(frame.across(), frame.along());
        List<Plane> planes = new ArrayList<>();
        for (int i = 0; i + 2 < profile.length; i += 2) {
            double z = eaves + rise * profile[i + 1];
            double steepness = rise * (profile[i + 3] - profile[i + 1]) / (profile[i] - profile[i + 2]);
            for (int side = 0; side < 4; side += 2) {
                planes.add(frame.falling(side, frame.across() * profile[i], z, steepness / frame.across()));
                if (shape == RoofShape.HALF_HIPPED) {
                    planes.add(frame.falling(side + 1, frame.along(), z + rise / 2, steepness / hip));
                } else if (shape == RoofShape.HIPPED || shape == RoofShape.MANSARD || shape.isCentred()) {
                    planes.add(frame.falling(side + 1, frame.along() - hip * (1 - profile[i]), z, steepness / hip));
                }
            }
        }
        return planes;
    }

    /** Bands between copies of the outline that shrink towards the centre. None, unless the centre sees every wall. */
    private static List<RoofPlan.Face> centred(RoofShape shape, Polygon outline, double eaves, double top) {
        Coordinate[] ring = ((Polygon) outline.norm()).getExteriorRing().getCoordinates();
        if (outline.getNumInteriorRing() > 0 || ring.length > MOST_SIDES) {
            return List.of();
        }
        List<LineSegment> walls = IntStream.range(1, ring.length)
                .mapToObj(i -> new LineSegment(ring[i], ring[i - 1]))
                .toList();
        Coordinate centre = shape == RoofShape.HALF_DOME
                ? Collections.max(walls, Comparator.comparingDouble(LineSegment::getLength))
                        .midPoint()
                : outline.getCentroid().getCoordinate();
        double[] profile = shape.profile();
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (LineSegment wall : walls) {
            double depth = wall.orientationIndex(centre) * wall.distancePerpendicular(centre);
            if (depth < (shape == RoofShape.HALF_DOME ? -THINNEST : THINNEST)) {
                return List.of();
            }
            for (int i = 0; i + 2 < profile.length && depth >= THINNEST; i += 2) {
                double slope =
                        (top - eaves) * (profile[i + 3] - profile[i + 1]) / (depth * (profile[i] - profile[i + 2]));
                Coordinate first = shrunk(wall.p0, centre, profile[i]);
                Plane plane = new Plane(
                        first.x,
                        first.y,
                        eaves + (top - eaves) * profile[i + 1],
                        -slope * Math.sin(wall.angle()),
                        slope * Math.cos(wall.angle()));
                Outlines.polygon(List.of(List.of(
                                first,
                                shrunk(wall.p1, centre, profile[i]),
                                shrunk(wall.p1, centre, profile[i + 2]),
                                shrunk(wall.p0, centre, profile[i + 2]))))
                        .ifPresent(band -> faces.add(new RoofPlan.Face(band, plane)));
            }
        }
        return faces;
    }

    private static Coordinate shrunk(Coordinate corner, Coordinate centre, double share) {
        return new Coordinate(centre.x + share * (corner.x - centre.x), centre.y + share * (corner.y - centre.y));
    }
}
