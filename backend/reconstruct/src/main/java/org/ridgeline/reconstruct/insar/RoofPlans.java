package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.roof.RoofPlan.Face;

/** The roof plan of parts that touch or overlap: at each place, the highest of their roofs. */
final class RoofPlans {
    private static final PrecisionModel CENTIMETRES = new PrecisionModel(100);

    /** In square metres: a smaller courtyard is a gap between the parts, and is roofed. */
    private static final double LEAST_YARD = 6;

    private RoofPlans() {}

    /** The lines are noded on the first part's axes, where rounding keeps parallel sides straight. */
    static RoofPlan of(List<Part> parts, double ground) {
        Part frame = parts.get(0);
        List<Face> roofs = new ArrayList<>();
        for (Part part : parts) {
            addRoofs(
                    new Part(
                            part.form,
                            frame.u(part.x, part.y),
                            frame.v(part.x, part.y),
                            part.angle - frame.angle,
                            part.halfU,
                            part.halfV,
                            part.eave,
                            part.rise),
                    roofs);
        }
        List<Geometry> lines = new ArrayList<>();
        for (int i = 0; i < roofs.size(); i++) {
            lines.add(roofs.get(i).outline().getExteriorRing());
            for (Face other : roofs.subList(0, i)) {
                addValley(roofs.get(i), other, lines);
            }
        }
        Polygonizer cells = new Polygonizer();
        cells.add(OverlayNG.overlay(
                Rings.FACTORY.buildGeometry(lines), Rings.FACTORY.createLineString(), OverlayNG.UNION, CENTIMETRES));
        Plane lowest =
                Plane.level(parts.stream().mapToDouble(part -> part.eave).min().orElseThrow());
        Map<Plane, List<Geometry>> byPlane = new LinkedHashMap<>();
        // The polygonizer's order differs from run to run.
        Geometry ordered = cells.getGeometry().norm();
        for (int i = 0; i < ordered.getNumGeometries(); i++) {
            Polygon cell = (Polygon) ordered.getGeometryN(i);
            Point inside = cell.getInteriorPoint();
            roofs.stream()
                    .filter(roof -> roof.outline().intersects(inside))
                    .map(Face::plane)
                    .reduce((a, b) ->
                            b.heightAt(inside.getX(), inside.getY()) > a.heightAt(inside.getX(), inside.getY()) ? b : a)
                    .or(() -> Optional.of(lowest).filter(plane -> cell.getArea() < LEAST_YARD))
                    .ifPresent(plane -> byPlane.computeIfAbsent(plane, key -> new ArrayList<>())
                            .add(cell));
        }
        AffineTransformation toWorld =
                AffineTransformation.rotationInstance(frame.angle).translate(frame.x, frame.y);
        List<Face> faces = new ArrayList<>();
        byPlane.forEach((plane, pieces) -> {
            Coordinate origin = frame.place(plane.x(), plane.y());
            Plane placed = new Plane(
                    origin.x,
                    origin.y,
                    plane.z(),
                    plane.slopeX() * frame.cos - plane.slopeY() * frame.sin,
                    plane.slopeX() * frame.sin + plane.slopeY() * frame.cos);
            for (Object face : PolygonExtracter.getPolygons(OverlayNGRobust.union(pieces))) {
                faces.add(new Face((Polygon) toWorld.transform((Polygon) face), placed));
            }
        });
        return new RoofPlan(faces, ground);
    }

    private static void addRoofs(Part part, List<Face> roofs) {
        switch (part.form) {
            case GABLE -> {
                roofs.add(slope(part, -part.halfV, 0));
                roofs.add(slope(part, 0, part.halfV));
            }
            case PENT -> roofs.add(slope(part, -part.halfV, part.halfV));
            default -> roofs.add(new Face(part.outline(), Plane.level(part.eave)));
        }
    }

    private static Face slope(Part part, double from, double to) {
        double rise = (part.roof(to) - part.roof(from)) / (to - from);
        return new Face(
                part.rectangle(from, to), new Plane(part.x, part.y, part.roof(0), -rise * part.sin, rise * part.cos));
    }

    /** Where two overlapping roofs cut through each other. It overshoots, so that it is sure to meet their edges. */
    private static void addValley(Face a, Face b, List<Geometry> lines) {
        if (!a.outline().intersects(b.outline())) {
            return;
        }
        Geometry shared = OverlayNGRobust.overlay(a.outline(), b.outline(), OverlayNG.INTERSECTION);
        if (shared.getArea() < 0.01) {
            return;
        }
        Coordinate[] ring = shared.getCoordinates();
        List<Coordinate> ends = new ArrayList<>();
        for (int i = 1; i < ring.length; i++) {
            Coordinate p = ring[i - 1];
            Coordinate q = ring[i];
            double atP = a.plane().heightAt(p.x, p.y) - b.plane().heightAt(p.x, p.y);
            double atQ = a.plane().heightAt(q.x, q.y) - b.plane().heightAt(q.x, q.y);
            if ((atP > 0) != (atQ > 0)) {
                ends.add(between(p, q, atP / (atP - atQ)));
            }
        }
        if (ends.size() == 2 && ends.get(0).distance(ends.get(1)) > 0.05) {
            double over = 0.03 / ends.get(0).distance(ends.get(1));
            lines.add(Rings.FACTORY.createLineString(new Coordinate[] {
                between(ends.get(0), ends.get(1), -over), between(ends.get(0), ends.get(1), 1 + over)
            }));
        }
    }

    private static Coordinate between(Coordinate p, Coordinate q, double share) {
        return new Coordinate(p.x + share * (q.x - p.x), p.y + share * (q.y - p.y));
    }
}
