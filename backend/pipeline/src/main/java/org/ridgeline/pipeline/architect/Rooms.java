package org.ridgeline.pipeline.architect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** A model's rooms, and which of them lies behind a window. */
final class Rooms {
    /** In metres behind a pane: the room begins where the wall ends. */
    private static final double[] DEPTHS = {0.3, 0.6, 1};

    /**
     * One room.
     *
     * @param name which no other has
     * @param area in square metres: as stated, or else that of its floor
     */
    record Room(String name, int storey, double area, Bounds box, List<Surface> floor) {
        /** The walls are taken as upright. */
        boolean covers(double[] place) {
            return box.envelope().contains(place[0], place[1])
                    && floor.stream()
                            .anyMatch(
                                    triangle -> Rings.contains(triangle.rings().get(0), place[0], place[1]));
        }
    }

    final List<Room> all = new ArrayList<>();

    Rooms(List<Element> spaces) {
        Set<String> names = new HashSet<>();
        for (Element space : spaces) {
            String given = space.name().isBlank() ? "#" + (all.size() + 1) : space.name();
            String name = given;
            for (int number = 2; !names.add(name); number++) {
                name = given + " (" + number + ")";
            }
            List<Surface> level = space.triangles().stream()
                    .filter(face -> Math.abs(face.normal()[2]) > 0.01)
                    .toList();
            // Seen from above, a closed room is covered twice.
            double plan = level.stream()
                            .mapToDouble(face -> face.area() * Math.abs(face.normal()[2]))
                            .sum()
                    / 2;
            all.add(new Room(
                    name,
                    space.storey(),
                    space.area() > 0 ? space.area() : plan,
                    new Shape(false, space.triangles()).bounds(),
                    level));
        }
    }

    /** Whether it is drawn over a smaller room, as a flat or a floor's gross area is. */
    boolean isZone(Room room) {
        return all.stream()
                .anyMatch(other -> other.area < room.area
                        && Math.abs(other.box.minZ() - room.box.minZ()) < 1
                        && !other.floor.isEmpty()
                        && room.covers(
                                centreOf(Collections.max(other.floor, Comparator.comparingDouble(Surface::area)))));
    }

    private static double[] centreOf(Surface triangle) {
        double[] t = triangle.rings().get(0);
        return new double[] {(t[0] + t[3] + t[6]) / 3, (t[1] + t[4] + t[7]) / 3};
    }

    /**
     * Of those that begin below the pane's middle, the highest, and of two on one floor the smaller: a flat may be a space too.
     * A room that is drawn lower than its ceiling still has the window above it.
     */
    Optional<Room> behind(Surface pane) {
        Bounds box = pane.bounds();
        return Arrays.stream(DEPTHS)
                .mapToObj(depth -> Glazing.before(pane, -depth))
                .flatMap(place -> all.stream()
                        .filter(room ->
                                room.box.minZ() < place[2] && room.box.maxZ() + 1 > box.minZ() && room.covers(place))
                        .min(Comparator.comparingLong((Room room) -> -Math.round(room.box.minZ()))
                                .thenComparingDouble(Room::area))
                        .stream())
                .findFirst();
    }
}
