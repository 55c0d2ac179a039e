package org.ridgeline.formats.quantizedmesh;

/** A square of the geographic tiling: level 0 has two, x counts from 180° west and y from the south pole. */
public record TerrainTile(int level, int x, int y) {
    /** The side of a level's tiles, in degrees. */
    public static double size(int level) {
        return 180.0 / (1L << level);
    }

    /** The longitude at a fraction of the way from west to east. */
    public double longitude(double u) {
        return (x + u) * size(level) - 180;
    }

    /** The latitude at a fraction of the way from south to north. */
    public double latitude(double v) {
        return (y + v) * size(level) - 90;
    }
}
