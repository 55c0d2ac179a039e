package org.ridgeline.tiles.buildings;

/**
 * The detail that a request asks for.
 *
 * @param near the finest level of detail to show in the leaves of the hierarchy
 * @param far the same for the coarse tiles above them
 */
public record Detail(int near, int far) {
    /** The highest level of detail that CityGML knows. */
    public static final int MAX_LOD = 4;

    /** Blocks from afar, and all there is from nearby. */
    public static final Detail BY_DISTANCE = new Detail(MAX_LOD, 1);

    public static Detail fixed(int lod) {
        return new Detail(lod, lod);
    }
}
