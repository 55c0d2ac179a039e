package org.ridgeline.tiles.buildings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.terrain.Terrain;

/** Says where a building that has no windows is taken to have them. The sunlight rules define that, and tiles only pass it on. */
@FunctionalInterface
public interface WindowPlan {
    /** What a building is used for, as far as its facade shows it. */
    enum Purpose {
        UNKNOWN,
        HOME,
        WORK,
        OUTBUILDING
    }

    /** The storeys of one building. */
    interface Storeys {
        Purpose purpose();

        /** The elevation of a storey's floor; the ground floor is 0. */
        double floor(int storey);

        /** The stretches of a wall that have windows on a storey, each as x, y, z of its left and its right end. */
        List<double[]> rows(Surface wall, int storey);
    }

    /** Nothing for a building without walls. */
    Optional<Storeys> of(Building building, @Nullable Terrain terrain);
}
