package org.ridgeline.model.raster;

import static org.ridgeline.model.raster.TileKey.SIDE;
import static org.ridgeline.model.raster.TiledRaster.FACTOR;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ridgeline.model.blocks.SpillBuffer;
import org.ridgeline.model.blocks.Workers;

/**
 * Makes a tiled raster from another, tile by tile. New tiles go to a temporary file once they take a share of the heap;
 * that file is gone when they are. For one thread.
 */
public final class RasterEditor {
    private static final int HEAP_SHARE = 32;

    private final TiledRaster earlier;
    private final Map<TileKey, Tile> tiles;
    private final SpillBuffer spool = new SpillBuffer(Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    private Set<TileKey> changed = new TreeSet<>();

    RasterEditor(TiledRaster earlier) {
        this.earlier = earlier;
        tiles = new TreeMap<>(earlier.tiles());
    }

    /** A copy of a tile as it now stands, to change and to {@link #put} back. */
    public Raster get(TileKey key) {
        Tile tile = tiles.get(key);
        Lattice lattice = earlier.lattice(key.level());
        return tile == null
                ? new Raster(lattice, key.window())
                : new Raster(lattice, key.window(), tile.values().clone());
    }

    /** Sets the cells of any window of the raster's own lattice. */
    public void put(Raster raster) {
        for (TileKey key : TileKey.over(0, raster.window())) {
            Raster tile = get(key);
            tile.paste(raster);
            put(key, tile.values);
        }
    }

    /** Brings the overviews up to date above the tiles that changed. */
    public TiledRaster finish() {
        for (int level = 0; level < TiledRaster.OVERVIEWS; level++) {
            Map<TileKey, List<TileKey>> families = changed.stream()
                    .collect(Collectors.groupingBy(RasterEditor::parent, TreeMap::new, Collectors.toList()));
            changed = new TreeSet<>();
            families.forEach((parent, children) -> {
                Raster overview = get(parent);
                children.forEach(child -> shrink(get(child), overview));
                put(parent, overview.values);
            });
        }
        changed.clear();
        return new TiledRaster(earlier.lattice(0), tiles);
    }

    private void put(TileKey key, float[] values) {
        Workers.stopIfCancelled();
        Tile before = tiles.get(key);
        if (before != null && Arrays.equals(before.values(), values)) {
            return;
        }
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        int known = 0;
        for (float value : values) {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
            known += Float.isNaN(value) ? 0 : 1;
        }
        if (known > 0) {
            tiles.put(key, new Tile(spool.put(values), lowest, highest, known));
            changed.add(key);
        } else if (tiles.remove(key) != null) {
            changed.add(key);
        }
    }

    private static TileKey parent(TileKey key) {
        return new TileKey(key.level() + 1, Math.floorDiv(key.column(), FACTOR), Math.floorDiv(key.row(), FACTOR));
    }

    private static void shrink(Raster tile, Raster overview) {
        for (int row = 0; row < SIDE; row += FACTOR) {
            for (int column = 0; column < SIDE; column += FACTOR) {
                double sum = 0;
                int count = 0;
                for (int k = 0; k < FACTOR * FACTOR; k++) {
                    float value = tile.values[(row + k / FACTOR) * SIDE + column + k % FACTOR];
                    if (!Float.isNaN(value)) {
                        sum += value;
                        count++;
                    }
                }
                overview.values[overview.index((tile.left + column) / FACTOR, (tile.bottom + row) / FACTOR)] =
                        count == 0 ? Float.NaN : (float) (sum / count);
            }
        }
    }
}
