package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.Moments;

/**
 * Makes planes as a builder would have, wherever the points allow: level, or square to a wall so that ridge and eaves
 * are level, and with the slope of the face across the ridge or around the corner.
 */
final class Regulariser {
    /** A regular plane may lie these metres, as a root mean square, from the best one, and more if points are few. */
    private static final double ALLOWED = 0.02;

    private Regulariser() {}

    static void regularise(List<Segment> segments, double[] directions, double tolerance) {
        for (Segment segment : segments) {
            if (!segment.isRough()) {
                segment.setPlane(squared(segment, directions, tolerance));
            }
        }
        boolean[] paired = new boolean[segments.size()];
        for (int a = 0; a < paired.length; a++) {
            for (int b = a + 1; b < paired.length && !paired[a]; b++) {
                if (!paired[b] && mirror(segments.get(a), segments.get(b), tolerance)) {
                    paired[a] = true;
                    paired[b] = true;
                }
            }
        }
        List<Segment> bySize = new ArrayList<>(segments);
        bySize.sort(Comparator.comparingInt(segment -> -segment.moments().count()));
        for (int i = 1; i < bySize.size(); i++) {
            takeSlope(bySize.get(i), bySize.subList(0, i), tolerance);
        }
    }

    private static void takeSlope(Segment segment, List<Segment> larger, double tolerance) {
        Plane own = segment.plane();
        for (Segment other : larger) {
            double scale = other.plane().gradient() / own.gradient();
            if (Math.abs(scale - 1) < 0.15 && segment.box().distance(other.box()) < 2) {
                Plane plane = segment.moments().through(scale * own.slopeX(), scale * own.slopeY());
                if (segment.moments().squares(plane) < limit(segment, tolerance)) {
                    segment.setPlane(plane);
                    return;
                }
            }
        }
    }

    private static Plane squared(Segment segment, double[] directions, double tolerance) {
        Moments moments = segment.moments();
        Plane best = segment.plane();
        double limit = limit(segment, tolerance);
        if (moments.squares(moments.through(0, 0)) < limit) {
            return moments.through(0, 0);
        }
        double gradient = best.gradient();
        for (double direction : directions) {
            double dx = Math.cos(direction);
            double dy = Math.sin(direction);
            double along = Math.abs(dx * best.slopeX() + dy * best.slopeY());
            Plane plane = along > 0.7 * gradient ? moments.fitAlong(dx, dy) : moments.fitAlong(-dy, dx);
            if (moments.squares(plane) < limit && plane.normalZ() > Segmentation.STEEPEST_NORMAL_Z) {
                return plane;
            }
        }
        return best;
    }

    /** Gives two planes that face away from each other a level ridge, and one slope if they can share it. */
    private static boolean mirror(Segment a, Segment b, double tolerance) {
        Plane first = a.plane();
        Plane second = b.plane();
        double slopes = first.gradient() * second.gradient();
        if (slopes < 0.01
                || first.slopeX() * second.slopeX() + first.slopeY() * second.slopeY() > -0.99 * slopes
                || a.box().distance(b.box()) > 2) {
            return false;
        }
        double share = (double) a.moments().count()
                / (a.moments().count() + b.moments().count());
        double slopeX = share * first.slopeX() - (1 - share) * second.slopeX();
        double slopeY = share * first.slopeY() - (1 - share) * second.slopeY();
        double gradient = Math.sqrt(slopeX * slopeX + slopeY * slopeY);
        double dx = slopeX / gradient;
        double dy = slopeY / gradient;
        return adopt(a, a.moments().through(slopeX, slopeY), b, b.moments().through(-slopeX, -slopeY), tolerance)
                || adopt(a, a.moments().fitAlong(dx, dy), b, b.moments().fitAlong(dx, dy), tolerance);
    }

    private static boolean adopt(Segment a, Plane first, Segment b, Plane second, double tolerance) {
        boolean fits =
                a.moments().squares(first) < limit(a, tolerance) && b.moments().squares(second) < limit(b, tolerance);
        if (fits) {
            a.setPlane(first);
            b.setPlane(second);
        }
        return fits;
    }

    /** The largest sum of squared distances that a regular plane may have. */
    static double limit(Segment segment, double tolerance) {
        double rms = segment.moments().fit().rms();
        return (rms * rms + ALLOWED * ALLOWED) * segment.moments().count() + tolerance * tolerance;
    }
}
