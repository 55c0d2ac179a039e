package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.generalise.simplify.RoofFacets.Seam;
import org.ridgeline.model.roof.Cut;

/**
 * Step 1: few upright planes that approximate many walls. The largest walls found a plane each, which is turned parallel
 * or at right angles to the others where that moves it little, and ends as the weighted mean of the walls near it.
 */
final class WallPlanes {
    private static final double PARALLEL = Math.cos(Math.toRadians(30));
    private static final double MOST_TURN = Math.toRadians(15);
    private static final double SAME_AXIS = Math.toRadians(3);
    /** The share of its tolerance by which squaring may move the end of a wall. */
    private static final double SQUARING = 0.5;

    private static final class Group {
        final Cut line;
        final boolean fixed;
        double weight;
        double shift;
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;

        Group(Cut line, boolean fixed) {
            this.line = line;
            this.fixed = fixed;
        }

        void add(Seam seam, double share) {
            LineSegment wall = seam.line();
            weight += share;
            shift += share * (line.side(wall.p0.x, wall.p0.y) + line.side(wall.p1.x, wall.p1.y)) / 2;
            for (Coordinate end : List.of(wall.p0, wall.p1)) {
                from = Math.min(from, line.along(end.x, end.y));
                to = Math.max(to, line.along(end.x, end.y));
            }
        }

        boolean passes(Coordinate place, double tolerance) {
            double along = line.along(place.x, place.y);
            return Math.abs(line.side(place.x, place.y)) <= tolerance
                    && along > from - tolerance
                    && along < to + tolerance;
        }

        Cut mean(double overshoot) {
            double offset = line.offset() + (fixed ? 0 : shift / weight);
            return new Cut(line.normalX(), line.normalY(), offset, from - overshoot, to + overshoot);
        }
    }

    private final List<Group> groups = new ArrayList<>();
    private final Tolerances tolerances;
    private final double axis;

    private WallPlanes(Tolerances tolerances, double axis) {
        this.tolerances = tolerances;
        this.axis = axis;
    }

    /**
     * The planes, as lines that reach a little beyond their walls.
     *
     * @param axis the building's main direction
     * @param given planes that walls should join before they found new ones
     */
    static List<Cut> approximate(List<Seam> walls, Tolerances tolerances, double axis, List<Cut> given) {
        WallPlanes planes = new WallPlanes(tolerances, axis);
        given.forEach(line -> planes.groups.add(new Group(line, true)));
        walls.stream().sorted(Comparator.comparingDouble(seam -> -weight(seam))).forEach(planes::add);
        return planes.groups.stream()
                .filter(group -> group.weight > 0)
                .map(group -> group.mean(2 * tolerances.widest()))
                .toList();
    }

    /** The direction that most wall area is parallel or at right angles to, anticlockwise from east. */
    static double mainAxis(List<Seam> walls) {
        double[] angles =
                walls.stream().mapToDouble(seam -> seam.line().angle()).toArray();
        double[] weights = walls.stream().mapToDouble(WallPlanes::weight).toArray();
        double best = 0;
        double most = 0;
        for (int i = 0; i < angles.length; i += 1 + angles.length / 200) {
            double sum = 0;
            double turn = 0;
            for (int j = 0; j < angles.length; j++) {
                double off = offAxis(angles[j], angles[i]);
                if (Math.abs(off) < SAME_AXIS) {
                    sum += weights[j];
                    turn += weights[j] * off;
                }
            }
            if (sum > most) {
                most = sum;
                best = angles[i] + turn / sum;
            }
        }
        return best;
    }

    /** The least turn from an axis, or from its perpendicular, to a direction. */
    static double offAxis(double angle, double axis) {
        double quarters = (angle - axis) / (Math.PI / 2);
        return (quarters - Math.rint(quarters)) * Math.PI / 2;
    }

    private static double weight(Seam seam) {
        return seam.line().getLength() * (seam.height() + 0.5);
    }

    private void add(Seam seam) {
        double tolerance = tolerances.of(seam);
        Group home = nearestParallel(seam.line(), tolerance);
        if (home == null) {
            if (isPassed(seam.line(), tolerance)) {
                return;
            }
            double angle = squared(seam, tolerance);
            Coordinate middle = seam.line().midPoint();
            double nx = Math.sin(angle);
            double ny = -Math.cos(angle);
            home = new Group(Cut.whole(nx, ny, nx * middle.x + ny * middle.y), false);
            groups.add(home);
        }
        home.add(seam, weight(seam) / tolerance);
    }

    private @Nullable Group nearestParallel(LineSegment wall, double tolerance) {
        Group nearest = null;
        double least = tolerance;
        for (Group group : groups) {
            double start = group.line.side(wall.p0.x, wall.p0.y);
            double end = group.line.side(wall.p1.x, wall.p1.y);
            double run = group.line.along(wall.p1.x, wall.p1.y) - group.line.along(wall.p0.x, wall.p0.y);
            double distance = Math.max(Math.abs(start), Math.abs(end));
            if (distance <= least && Math.abs(run) >= PARALLEL * wall.getLength()) {
                least = distance;
                nearest = group;
            }
        }
        return nearest;
    }

    /** Whether the planes so far run close to all of a wall, as they do to the side of a bay or to a cut corner. */
    private boolean isPassed(LineSegment wall, double tolerance) {
        for (int i = 0; i <= 4; i++) {
            Coordinate place = wall.pointAlong(i / 4.0);
            if (groups.stream().noneMatch(group -> group.passes(place, tolerance))) {
                return false;
            }
        }
        return true;
    }

    private double squared(Seam seam, double tolerance) {
        double angle = seam.line().angle();
        // A facade that is plainly oblique stays so, or a round one would become a staircase.
        double most = Math.min(
                seam.other() == RoofFacets.OUTSIDE ? MOST_TURN : Math.PI,
                2 * SQUARING * tolerance / seam.line().getLength());
        double off = offAxis(angle, axis);
        for (int i = 0; i < groups.size() && Math.abs(off) > most; i++) {
            off = offAxis(
                    angle,
                    Math.atan2(groups.get(i).line.normalY(), groups.get(i).line.normalX()));
        }
        return Math.abs(off) <= most ? angle - off : angle;
    }
}
