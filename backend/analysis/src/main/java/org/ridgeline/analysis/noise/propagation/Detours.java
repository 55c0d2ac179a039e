package org.ridgeline.analysis.noise.propagation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.model.geometry.Rings;

/**
 * The two ways around the obstacles that a ray meets, to its left and to its right. They lie in the plane that holds the ray and
 * is level across it. What adjoins such an obstacle is gone around too, so that no sound slips between the houses of a terrace.
 */
final class Detours {
    /** In metres: how far from a corner a way passes, and how near obstacles stand that adjoin. */
    private static final double CLEARANCE = 0.01;

    private static final double ADJOINING = 0.3;

    /** Around more obstacles than this, no sound worth counting arrives. */
    private static final int MOST_OBSTACLES = 60;

    private final Walls walls;
    private final LineSegment ray;
    private final double length;
    private final double source;
    private final double receiver;
    private final double radius;

    /** From a source's x, y and z to a receiver's. In {@code favourable} air, obstacles are lower by the ray's rise. */
    Detours(Walls walls, double[] from, double[] to, boolean favourable) {
        this.walls = walls;
        ray = new LineSegment(from[0], from[1], to[0], to[1]);
        length = ray.getLength();
        source = from[2];
        receiver = to[2];
        radius = favourable ? Boundary.radius(Boundary.distance(length, receiver - source)) : Double.POSITIVE_INFINITY;
    }

    /** The plane's elevation over a place. */
    double elevation(Coordinate place) {
        return source + ray.projectionFactor(place) * (receiver - source);
    }

    /** Each from the source over its corners to the receiver. {@code direct} is the section along the ray. */
    List<List<Coordinate>> around(Section direct, int state) {
        Set<Integer> met = new LinkedHashSet<>();
        double firstMet = Double.NaN;
        for (int i = direct.tops.size - 1; i >= 0; i--) {
            Coordinate place = ray.pointAlong(direct.tops.at[i] / length);
            int obstacle = direct.crossed[i] >> 1;
            if ((walls.obstacles.get(obstacle).states() & state) != 0 && excess(place, direct.tops.value[i]) > 0) {
                met.add(obstacle);
                firstMet = direct.tops.at[i] / length;
            }
        }
        List<Geometry> cuts = met.isEmpty() ? List.of() : cuts(met, state);
        if (cuts.isEmpty()) {
            return List.of();
        }
        List<Coordinate> corners = new ArrayList<>(List.of(ray.p0, ray.p1));
        cuts.forEach(cut -> Arrays.stream(cut.getCoordinates())
                .flatMap(corner -> Stream.of(0, 1, 2, 3)
                        .map(side -> new Coordinate(
                                corner.x + (side < 2 ? CLEARANCE : -CLEARANCE),
                                corner.y + (side % 2 == 0 ? CLEARANCE : -CLEARANCE))))
                .forEach(corners::add));
        List<List<Coordinate>> ways = new ArrayList<>();
        Coordinate[] hull = Rings.FACTORY
                .createMultiPointFromCoords(corners.toArray(Coordinate[]::new))
                .convexHull()
                .getCoordinates();
        List<Coordinate> clockwise = List.of(hull).subList(1, hull.length);
        for (int side : new int[] {1, -1}) {
            ways.add(
                    clockwise.contains(ray.p0) && clockwise.contains(ray.p1)
                            ? along(clockwise, side)
                            : shortest(corners, cuts, firstMet, side));
        }
        return ways.stream().filter(way -> way.size() > 2).toList();
    }

    private List<Coordinate> along(List<Coordinate> hull, int step) {
        List<Coordinate> way = new ArrayList<>();
        for (int i = hull.indexOf(ray.p0); !hull.get(i).equals(ray.p1); i = Math.floorMod(i + step, hull.size())) {
            way.add(hull.get(i));
        }
        way.add(ray.p1);
        return way;
    }

    /** For an end that stands in a recess: A* over the corners, which may cross neither the ray nor a fence to the other side. */
    private List<Coordinate> shortest(List<Coordinate> all, List<Geometry> cuts, double firstMet, int side) {
        List<Geometry> barred = new ArrayList<>(cuts);
        barred.add(line(ray.pointAlong(firstMet), ray.pointAlongOffset(firstMet, -side * 1e4)));
        barred.add(line(ray.pointAlong(0.02 / length), ray.pointAlong(1 - 0.02 / length)));
        PreparedGeometry closed = PreparedGeometryFactory.prepare(Rings.FACTORY.buildGeometry(barred));
        double[] distances = new double[all.size()];
        int[] previous = new int[all.size()];
        boolean[] settled = new boolean[all.size()];
        Arrays.fill(distances, 1, distances.length, Double.POSITIVE_INFINITY);
        for (int from = 0; from != 1; ) {
            settled[from] = true;
            int next = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int to = 1; to < all.size(); to++) {
                double distance = distances[from] + all.get(from).distance(all.get(to));
                if (!settled[to]
                        && distance < distances[to] - 1e-9
                        && !closed.intersects(line(all.get(from), all.get(to)))) {
                    distances[to] = distance;
                    previous[to] = from;
                }
                if (!settled[to] && distances[to] + all.get(to).distance(ray.p1) < least) {
                    least = distances[to] + all.get(to).distance(ray.p1);
                    next = to;
                }
            }
            if (next < 0) {
                return List.of();
            }
            from = next;
        }
        Deque<Coordinate> way = new ArrayDeque<>();
        for (int at = 1; at != 0; at = previous[at]) {
            way.addFirst(all.get(at));
        }
        way.addFirst(ray.p0);
        return List.copyOf(way);
    }

    /** The lines along which the plane cuts some obstacles and those that adjoin them; none if there are too many. */
    private List<Geometry> cuts(Set<Integer> met, int state) {
        List<Geometry> cuts = new ArrayList<>();
        met.forEach(obstacle -> cuts.add(cut(walls.obstacles.get(obstacle))));
        for (int i = 0; i < cuts.size() && cuts.size() <= MOST_OBSTACLES; i++) {
            Envelope near = cuts.get(i).getEnvelopeInternal();
            near.expandBy(ADJOINING);
            for (int number : walls.near(near)) {
                Obstacle other = walls.obstacles.get(number);
                if (!met.contains(number) && (other.states() & state) != 0) {
                    Geometry cut = cut(other);
                    if (!cut.isEmpty() && cut.isWithinDistance(cuts.get(i), ADJOINING)) {
                        met.add(number);
                        cuts.add(cut);
                    }
                }
            }
        }
        return cuts.size() > MOST_OBSTACLES ? List.of() : cuts;
    }

    /** The parts of its top line that rise above the plane. A block's are joined into a ring. */
    private Geometry cut(Obstacle obstacle) {
        List<Geometry> parts = new ArrayList<>();
        for (double[] line : obstacle.lines()) {
            List<Coordinate> kept = new ArrayList<>();
            for (int at = 0; at < line.length; at += 3) {
                int next = (at + 3) % line.length;
                LineSegment face = new LineSegment(line[at], line[at + 1], line[next], line[next + 1]);
                double start = excess(face.p0, line[at + 2]);
                double end = excess(face.p1, line[next + 2]);
                if (start > 0) {
                    kept.add(face.p0);
                }
                if ((start > 0) != (end > 0) && (obstacle.solid() || next > 0)) {
                    kept.add(face.pointAlong(start / (start - end)));
                    if (start > 0 && !obstacle.solid()) {
                        parts.add(line(kept.toArray(Coordinate[]::new)));
                        kept.clear();
                    }
                }
            }
            if (kept.size() > 1) {
                kept.addAll(obstacle.solid() ? List.of(kept.get(0)) : List.of());
                parts.add(line(kept.toArray(Coordinate[]::new)));
            }
        }
        return Rings.FACTORY.buildGeometry(parts);
    }

    private double excess(Coordinate place, double top) {
        double at = Math.max(0, Math.min(1, ray.projectionFactor(place))) * length;
        return top - Boundary.rise(at, length, radius) - elevation(place);
    }

    private static Geometry line(Coordinate... corners) {
        return Rings.FACTORY.createLineString(corners);
    }
}
