package org.ridgeline.simulate.town;

import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.geometry.Plane;

/**
 * A rectangle beside a street. Its front runs from {@code origin} in the unit direction {@code along}, and it extends
 * to the left of that.
 */
record Lot(Vector2D origin, Vector2D along, double width, double depth) {
    static Lot between(Vector2D from, Vector2D to, double depth) {
        return new Lot(from, to.subtract(from).normalize(), from.distance(to), depth);
    }

    /** The place {@code u} metres along the front and {@code v} metres behind it. */
    Vector2D at(double u, double v) {
        return origin.add(along.multiply(u)).add(inward().multiply(v));
    }

    double behindFront(Vector2D place) {
        return place.subtract(origin).dot(inward());
    }

    Vector2D inward() {
        return along.rotateByQuarterCircle(1);
    }

    /** A rectangle measured as {@link #at} does. It may reach beyond this one. */
    Lot part(double u, double v, double partWidth, double partDepth) {
        return new Lot(at(u, v), along, partWidth, partDepth);
    }

    /** The same rectangle with its next side, anticlockwise, as the front. */
    Lot turned() {
        return new Lot(at(width, 0), inward(), depth, width);
    }

    /** The same rectangle seen from behind. */
    Lot reversed() {
        return turned().turned();
    }

    /** Anticlockwise. */
    List<Vector2D> corners() {
        return List.of(at(0, 0), at(width, 0), at(width, depth), at(0, depth));
    }

    /** The plane that rises inward from the front's eave, at a pitch in degrees. */
    Plane slope(double eave, double pitch) {
        Vector2D rise = inward().multiply(Math.tan(Math.toRadians(pitch)));
        return new Plane(origin.getX(), origin.getY(), eave, rise.getX(), rise.getY());
    }
}
