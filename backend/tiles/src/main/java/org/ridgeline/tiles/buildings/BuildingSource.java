package org.ridgeline.tiles.buildings;

import java.util.List;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.geometry.Bounds;

/** One revision of a dataset's buildings, which need not fit in memory. */
public interface BuildingSource {
    /**
     * Where a building is.
     *
     * @param version differs between any two states of the building
     */
    record Entry(String id, long version, Bounds bounds) {}

    /** Every building that has geometry. */
    List<Entry> index();

    /** The buildings of some entries of the index, in any order. */
    List<Building> load(List<Entry> entries);

    /** Finds the pictures of the buildings' textures. */
    default Images images() {
        return Images.NONE;
    }

    /** False spares the coarse tiles from looking for textures. */
    default boolean mayBeTextured() {
        return !images().equals(Images.NONE);
    }
}
