package org.ridgeline.model.terrain;

import static org.ridgeline.model.raster.TileKey.SIDE;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.HoleFiller;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.Tile;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;

/**
 * Gives heights where a tiled raster has none, one tile at a time. A coarse overview, filled as a whole, is the backdrop.
 * What the known heights differ from it by fades out into each gap within half a tile, so that neighbouring tiles agree
 * without knowing of each other.
 */
final class Gaps {
    /** A finer one would leave its own kinks in the ground under a large building. */
    private static final int FINEST_BACKDROP = 3;

    private static final int MOST_BACKDROP_NODES = 1 << 20;

    final float lowest;
    final float highest;
    final int backdropLevel;

    private final TiledRaster raster;
    private final Window extent;
    private @Nullable GridTerrain backdrop;

    Gaps(TiledRaster raster, Window extent) {
        this.raster = raster;
        this.extent = extent;
        List<Tile> tiles = present(raster.keys(0));
        lowest = (float) tiles.stream().mapToDouble(Tile::lowest).min().orElseThrow();
        highest = (float) tiles.stream().mapToDouble(Tile::highest).max().orElseThrow();
        int level = FINEST_BACKDROP;
        while (level < TiledRaster.OVERVIEWS && extentAt(level).size() > MOST_BACKDROP_NODES) {
            level++;
        }
        backdropLevel = level;
    }

    /** The nodes of an overview, at least 2 by 2. */
    Window extentAt(int level) {
        Window coarse = extent.coarser(TiledRaster.scale(level));
        return new Window(coarse.left(), coarse.bottom(), Math.max(2, coarse.columns()), Math.max(2, coarse.rows()));
    }

    synchronized GridTerrain backdrop() {
        if (backdrop == null) {
            backdrop = GridTerrain.filling(raster.read(backdropLevel, extentAt(backdropLevel)));
        }
        return backdrop;
    }

    /** A tile's heights, of which those among its level's {@code nodes} are finite. They must not be changed. */
    float[] filled(TileKey key, Window nodes) {
        Tile own = raster.tiles().get(key);
        if (own != null && isComplete(own, key, nodes)) {
            return own.values();
        }
        Raster tile = raster.read(key.level(), key.window());
        Window around = key.window().grown(HoleFiller.FADE_REACH);
        Raster differences = present(TileKey.over(key.level(), around)).isEmpty() ? null : differences(key, around);
        GridTerrain coarse = backdrop();
        for (int at = 0; at < tile.values.length; at++) {
            if (Float.isNaN(tile.values[at])) {
                double height = coarse.heightAt(tile.centreX(at % SIDE), tile.centreY(at / SIDE))
                        + (differences == null ? 0 : differences.values[at]);
                tile.values[at] = Math.max(lowest, Math.min(highest, (float) height));
            }
        }
        return tile.values;
    }

    /** A height that nothing in {@link #filled} exceeds. */
    double highestIn(TileKey key, Window nodes) {
        Tile own = raster.tiles().get(key);
        if (own != null && isComplete(own, key, nodes)) {
            return own.highest();
        }
        Window around = key.window().grown(HoleFiller.FADE_REACH);
        Bounds coarse = backdrop()
                .window(raster.lattice(key.level()).centres(around), 0)
                .bounds();
        double above = present(TileKey.over(key.level(), around)).stream()
                .mapToDouble(tile -> tile.highest() - coarse.minZ())
                .reduce(0, Math::max);
        return Math.min(highest, Math.nextUp((float) (coarse.maxZ() + above)));
    }

    private Raster differences(TileKey key, Window around) {
        Raster known = raster.read(key.level(), around);
        GridTerrain coarse = backdrop();
        for (int row = 0, at = 0; row < known.rows; row++) {
            for (int column = 0; column < known.columns; column++, at++) {
                if (!Float.isNaN(known.values[at])) {
                    known.values[at] -= (float) coarse.heightAt(known.centreX(column), known.centreY(row));
                }
            }
        }
        HoleFiller.fade(known.values, known.columns, known.rows);
        return known.read(key.window());
    }

    private static boolean isComplete(Tile tile, TileKey key, Window nodes) {
        return tile.known() == key.window().intersection(nodes).size();
    }

    private List<Tile> present(List<TileKey> keys) {
        return keys.stream().map(raster.tiles()::get).filter(Objects::nonNull).toList();
    }
}
