package org.ridgeline.reconstruct.edit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.PlanOverlay;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;

/** Puts a roof on a corrected footprint. It is trimmed where that has shrunk, and its faces run on where it has grown. */
public final class FootprintChange {
    /** In metres: a corner this near to the old outline is on it. Stored footprints are rounded to millimetres. */
    private static final double ON = 0.003;

    private FootprintChange() {}

    /** The footprint must be a valid polygon that overlaps the old one. */
    public static RoofPlan onto(RoofPlan plan, Polygon footprint, double ground) {
        List<Plane> planes = Redrawing.planes(plan);
        RoofPlan whole = Redrawing.of(plan, List.of(), planes, piece -> Math.min(0, Redrawing.cellOf(plan, piece)));
        if (!footprint.isValid() || footprint.getArea() < 1) {
            throw Selection.refusal(Message.of("edit.footprintCrossesItself"), Message.of("edit.moveCornersApart"));
        }
        if (whole.faces().stream().noneMatch(face -> face.outline().intersects(footprint))) {
            throw Selection.refusal(Message.of("edit.footprintLiesApart"), Message.of("edit.giveDatasetsCoordinate"));
        }
        Geometry border = Rings.FACTORY.buildGeometry(
                whole.faces().stream().map(face -> face.outline().getBoundary()).toList());
        List<Coordinate[]> lines = new ArrayList<>(PlanOverlay.rings(footprint));
        lines.addAll(continuations(plan, border, footprint.getEnvelopeInternal().getDiameter()));
        RoofPlan drawn = Redrawing.of(plan, lines, planes, piece -> {
            if (!footprint.intersects(piece.getInteriorPoint())) {
                return PlanOverlay.OUTSIDE;
            }
            int cell = Redrawing.cellOf(plan, piece);
            return cell == PlanOverlay.OUTSIDE ? heir(plan, piece) : cell;
        });
        return new RoofPlan(
                drawn.faces().stream()
                        .map(face -> aboveGround(face, plan, ground))
                        .toList(),
                ground);
    }

    /** The borders between cells, continued beyond the outline. */
    private static List<Coordinate[]> continuations(RoofPlan plan, Geometry border, double length) {
        Map<LineSegment, Coordinate[]> rays = new LinkedHashMap<>();
        for (RoofPlan.Face face : plan.faces()) {
            for (Coordinate[] ring : PlanOverlay.rings(face.outline())) {
                for (int i = 1; i < ring.length; i++) {
                    for (LineSegment edge :
                            List.of(new LineSegment(ring[i - 1], ring[i]), new LineSegment(ring[i], ring[i - 1]))) {
                        if (edge.getLength() > 0.1 && isOn(border, edge.p1) && !isOn(border, edge.midPoint())) {
                            rays.putIfAbsent(edge, new Coordinate[] {
                                edge.p1, edge.pointAlong(1 + length / edge.getLength())
                            });
                        }
                    }
                }
            }
        }
        return List.copyOf(rays.values());
    }

    private static boolean isOn(Geometry border, Coordinate place) {
        return border.isWithinDistance(Rings.FACTORY.createPoint(place), ON);
    }

    /** The cell that a new piece adjoins most, or else the nearest. */
    private static int heir(RoofPlan plan, Polygon piece) {
        double[] shared = new double[plan.faces().size()];
        Coordinate[] ring = piece.getExteriorRing().getCoordinates();
        int best = Redrawing.nearest(plan, piece.getInteriorPoint());
        for (int i = 1; i < ring.length; i++) {
            LineSegment side = new LineSegment(ring[i - 1], ring[i]);
            Point middle = Rings.FACTORY.createPoint(side.midPoint());
            int cell = Redrawing.nearest(plan, middle);
            if (plan.faces().get(cell).outline().isWithinDistance(middle, ON)) {
                shared[cell] += side.getLength();
                best = shared[cell] > shared[best] ? cell : best;
            }
        }
        return best;
    }

    /** A face that would run into the ground is made flatter, about its highest corner. */
    private static RoofPlan.Face aboveGround(RoofPlan.Face face, RoofPlan before, double ground) {
        DoubleSummaryStatistics heights = Selection.heights(face).summaryStatistics();
        double least = Math.min(
                ground + Selection.LOWEST,
                before.faces().stream()
                                .flatMapToDouble(Selection::heights)
                                .min()
                                .orElseThrow()
                        - 0.01);
        if (heights.getMin() >= least) {
            return face;
        }
        double top = Math.max(heights.getMax(), ground + Selection.LOWEST);
        double stretch = (top - ground - Selection.LOWEST) / (top - heights.getMin());
        Plane old = face.plane();
        return new RoofPlan.Face(
                face.outline(),
                new Plane(
                        old.x(),
                        old.y(),
                        top + stretch * (old.z() - top),
                        stretch * old.slopeX(),
                        stretch * old.slopeY()));
    }
}
