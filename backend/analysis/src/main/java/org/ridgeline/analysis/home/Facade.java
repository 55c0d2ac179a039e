package org.ridgeline.analysis.home;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Faces;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.rays.Ray;

/**
 * A side of a building as its residents would name it: walls that lie about in one plane and face the open air.
 *
 * @param normal level, and of unit length
 * @param windows one near the middle of each floor that has room for one, from the lowest up
 */
public record Facade(double[] normal, List<Window> windows) {
    /** In metres, as the planning rules assume them. */
    private static final double STOREY = 3;

    private static final double ABOVE_FLOOR = 1.5;
    private static final double HEADROOM = 0.5;
    private static final double NARROWEST = 1.2;

    /** Walls belong together within this many metres of each other's plane, and about 20° of its direction. */
    private static final double DEEPEST_STEP = 2;

    private static final double SAME_WAY = 0.94;
    private static final int MOST = 8;
    private static final double[] UP = {0, 0, 1};

    /** An assumed window, just outside its wall. The ground floor is 0. */
    public record Window(int floor, double[] place, double[] normal) {
        /** Whether a place lies in front of its wall. */
        public boolean faces(double[] other) {
            return (other[0] - place[0]) * normal[0] + (other[1] - place[1]) * normal[1] > 0;
        }
    }

    /** A building's largest sides, clockwise from north. Party walls are none. */
    public static List<Facade> of(Scene scene, Body body) {
        double floor = body.groundFloor(scene.ground());
        Ray ray = new Ray();
        return groups(body).stream()
                .map(walls -> walls.stream()
                        .flatMap(wall -> candidates(scene, wall, floor, ray).stream())
                        .toList())
                .filter(candidates -> !candidates.isEmpty())
                .sorted(Comparator.comparingInt(candidates -> -candidates.size()))
                .limit(MOST)
                .map(Facade::around)
                .sorted(Comparator.comparingDouble(
                        side -> (Math.toDegrees(Math.atan2(side.normal[0], side.normal[1])) + 382.5) % 360))
                .toList();
    }

    /** The window of a floor, or of the nearest floor that has one. */
    public Window nearest(int floor) {
        return windows.stream()
                .min(Comparator.comparingInt(window -> Math.abs(window.floor - floor)))
                .orElseThrow();
    }

    private static Facade around(List<Window> candidates) {
        double x = candidates.stream().mapToDouble(w -> w.place[0]).average().orElseThrow();
        double y = candidates.stream().mapToDouble(w -> w.place[1]).average().orElseThrow();
        Comparator<Window> central = Comparator.comparingDouble(w -> Math.hypot(w.place[0] - x, w.place[1] - y));
        Map<Integer, Window> byFloor = new TreeMap<>();
        candidates.forEach(w -> byFloor.merge(w.floor, w, (a, b) -> central.compare(a, b) <= 0 ? a : b));
        return new Facade(candidates.get(0).normal, List.copyOf(byFloor.values()));
    }

    /** Each begins with its largest wall. */
    private static List<List<Surface>> groups(Body body) {
        record Group(double[] normal, double[] corner, List<Surface> walls) {
            boolean takes(double[] way, double[] place) {
                double step = (place[0] - corner[0]) * normal[0] + (place[1] - corner[1]) * normal[1];
                return way[0] * normal[0] + way[1] * normal[1] > SAME_WAY && Math.abs(step) < DEEPEST_STEP;
            }
        }
        List<Group> groups = new ArrayList<>();
        for (Surface wall : body.walls().stream()
                .sorted(Comparator.comparingDouble(Surface::area).reversed())
                .toList()) {
            double[] normal = wall.normal();
            double[] corner = wall.rings().get(0);
            groups.stream()
                    .filter(group -> group.takes(normal, corner))
                    .findFirst()
                    .ifPresentOrElse(
                            group -> group.walls.add(wall),
                            () -> groups.add(new Group(normal, corner, new ArrayList<>(List.of(wall)))));
        }
        return groups.stream().map(Group::walls).toList();
    }

    private static List<Window> candidates(Scene scene, Surface wall, double ground, Ray ray) {
        double[] n = wall.normal();
        double[] level = {n[0] / Math.hypot(n[0], n[1]), n[1] / Math.hypot(n[0], n[1]), 0};
        double top = wall.bounds().maxZ() - HEADROOM;
        List<Window> found = new ArrayList<>();
        for (int floor = 0; ground + floor * STOREY + ABOVE_FLOOR <= top; floor++) {
            for (double[] span : Faces.spans(wall, UP, ground + floor * STOREY + ABOVE_FLOOR)) {
                for (double[] place :
                        Faces.length(span) < NARROWEST ? List.<double[]>of() : Faces.divide(span, NARROWEST)) {
                    Arrays.setAll(place, axis -> place[axis] + Sampler.LIFT * n[axis]);
                    if (Sampler.isExposed(scene, place, n, ray)) {
                        found.add(new Window(floor, place, level));
                    }
                }
            }
        }
        return found;
    }
}
