package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofPlan;

/**
 * A convex body: an anticlockwise outline under the lowest of some planes. A building is the union of masses, so a
 * wing or a dormer is simply pushed into the roof that carries it. Heights are elevations, pitches are degrees.
 */
record Mass(List<Vector2D> outline, List<Plane> planes) {
    private static final double MANSARD_PITCH = 63;
    private static final double MANSARD_RISE = 3;
    private static final double MANSARD_TOP_PITCH = 18;

    static Mass flat(Lot lot, double top) {
        return new Mass(lot.corners(), List.of(Plane.level(top)));
    }

    /** Rises from the front. */
    static Mass shed(Lot lot, double eave, double pitch) {
        return new Mass(lot.corners(), List.of(lot.slope(eave, pitch)));
    }

    /** The ridge runs along the front. */
    static Mass gable(Lot lot, double eave, double pitch) {
        return shed(lot, eave, pitch).and(shed(lot.reversed(), eave, pitch));
    }

    static Mass hip(Lot lot, double eave, double pitch) {
        return gable(lot, eave, pitch).and(gable(lot.turned(), eave, pitch));
    }

    /** Steep and then shallow, from the front and the back. */
    static Mass mansard(Lot lot, double eave) {
        double inset = MANSARD_RISE / Math.tan(Math.toRadians(MANSARD_PITCH));
        Lot top = lot.part(0, inset, lot.width(), lot.depth() - 2 * inset);
        return gable(lot, eave, MANSARD_PITCH).and(gable(top, eave + MANSARD_RISE, MANSARD_TOP_PITCH));
    }

    /** A dormer whose face stands {@code setback} behind the front of a roof, and whose back lies in that roof. */
    static Mass dormer(Lot house, Mass roof, double centre, double width, boolean gabled) {
        double setback = 1.1;
        Vector2D foot = house.at(centre, setback);
        double top = roof.heightAt(foot.getX(), foot.getY()) + 1.3;
        Lot lot = house.part(centre - width / 2, setback, width, house.depth() / 2 - setback);
        return gabled ? gable(lot.turned(), top - 0.2, 38) : shed(lot, top, 8);
    }

    /** This outline under both roofs. */
    Mass and(Mass other) {
        return new Mass(
                outline, Stream.concat(planes.stream(), other.planes.stream()).toList());
    }

    /** Cut at the bisector of the corner between its own lot's front and another's, where a like wing meets it. */
    Mass mitred(Lot own, Lot other) {
        return new Mass(clip(outline, corner -> other.behindFront(corner) - own.behindFront(corner)), planes);
    }

    double heightAt(double x, double y) {
        return RoofEnvelope.height(planes, x, y);
    }

    /** The roof faces of a union of masses. */
    static List<RoofPlan.Face> faces(List<Mass> masses) {
        return RoofEnvelope.faces(masses.stream()
                .map(mass -> new RoofEnvelope.Wing(polygon(mass.outline), mass.planes))
                .toList());
    }

    static Polygon polygon(List<Vector2D> corners) {
        CoordinateList ring =
                new CoordinateList(corners.stream().map(Vector2D::toCoordinate).toArray(Coordinate[]::new));
        ring.closeRing();
        return Rings.FACTORY.createPolygon(ring.toCoordinateArray());
    }

    /** The part of a convex polygon where a linear function is not negative. */
    private static List<Vector2D> clip(List<Vector2D> polygon, ToDoubleFunction<Vector2D> function) {
        List<Vector2D> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector2D from = polygon.get(i);
            Vector2D to = polygon.get((i + 1) % polygon.size());
            double start = function.applyAsDouble(from) + 1e-9;
            double end = function.applyAsDouble(to) + 1e-9;
            if (start >= 0) {
                kept.add(from);
            }
            if (start * end < 0) {
                kept.add(to.weightedSum(from, start / (start - end)));
            }
        }
        return kept;
    }
}
