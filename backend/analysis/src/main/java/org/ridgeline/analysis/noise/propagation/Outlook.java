package org.ridgeline.analysis.noise.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The walls that face a receiver, and how far it sees between them in each direction of the plan. For one thread. */
final class Outlook {
    private static final int DIRECTIONS = 2048;

    /** In metres: a wall this near to a facade's receiver is its own. */
    private static final double OWN_WALL = 0.2;

    /** In metres: reflections of a higher order are sought among the walls this near. */
    static final double NEAR = 50;

    /** In metres: a wall whose top is this much lower than the receiver is looked over. */
    private static final double LOOKED_OVER = 1.5;

    /** In metres: the walls this near are never thinned out. The others are, to about so many. */
    private static final double NEIGHBOURHOOD = 120;

    private static final int THINNED = 4000;

    /** The mirrors in sight, with those of higher orders. */
    final List<Mirror> seen = new ArrayList<>();

    final List<Mirror> hidden = new ArrayList<>();

    /** In a dense town, the walls beyond the neighbourhood are thinned out. Each that is left stands for {@link #thinning}. */
    final List<Mirror> distant = new ArrayList<>();

    final int thinning;

    private final Walls walls;
    private final List<Mirror> facing = new ArrayList<>();
    private final List<Integer> near = new ArrayList<>();

    /** The inverse of the distance to the first wall. */
    private final double[] nearness = new double[DIRECTIONS];

    private final double[] east = new double[DIRECTIONS];
    private final double[] north = new double[DIRECTIONS];

    Outlook(Walls walls, boolean exact) {
        this.walls = walls;
        thinning = exact || walls.mirrors.length <= 3 * THINNED ? 1 : walls.mirrors.length / THINNED;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double turn = 4 * (direction + 0.5) / DIRECTIONS;
            double x = turn < 2 ? 1 - turn : turn - 3;
            double y = (turn < 2 ? 1 : -1) * (1 - Math.abs(x));
            east[direction] = x / Math.hypot(x, y);
            north[direction] = y / Math.hypot(x, y);
        }
    }

    /** Grows anticlockwise from the east like the angle, but needs no arctangent. */
    private static int direction(double x, double y) {
        double share = x / (Math.abs(x) + Math.abs(y) + 1e-12);
        return (int) ((y >= 0 ? 1 - share : 3 + share) * (DIRECTIONS / 4.0)) & (DIRECTIONS - 1);
    }

    void look(Receiver receiver, double reach, int reflections) {
        Arrays.fill(nearness, 0);
        facing.clear();
        near.clear();
        distant.clear();
        int turn = 0;
        double eye = receiver.elevations()[receiver.elevations().length - 1];
        double[] ends = walls.ends;
        for (int face : walls.mirrors) {
            double x = (ends[6 * face] + ends[6 * face + 3]) / 2 - receiver.x();
            double y = (ends[6 * face + 1] + ends[6 * face + 4]) / 2 - receiver.y();
            double half =
                    (Math.abs(ends[6 * face] - ends[6 * face + 3]) + Math.abs(ends[6 * face + 1] - ends[6 * face + 4]))
                            / 2;
            if (x * x + y * y >= (reach + half) * (reach + half)) {
                continue;
            }
            if (thinning > 1 && x * x + y * y > (NEIGHBOURHOOD + 4 * half) * (NEIGHBOURHOOD + 4 * half)) {
                // Steps of the golden ratio, so that the choice follows no building's order of sides.
                turn += 0x9E3779B9;
                Mirror mirror = reflections > 0 && (turn >>> 1) < Integer.MAX_VALUE / thinning
                        ? Mirror.of(walls, face, receiver, null, 0.001)
                        : null;
                if (mirror != null) {
                    distant.add(mirror);
                }
            } else {
                if (reflections > 1 && x * x + y * y < (NEAR + half) * (NEAR + half)) {
                    near.add(face);
                }
                Mirror mirror = Mirror.of(walls, face, receiver, null, 0.001);
                if (mirror != null) {
                    if (ends[6 * face + 2] > eye - LOOKED_OVER && !walls.changing[face]) {
                        hide(mirror);
                    }
                    if (!receiver.onFacade() || mirror.squaredLength(0, 0) > 4 * OWN_WALL * OWN_WALL) {
                        facing.add(mirror);
                    }
                }
            }
        }
        seen.clear();
        hidden.clear();
        if (reflections > 0) {
            facing.forEach(mirror -> (isSeen(mirror) ? seen : hidden).add(mirror));
        }
        for (int i = 0; reflections > 1 && i < seen.size(); i++) {
            if (seen.get(i).order() < reflections && near.contains(seen.get(i).face())) {
                addBeyond(seen.get(i), receiver);
            }
        }
    }

    private void addBeyond(Mirror nearer, Receiver receiver) {
        for (int face : near) {
            Mirror mirror = face == nearer.face() ? null : Mirror.of(walls, face, receiver, nearer, 0.001);
            double length = mirror == null
                    ? 0
                    : Boundary.distance(mirror.endX() - mirror.startX(), mirror.endY() - mirror.startY());
            for (double at = 0.1; mirror != null && at < length; at += 0.5) {
                if (nearer.shows(
                        mirror.startX() + at / length * (mirror.endX() - mirror.startX()),
                        mirror.startY() + at / length * (mirror.endY() - mirror.startY()))) {
                    seen.add(mirror);
                    break;
                }
            }
        }
    }

    /** Whether no wall stands before a place, at a distance. */
    boolean sees(double x, double y, double distance) {
        return nearness[direction(x, y)] * (0.97 * distance - 0.5) < 1;
    }

    private void hide(Mirror wall) {
        // The image lies twice as far as the wall, along its normal.
        double scale = 2 / wall.squaredLength(0, 0);
        double normalX = wall.imageX() * scale;
        double normalY = wall.imageY() * scale;
        int last = direction(wall.startX(), wall.startY());
        for (int at = direction(wall.endX(), wall.endY()); at != last; at = (at + 1) & (DIRECTIONS - 1)) {
            double near = normalX * east[at] + normalY * north[at];
            nearness[at] = near > nearness[at] ? near : nearness[at];
        }
    }

    private boolean isSeen(Mirror wall) {
        double scale = 2.1 / wall.squaredLength(0, 0);
        int last = direction(wall.startX(), wall.startY());
        for (int at = direction(wall.endX(), wall.endY()); at != last; at = (at + 1) & (DIRECTIONS - 1)) {
            if (scale * (wall.imageX() * east[at] + wall.imageY() * north[at]) >= nearness[at]) {
                return true;
            }
        }
        return false;
    }
}
