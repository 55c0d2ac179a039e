package org.ridgeline.tiles.terrain;

import java.util.List;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.formats.quantizedmesh.TileRange;
import org.ridgeline.model.geometry.Bounds;

/** Which terrain tiles a region needs. */
public final class Coverage {
    private Coverage() {}

    /** The tiles that the region touches, with their siblings: a client replaces a tile by all four or by none. */
    public static List<TileRange> of(Bounds region, int level) {
        int rows = 1 << level;
        int columns = 2 * rows;
        double size = TerrainTile.size(level);
        int west = (int) Math.floor((region.minX() + 180) / size) & ~1;
        int east = (int) Math.floor((region.maxX() + 180) / size) | 1;
        int south = Math.max(0, (int) ((region.minY() + 90) / size) & ~1);
        int north = Math.min(rows - 1, (int) ((region.maxY() + 90) / size) | 1);
        if (east - west + 1 >= columns) {
            return List.of(new TileRange(0, south, columns - 1, north));
        }
        west = Math.floorMod(west, columns);
        east = Math.floorMod(east, columns);
        return west <= east
                ? List.of(new TileRange(west, south, east, north))
                : List.of(new TileRange(0, south, east, north), new TileRange(west, south, columns - 1, north));
    }
}
