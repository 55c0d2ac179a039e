package org.ridgeline.model.terrain;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/** The bare ground as heights at the nodes of a square grid, in metres. Immutable, and safe for concurrent use. */
public interface Terrain {
    /** The most nodes that are held in memory as one grid. A larger terrain is in tiles. */
    int MAX_NODES = 1 << 24;

    /** Level ground that covers an area. */
    static GridTerrain level(Envelope area, double height) {
        float z = (float) height;
        return new GridTerrain(
                area.getMinX(), area.getMinY(), Math.max(1, area.maxExtent()), 2, 2, new float[] {z, z, z, z});
    }

    /** The height between the four nodes around a place. Beyond the grid, it is that of the nearest edge. */
    double heightAt(double x, double y);

    /** From the first node to the last, and from the lowest to the highest. */
    Bounds bounds();

    double cellSize();

    /** The ground for those who sample it far apart: with cells of up to a size, where that saves reading all of it. */
    Terrain overview(double cellSize);

    /** The nodes around an area, in memory, as the {@link #overview} of a cell size has them. 0 gives the finest. */
    GridTerrain window(Envelope area, double cellSize);

    /** The same ground in tiles, as it is stored and joined. */
    TiledTerrain tiled();
}
