package org.ridgeline.reconstruct.edit;

import static org.ridgeline.model.roof.PlanOverlay.OUTSIDE;
import static org.ridgeline.model.roof.PlanOverlay.SNAP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.PlanOverlay;
import org.ridgeline.model.roof.RoofPlan;

/** Cuts a roof plan along lines, and joins the pieces that get the same label into cells. Every change in plan is one. */
final class Redrawing {
    private Redrawing() {}

    /**
     * The cells, in the order of their labels.
     *
     * @param labeller gives a piece's index into the planes, or {@link PlanOverlay#OUTSIDE}
     */
    static RoofPlan of(RoofPlan plan, List<Coordinate[]> lines, List<Plane> planes, ToIntFunction<Polygon> labeller) {
        List<Coordinate[]> all = new ArrayList<>();
        plan.faces().forEach(face -> all.addAll(PlanOverlay.rings(face.outline())));
        all.addAll(lines);
        return new RoofPlan(PlanOverlay.faces(all, planes, labeller), plan.ground());
    }

    /** A list that can be added to. */
    static List<Plane> planes(RoofPlan plan) {
        return plan.faces().stream().map(RoofPlan.Face::plane).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The cell that a piece was cut from, or {@link PlanOverlay#OUTSIDE}. */
    static int cellOf(RoofPlan plan, Polygon piece) {
        Point inside = piece.getInteriorPoint();
        for (int cell = 0; cell < plan.faces().size(); cell++) {
            if (plan.faces().get(cell).outline().intersects(inside)) {
                return cell;
            }
        }
        // A sliver that snapping made between two cells lies in neither.
        return piece.getArea() < 10 * SNAP * piece.getLength() && touchesCells(plan, inside)
                ? nearest(plan, inside)
                : OUTSIDE;
    }

    static int nearest(RoofPlan plan, Geometry place) {
        return IntStream.range(0, plan.faces().size())
                .boxed()
                .min(Comparator.comparingDouble(
                        cell -> plan.faces().get(cell).outline().distance(place)))
                .orElseThrow();
    }

    private static boolean touchesCells(RoofPlan plan, Point place) {
        return plan.faces().stream()
                        .filter(face -> face.outline().isWithinDistance(place, 10 * SNAP))
                        .count()
                > 1;
    }
}
