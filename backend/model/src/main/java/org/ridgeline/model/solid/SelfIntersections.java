package org.ridgeline.model.solid;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/**
 * Finds surfaces of a solid that pass through or lie on each other. Extruded roof plans cannot have any, so this is not
 * among the checks that {@link SolidValidator} makes of every building, and it takes longer than those together.
 */
public final class SelfIntersections {
    /** Rounding to millimetres, and joining faces that nearly meet, move a vertex by less than these metres. */
    private static final double TOLERANCE = 0.01;
    /** An edge lies on a surface only this close, since the two walls of a sharp wedge come within millimetres. */
    private static final double COPLANAR = 1e-6;

    private final Surface surface;
    private final Bounds box;
    private final double[] normal;
    private final int axis;

    private SelfIntersections(Surface surface) {
        this.surface = surface;
        box = surface.bounds();
        normal = surface.normal();
        axis = Rings.dominantAxis(normal);
    }

    /** The first one found, as a clause. */
    public static Optional<Message> problem(Shape shape) {
        List<SelfIntersections> all =
                shape.surfaces().stream().map(SelfIntersections::new).toList();
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < all.size(); j++) {
                if (i != j && all.get(i).isNear(all.get(j).box) && all.get(i).isEnteredBy(all.get(j))) {
                    return Optional.of(Message.of("model.surfacesCross", j, i));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isNear(Bounds other) {
        return box.envelope().intersects(other.envelope()) && box.minZ() <= other.maxZ() && other.minZ() <= box.maxZ();
    }

    private boolean isEnteredBy(SelfIntersections other) {
        for (double[] ring : other.surface.rings()) {
            for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
                double from = offset(ring, a);
                double to = offset(ring, b);
                boolean through = from * to < 0 && Math.min(Math.abs(from), Math.abs(to)) > TOLERANCE;
                boolean along = Math.max(Math.abs(from), Math.abs(to)) < COPLANAR;
                if ((through || along) && holds(between(ring, a, b, through ? from / (from - to) : 0.5))) {
                    return true;
                }
            }
        }
        // Two surfaces can cross where all their edges only graze, so their triangles' sides are tried too.
        double[] triangles = other.surface.triangles();
        for (int a = 0; a < triangles.length; a += 3) {
            int b = a % 9 == 6 ? a - 6 : a + 3;
            double from = offset(triangles, a);
            double to = offset(triangles, b);
            if (from * to < 0
                    && Math.min(Math.abs(from), Math.abs(to)) > TOLERANCE
                    && holds(between(triangles, a, b, from / (from - to)))) {
                return true;
            }
        }
        return false;
    }

    private double offset(double[] places, int at) {
        double[] origin = surface.rings().get(0);
        return normal[0] * (places[at] - origin[0])
                + normal[1] * (places[at + 1] - origin[1])
                + normal[2] * (places[at + 2] - origin[2]);
    }

    private static double[] between(double[] places, int a, int b, double share) {
        double[] place = new double[3];
        for (int k = 0; k < 3; k++) {
            place[k] = places[a + k] + share * (places[b + k] - places[a + k]);
        }
        return place;
    }

    /** Whether a place in the surface's plane is inside it, clear of its edges. */
    private boolean holds(double[] place) {
        boolean inside = false;
        for (double[] ring : surface.rings()) {
            inside ^= Rings.contains(ring, axis, place[(axis + 1) % 3], place[(axis + 2) % 3]);
        }
        return inside
                && !Rings.project(surface.rings(), axis)
                        .getBoundary()
                        .isWithinDistance(
                                Rings.FACTORY.createPoint(new Coordinate(place[(axis + 1) % 3], place[(axis + 2) % 3])),
                                TOLERANCE);
    }
}
