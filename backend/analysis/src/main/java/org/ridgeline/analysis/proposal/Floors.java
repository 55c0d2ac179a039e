package org.ridgeline.analysis.proposal;

import java.util.Map;
import org.ridgeline.model.city.Building;

/**
 * How many storeys a building has, and their gross area in square metres.
 */
public record Floors(int storeys, double area) {
    private static final String STOREYS = "storeysAboveGround";
    private static final String AREA = "grossFloorArea";
    private static final double USUAL_STOREY = 3;

    /** As its attributes say, or else as storeys of 3 m fit into it. It must have a body. */
    public static Floors of(Building building) {
        if (building.attributes().get(STOREYS) instanceof Number storeys) {
            double storey = Math.max(
                    2, (building.bounds().maxZ() - building.bounds().minZ()) / Math.max(1, storeys.intValue()));
            return new Floors(
                    storeys.intValue(),
                    building.attributes().get(AREA) instanceof Number area
                            ? area.doubleValue()
                            : Built.probed(building, storey).floorArea());
        }
        return of(Built.probed(building, USUAL_STOREY).building());
    }

    /** A building that says this of itself. */
    Building notedOn(Building building) {
        return building.withAttributes(Map.of(STOREYS, storeys, AREA, area));
    }
}
