package org.ridgeline.reconstruct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.Segment;
import org.ridgeline.reconstruct.partition.Partition;

/**
 * Completes a gable of which the survey saw one slope, as when the other is wet slate or lies under a tree. Where a slope
 * rises to the middle of a house and nothing was seen beyond, its points are mirrored in the ridge.
 */
final class HiddenSlopes {
    private static final double LEAST_GRADIENT = 0.2;
    /** A slope shows at least so many points, and is at least these metres deep in plan. */
    private static final int FEWEST_POINTS = 12;

    private static final double SHALLOWEST = 2;
    /** A point within these metres of a plane is on it. */
    private static final double ON = 0.15;
    /** One within these metres of an outer wall may be on the facade. */
    private static final double FACADE = 0.3;
    /** The points reach at least this share of the way from the eaves to the ridge. */
    private static final double SEEN = 0.7;
    /** Where points come at this share of their usual density, a roof was seen. */
    private static final double STRAY = 0.3;

    private static final int LINES = 5;
    private static final double STRIDE = 0.05;

    private final Evidence evidence;
    private final PointCloud points;
    private final Contour contour;
    private final double spacing;
    private final Plane plane;
    /** Its side counts uphill. */
    private final Cut level;

    private HiddenSlopes(Evidence evidence, Plane plane) {
        this.evidence = evidence;
        points = evidence.points();
        contour = evidence.contour();
        spacing = evidence.spacing();
        this.plane = plane;
        level = Cut.whole(plane.slopeX() / plane.gradient(), plane.slopeY() / plane.gradient(), 0);
    }

    /** The survey's points together with the mirrored ones; nothing if no slope is hidden. */
    static Optional<PointCloud> completed(Evidence evidence, PointCloud surveyed) {
        PointCloud all = new PointCloud(0);
        if (unseenArea(evidence) >= SHALLOWEST * SHALLOWEST) {
            for (Segment segment : Partition.segments(evidence)) {
                if (segment.plane().gradient() >= LEAST_GRADIENT
                        && segment.moments().count() >= FEWEST_POINTS) {
                    new HiddenSlopes(evidence, segment.plane()).mirror(all, segment.box());
                }
            }
        }
        if (all.size() == 0) {
            return Optional.empty();
        }
        IntStream.range(0, surveyed.size()).forEach(i -> all.add(surveyed, i));
        return Optional.of(all);
    }

    /** The square metres of the empty squares of a coarse grid that lie well inside the footprint. */
    private static double unseenArea(Evidence evidence) {
        Contour contour = evidence.contour();
        PointCloud points = evidence.points();
        double side = Math.max(1, 1.5 * evidence.spacing());
        int columns = (int) (contour.box().getMaxX() / side) + 1;
        int rows = (int) (contour.box().getMaxY() / side) + 1;
        BitSet seen = new BitSet();
        for (int i = 0; i < points.size(); i++) {
            int row = (int) (points.y(i) / side);
            seen.set(row * columns + (int) (points.x(i) / side));
        }
        double area = 0;
        for (int square = seen.nextClearBit(0); square < columns * rows; square = seen.nextClearBit(square + 1)) {
            int row = square / columns;
            double x = (square % columns + 0.5) * side;
            double y = (row + 0.5) * side;
            area += contour.contains(x, y) && contour.distance(x, y) > side / 2 ? side * side : 0;
        }
        return area;
    }

    private void mirror(PointCloud into, Envelope box) {
        int[] own = IntStream.range(0, points.size())
                .filter(i -> box.contains(points.x(i), points.y(i)))
                .filter(i -> Math.abs(above(i)) < ON && evidence.wallDistance(i) > FACADE)
                .toArray();
        if (own.length < FEWEST_POINTS) {
            return;
        }
        double[] ups = Arrays.stream(own).mapToDouble(this::up).sorted().toArray();
        double bottom = ups[own.length / 100];
        double top = ups[own.length - 1 - own.length / 100];
        double[] crest = alongs(own, top - Math.max(2 * spacing, (top - bottom) / 4));
        double from = crest[0];
        double to = crest[crest.length - 1];
        double far = seenAgain(top, from, to);
        if (far - top < Math.max(SHALLOWEST, 2 * spacing) || to - from < SHALLOWEST) {
            return;
        }
        far = Math.min(far, wall(top, STRIDE, from, to));
        double front = wall(bottom, -STRIDE, from, to);
        double eaves = bottom - front < 1 + 2 * spacing ? front : bottom - spacing / 2;
        double ridge = (eaves + far) / 2;
        boolean endsAtRidge = top < ridge + 0.1 * (ridge - eaves) && top + spacing - eaves > SEEN * (ridge - eaves);
        if (!endsAtRidge || ridge - eaves < SHALLOWEST) {
            return;
        }
        double[] whole = alongs(own, bottom);
        double lowest = height(eaves) - ON;
        for (int i = 0; i < points.size(); i++) {
            boolean beside = along(i) > whole[0] - spacing && along(i) < whole[whole.length - 1] + spacing;
            if (beside && up(i) > eaves && up(i) < ridge && above(i) < ON && points.z(i) > lowest) {
                add(into, 2 * ridge - up(i), along(i), points.z(i));
            }
        }
        for (double up = top + spacing; up < ridge; up += spacing) {
            for (double along = from; along <= to; along += spacing) {
                add(into, up, along, height(up));
                add(into, 2 * ridge - up, along, height(up));
            }
        }
    }

    /** Sorted, of the points from some way up. */
    private double[] alongs(int[] own, double lowest) {
        return Arrays.stream(own)
                .filter(i -> up(i) >= lowest)
                .mapToDouble(this::along)
                .sorted()
                .toArray();
    }

    /** Where points set in again beyond the slope's top, on this stretch of it; infinite if they do not. */
    private double seenAgain(double top, double from, double to) {
        double[] beyond = IntStream.range(0, points.size())
                .filter(i -> up(i) > top + spacing / 2 && along(i) >= from && along(i) <= to)
                .filter(i -> evidence.wallDistance(i) > FACADE)
                .mapToDouble(this::up)
                .sorted()
                .toArray();
        int enough = (int) Math.max(2, STRAY * 2 * (to - from) / spacing);
        for (int i = 0; i + enough < beyond.length; i++) {
            if (beyond[i + enough] - beyond[i] < 2 * spacing) {
                return beyond[i + enough / 2] - spacing / 2;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Where most lines up or down the slope leave the footprint. */
    private double wall(double start, double stride, double from, double to) {
        double[] ends = new double[LINES];
        for (int line = 0; line < LINES; line++) {
            double along = from + (line + 0.5) / LINES * (to - from);
            double up = start;
            while (contour.contains(x(up, along), y(up, along))) {
                up += stride;
            }
            ends[line] = up - stride / 2;
        }
        Arrays.sort(ends);
        return ends[LINES / 2];
    }

    private void add(PointCloud into, double up, double along, double z) {
        if (contour.contains(x(up, along), y(up, along))) {
            into.add(x(up, along) + contour.originX(), y(up, along) + contour.originY(), z, PointClass.BUILDING);
        }
    }

    private double above(int point) {
        return (points.z(point) - height(up(point))) * plane.normalZ();
    }

    private double height(double up) {
        return plane.heightAt(x(up, 0), y(up, 0));
    }

    private double up(int point) {
        return level.side(points.x(point), points.y(point));
    }

    private double along(int point) {
        return level.along(points.x(point), points.y(point));
    }

    private double x(double up, double along) {
        return level.x(along) + up * level.normalX();
    }

    private double y(double up, double along) {
        return level.y(along) + up * level.normalY();
    }
}
