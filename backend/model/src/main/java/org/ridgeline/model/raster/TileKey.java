package org.ridgeline.model.raster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A square of a tiled raster. On a lattice of whole metres, those of level 0 are the blocks. Keys sort by level, and then
 * row by row from the south-west.
 *
 * @param level 0 for the raster's own cells, and then each overview
 */
public record TileKey(int level, int column, int row) implements Comparable<TileKey> {
    /** The cells along a tile's side are 2 to the power of this. */
    public static final int SHIFT = 8;

    public static final int SIDE = 1 << SHIFT;

    private static final Comparator<TileKey> ORDER = Comparator.comparingInt(TileKey::level)
            .thenComparingInt(TileKey::row)
            .thenComparingInt(TileKey::column);

    /** The tile of level 0 that holds a cell. */
    public static TileKey of(int column, int row) {
        return new TileKey(0, column >> SHIFT, row >> SHIFT);
    }

    /** Where a cell's value is among its tile's. */
    public static int index(int column, int row) {
        return (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
    }

    /** The tiles that a window of a level touches, in their order. */
    public static List<TileKey> over(int level, Window window) {
        List<TileKey> keys = new ArrayList<>();
        Window tiles = window.coarser(SIDE);
        for (int row = tiles.bottom(); row < tiles.top() && window.size() > 0; row++) {
            for (int column = tiles.left(); column < tiles.right(); column++) {
                keys.add(new TileKey(level, column, row));
            }
        }
        return keys;
    }

    /** Its cells, in its level's lattice. */
    public Window window() {
        return new Window(column * SIDE, row * SIDE, SIDE, SIDE);
    }

    @Override
    public int compareTo(TileKey other) {
        return ORDER.compare(this, other);
    }
}
