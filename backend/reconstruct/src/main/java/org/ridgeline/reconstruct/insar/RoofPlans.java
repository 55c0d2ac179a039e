package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.PlanOverlay;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofEnvelope.Wing;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.roof.RoofPlan.Face;

/** The roof plan of parts that touch or overlap: at each place, the highest of their roofs. */
final class RoofPlans {
    private static final PrecisionModel CENTIMETRES = new PrecisionModel(100);

    /** In square metres: a smaller courtyard is a gap between the parts, and is roofed. */
    private static final double LEAST_YARD = 6;

    private RoofPlans() {}

    /** Outlines are rounded on the first part's axes, where that keeps parallel sides straight and closes cracks. */
    static RoofPlan of(List<Part> parts, double ground) {
        Part frame = parts.get(0);
        List<Wing> wings = new ArrayList<>();
        for (Part part : parts) {
            wings.add(wing(new Part(
                    part.form,
                    frame.u(part.x, part.y),
                    frame.v(part.x, part.y),
                    part.angle - frame.angle,
                    part.halfU,
                    part.halfV,
                    part.eave,
                    part.rise)));
        }
        Plane lowest =
                Plane.level(parts.stream().mapToDouble(part -> part.eave).min().orElseThrow());
        gaps(wings).forEach(gap -> wings.add(new Wing(gap, List.of(lowest))));
        return new RoofPlan(
                RoofEnvelope.faces(wings).stream()
                        .map(face -> placed(face, frame))
                        .toList(),
                ground);
    }

    private static Wing wing(Part part) {
        return new Wing(
                (Polygon) GeometryPrecisionReducer.reducePointwise(part.outline(), CENTIMETRES),
                switch (part.form) {
                    case GABLE -> List.of(slope(part, -part.halfV, 0), slope(part, 0, part.halfV));
                    case PENT -> List.of(slope(part, -part.halfV, part.halfV));
                    default -> List.of(Plane.level(part.eave));
                });
    }

    private static Plane slope(Part part, double from, double to) {
        double rise = (part.roof(to) - part.roof(from)) / (to - from);
        return new Plane(part.x, part.y, part.roof(0), -rise * part.sin, rise * part.cos);
    }

    private static List<Polygon> gaps(List<Wing> wings) {
        Geometry union = OverlayNGRobust.union(
                wings.stream().<Geometry>map(Wing::outline).toList());
        List<Polygon> gaps = new ArrayList<>();
        for (int i = 0; i < union.getNumGeometries(); i++) {
            PlanOverlay.rings((Polygon) union.getGeometryN(i)).stream()
                    .skip(1)
                    .map(Rings.FACTORY::createPolygon)
                    .filter(yard -> yard.getArea() < LEAST_YARD)
                    .forEach(gaps::add);
        }
        return gaps;
    }

    private static Face placed(Face face, Part frame) {
        Plane plane = face.plane();
        Coordinate origin = frame.place(plane.x(), plane.y());
        return new Face(
                (Polygon) AffineTransformation.rotationInstance(frame.angle)
                        .translate(frame.x, frame.y)
                        .transform(face.outline()),
                new Plane(
                        origin.x,
                        origin.y,
                        plane.z(),
                        plane.slopeX() * frame.cos - plane.slopeY() * frame.sin,
                        plane.slopeX() * frame.sin + plane.slopeY() * frame.cos));
    }
}
