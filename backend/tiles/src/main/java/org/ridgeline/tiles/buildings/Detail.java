package org.ridgeline.tiles.buildings;

import org.ridgeline.model.city.Lod;

/**
 * What a tile shows.
 *
 * @param lod on the full scale level, the finest level of detail to show
 * @param stepped whether level 1 is LoD 1.3, which is derived where a building lacks it
 */
public record Detail(ScaleLevel scaleLevel, int lod, boolean stepped) {
    /** The buildings as stepped blocks. */
    public static final Detail STEPPED = new Detail(ScaleLevel.FULL, 1, true);

    /** The highest level of detail that CityGML knows. */
    public static final int MAX_LOD = 4;

    /** The buildings as they are, each at its finest level of detail up to this one. */
    public static Detail fixed(int lod) {
        return new Detail(ScaleLevel.FULL, lod, false);
    }

    public static Detail at(ScaleLevel scaleLevel) {
        return new Detail(scaleLevel, MAX_LOD, false);
    }

    /** As the parameter of a request that asks for it, such as "scale=5000". */
    public String parameter() {
        return scaleLevel == ScaleLevel.FULL
                ? "lod=" + (stepped ? Lod.LOD1_3.toString() : Integer.toString(lod))
                : "scale=" + scaleLevel.denominator();
    }
}
