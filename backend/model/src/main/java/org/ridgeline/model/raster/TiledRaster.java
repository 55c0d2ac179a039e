package org.ridgeline.model.raster;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A raster of any size. It has only the tiles that hold data, and overviews of them, each with the means of four by four
 * cells of the level before. Immutable: an {@link #edit} makes another, which shares the tiles that did not change.
 */
public final class TiledRaster {
    public static final int OVERVIEWS = 6;

    /** How many times as wide an overview's cells are as those of the level before. */
    public static final int FACTOR = 4;

    private final Lattice lattice;
    private final NavigableMap<TileKey, Tile> tiles;

    /** The tiles are those of all levels. */
    public TiledRaster(Lattice lattice, Map<TileKey, Tile> tiles) {
        this.lattice = lattice;
        this.tiles = Collections.unmodifiableNavigableMap(new TreeMap<>(tiles));
    }

    public static TiledRaster empty(Lattice lattice) {
        return new TiledRaster(lattice, Map.of());
    }

    /** How many of the raster's own cells lie along one of a level. */
    public static int scale(int level) {
        return (int) Math.pow(FACTOR, level);
    }

    public Lattice lattice(int level) {
        return new Lattice(lattice.originX(), lattice.originY(), lattice.cellSize() * scale(level));
    }

    /** Of all levels. */
    public NavigableMap<TileKey, Tile> tiles() {
        return tiles;
    }

    public List<TileKey> keys(int level) {
        return tiles.keySet().stream().filter(key -> key.level() == level).toList();
    }

    /** A copy of a window of a level. */
    public Raster read(int level, Window window) {
        Raster raster = new Raster(lattice(level), window);
        for (TileKey key : TileKey.over(level, window)) {
            Tile tile = tiles.get(key);
            if (tile != null) {
                raster.paste(new Raster(raster.lattice, key.window(), tile.values()));
            }
        }
        return raster;
    }

    public RasterEditor edit() {
        return new RasterEditor(this);
    }
}
