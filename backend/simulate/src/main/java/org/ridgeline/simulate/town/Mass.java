package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.geometry.Plane;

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
        return planeAt(x, y).heightAt(x, y);
    }

    Plane planeAt(double x, double y) {
        Plane lowest = planes.get(0);
        for (Plane plane : planes) {
            lowest = plane.heightAt(x, y) < lowest.heightAt(x, y) ? plane : lowest;
        }
        return lowest;
    }

    boolean covers(double x, double y) {
        for (int i = 0; i < outline.size(); i++) {
            Vector2D from = outline.get(i);
            Vector2D side = outline.get((i + 1) % outline.size()).subtract(from);
            if (side.getX() * (y - from.getY()) < side.getY() * (x - from.getX())) {
                return false;
            }
        }
        return true;
    }

    /** The convex part of the outline in which a plane is the roof. */
    List<Vector2D> face(Plane plane) {
        List<Vector2D> face = outline;
        for (Plane other : planes) {
            face = clip(face, corner -> gap(other, plane, corner));
        }
        return face;
    }

    /** How far one plane lies above another. */
    static double gap(Plane upper, Plane lower, Vector2D place) {
        return upper.heightAt(place.getX(), place.getY()) - lower.heightAt(place.getX(), place.getY());
    }

    /** The part of a convex polygon where a linear function is not negative. */
    static List<Vector2D> clip(List<Vector2D> polygon, ToDoubleFunction<Vector2D> function) {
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
