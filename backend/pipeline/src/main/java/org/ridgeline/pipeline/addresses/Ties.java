package org.ridgeline.pipeline.addresses;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** Gives each address of a table the nearest of the buildings that pass by, if that is within the address's reach. */
final class Ties {
    private final AddressTable table;
    private final AddressGrid grid;

    /** For each row, in metres: how near a building must be to take it. */
    private final float[] nearest;

    /** The rows from {@code firstMapped} on are a map's. */
    Ties(AddressTable table, int firstMapped) {
        this.table = table;
        grid = new AddressGrid(table);
        nearest = new float[table.size()];
        Arrays.fill(nearest, 0, firstMapped, (float) Address.REACH);
        Arrays.fill(nearest, firstMapped, nearest.length, (float) AddressLayer.MAP_REACH);
    }

    void offer(Building building) {
        Bounds box = building.bounds();
        if (box.isEmpty() || Building.isOversized(box)) {
            return;
        }
        List<Surface> plan = planOf(building);
        grid.forEachNear(box.envelope(), Address.REACH, row -> {
            double distance = Double.POSITIVE_INFINITY;
            for (int i = 0; i < plan.size() && distance > 0 && nearest[row] > 0; i++) {
                distance = Math.min(distance, distance(plan.get(i).rings(), table.x(row), table.y(row)));
            }
            if ((float) distance < nearest[row]) {
                nearest[row] = (float) distance;
                table.setBuilding(row, building.id());
            }
        });
    }

    /** Its floors, or where it has none, all its faces. */
    private static List<Surface> planOf(Building building) {
        List<Surface> all = building.parts().stream()
                .flatMap(part -> part.finest().surfaces().stream())
                .toList();
        List<Surface> floors =
                all.stream().filter(face -> face.type() == SurfaceType.GROUND).toList();
        return floors.isEmpty() ? all : floors;
    }

    /** In plan, and 0 inside. It runs for every pair of neighbours, and so allocates nothing. */
    private static double distance(List<double[]> rings, double x, double y) {
        boolean inside = false;
        double least = Double.POSITIVE_INFINITY;
        for (double[] ring : rings) {
            inside ^= Rings.contains(ring, x, y);
            for (int from = ring.length - 3, to = 0; to < ring.length; from = to, to += 3) {
                double east = ring[to] - ring[from];
                double north = ring[to + 1] - ring[from + 1];
                double dx = x - ring[from];
                double dy = y - ring[from + 1];
                double share =
                        Math.max(0, Math.min(1, (dx * east + dy * north) / (east * east + north * north + 1e-12)));
                least = Math.min(least, Math.pow(dx - share * east, 2) + Math.pow(dy - share * north, 2));
            }
        }
        return inside ? 0 : Math.sqrt(least);
    }
}
