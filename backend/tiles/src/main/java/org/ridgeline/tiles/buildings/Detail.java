package org.ridgeline.tiles.buildings;

/**
 * What a tile shows.
 *
 * @param lod on the full scale level, the finest level of detail to show
 */
public record Detail(ScaleLevel scaleLevel, int lod) {
    /** The highest level of detail that CityGML knows. */
    public static final int MAX_LOD = 4;

    /** The buildings as they are, each at its finest level of detail up to this one. */
    public static Detail fixed(int lod) {
        return new Detail(ScaleLevel.FULL, lod);
    }

    public static Detail at(ScaleLevel scaleLevel) {
        return new Detail(scaleLevel, MAX_LOD);
    }

    /** As the parameter of a request that asks for it, such as "scale=5000". */
    public String parameter() {
        return scaleLevel == ScaleLevel.FULL ? "lod=" + lod : "scale=" + scaleLevel.denominator();
    }
}
