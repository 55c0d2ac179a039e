package org.ridgeline.model.terrain;

import static org.ridgeline.model.raster.TileKey.SHIFT;
import static org.ridgeline.model.raster.TileKey.SIDE;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.Tile;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;

/**
 * A terrain of any size, of which only the tiles in use are in memory. It need not be known all over its extent: what
 * lies between two villages takes no room, and is bridged by {@link Gaps} when it is asked for.
 */
public final class TiledTerrain implements Terrain {
    /** Tiles that lie fewer than this apart never displace each other. A power of two. */
    private static final int SLOTS = 64;

    /** A terrain is held in memory only if at least this share of its tiles has data, or if it has few. */
    private static final double LEAST_SHARE = 0.25;

    private static final int FEW_TILES = 32;

    private record Slot(int column, int row, SoftReference<float[]> heights) {}

    private final TiledRaster raster;
    private final int level;
    private final Lattice lattice;
    private final Window extent;
    private final Bounds bounds;
    private final Gaps gaps;

    /** Threads may overwrite each other's entries, which are immutable. */
    private final @Nullable Slot[] slots = new Slot[SLOTS * SLOTS];

    private final Map<Integer, Terrain> overviews = new ConcurrentHashMap<>();

    /** The raster has at least one height, and none beyond the extent, which has at least 2 by 2 nodes. */
    public TiledTerrain(TiledRaster raster, Window extent) {
        this(raster, 0, extent, new Gaps(raster, extent));
    }

    private TiledTerrain(TiledRaster raster, int level, Window extent, Gaps gaps) {
        this.raster = raster;
        this.level = level;
        this.extent = extent;
        this.gaps = gaps;
        lattice = raster.lattice(level);
        Envelope box = lattice.centres(extent);
        bounds = new Bounds(box.getMinX(), box.getMinY(), gaps.lowest, box.getMaxX(), box.getMaxY(), gaps.highest);
    }

    /**
     * A terrain through samples, of which there is at least one. A compact one that fits in memory is filled as a whole.
     * Of any other, the tiles that have samples are filled, and the rest stays unknown.
     */
    public static Terrain filling(TiledRaster samples, Window extent) {
        List<TileKey> keys = samples.keys(0);
        if (extent.size() <= MAX_NODES && LEAST_SHARE * (extent.coarser(SIDE).size() - FEW_TILES) <= keys.size()) {
            return GridTerrain.filling(samples.read(0, extent));
        }
        Gaps holes = new Gaps(samples, extent);
        RasterEditor filled = samples.edit();
        for (TileKey key : keys) {
            filled.put(new Raster(samples.lattice(0), key.window(), holes.filled(key, extent))
                    .read(key.window().intersection(extent)));
        }
        return new TiledTerrain(filled.finish(), extent);
    }

    /** The known heights. */
    public TiledRaster raster() {
        return raster;
    }

    /** The nodes that it spans. */
    public Window extent() {
        return extent;
    }

    /** Whether it has too many nodes to be held in memory as one grid. */
    public boolean isLarge() {
        return extent.size() > MAX_NODES;
    }

    /** Boxes around all that is known, one for each tile, with a cell's margin. */
    public List<Envelope> coverage() {
        return raster.keys(level).stream()
                .map(key -> lattice.centres(key.window().grown(1).intersection(extent)))
                .toList();
    }

    /** Whether the node nearest to a place is known, and not only bridged. */
    public boolean isKnown(double x, double y) {
        int column = lattice.column(x);
        int row = lattice.row(y);
        Tile tile = raster.tiles().get(new TileKey(level, column >> SHIFT, row >> SHIFT));
        return tile != null && (tile.known() == SIDE * SIDE || !Float.isNaN(tile.values()[TileKey.index(column, row)]));
    }

    /** The part of it around an area. */
    public Terrain crop(Envelope area) {
        Window nodes = GridTerrain.nodesAround(area, lattice, extent);
        RasterEditor part = TiledRaster.empty(lattice).edit();
        for (TileKey key : raster.keys(level)) {
            part.put(raster.read(level, key.window().intersection(nodes)));
        }
        TiledRaster known = part.finish();
        return known.tiles().isEmpty() ? window(area, Double.POSITIVE_INFINITY) : new TiledTerrain(known, nodes);
    }

    /** A height that no node of a tile exceeds, found without reading it. */
    public double highestIn(TileKey key) {
        return gaps.highestIn(key, extent);
    }

    @Override
    public double heightAt(double x, double y) {
        double u = Math.max(0, Math.min(extent.columns() - 1, (x - bounds.minX()) / lattice.cellSize()));
        double v = Math.max(0, Math.min(extent.rows() - 1, (y - bounds.minY()) / lattice.cellSize()));
        int across = Math.min(extent.columns() - 2, (int) u);
        int up = Math.min(extent.rows() - 2, (int) v);
        int column = extent.left() + across;
        int row = extent.bottom() + up;
        if ((column + 1) % SIDE == 0 || (row + 1) % SIDE == 0) {
            return GridTerrain.between(
                    node(column, row),
                    node(column + 1, row),
                    node(column, row + 1),
                    node(column + 1, row + 1),
                    u - across,
                    v - up);
        }
        float[] tile = tile(column >> SHIFT, row >> SHIFT);
        int at = TileKey.index(column, row);
        return GridTerrain.between(tile[at], tile[at + 1], tile[at + SIDE], tile[at + SIDE + 1], u - across, v - up);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double cellSize() {
        return lattice.cellSize();
    }

    @Override
    public Terrain overview(double cellSize) {
        int chosen = level;
        while (isLarge()
                && chosen < gaps.backdropLevel
                && cellSize() * TiledRaster.scale(chosen + 1 - level) <= cellSize) {
            chosen++;
        }
        return chosen == level
                ? this
                : overviews.computeIfAbsent(
                        chosen,
                        at -> at == gaps.backdropLevel
                                ? gaps.backdrop()
                                : new TiledTerrain(raster, at, gaps.extentAt(at), gaps));
    }

    @Override
    public GridTerrain window(Envelope area, double cellSize) {
        Terrain source = overview(cellSize);
        if (source.cellSize() > cellSize()) {
            return source.window(area, 0);
        }
        Raster heights = new Raster(lattice, GridTerrain.nodesAround(area, lattice, extent));
        for (TileKey key : TileKey.over(level, heights.window())) {
            heights.paste(new Raster(lattice, key.window(), tile(key.column(), key.row())));
        }
        return new GridTerrain(heights);
    }

    @Override
    public TiledTerrain tiled() {
        if (level > 0) {
            throw new IllegalStateException("An overview has no tiles of its own");
        }
        return this;
    }

    private float node(int column, int row) {
        return tile(column >> SHIFT, row >> SHIFT)[TileKey.index(column, row)];
    }

    private float[] tile(int column, int row) {
        int at = (row & (SLOTS - 1)) * SLOTS + (column & (SLOTS - 1));
        Slot slot = slots[at];
        float[] heights = slot != null && slot.column == column && slot.row == row ? slot.heights.get() : null;
        if (heights == null) {
            heights = gaps.filled(new TileKey(level, column, row), extent);
            slots[at] = new Slot(column, row, new SoftReference<>(heights));
        }
        return heights;
    }
}
