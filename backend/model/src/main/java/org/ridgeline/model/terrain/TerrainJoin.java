package org.ridgeline.model.terrain;

import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;

/** Adds a sheet to a terrain. Only the tiles under the sheet change, unless its cells are the finer ones. */
public final class TerrainJoin {
    /** A part of the plan. */
    @FunctionalInterface
    public interface Region {
        boolean contains(double x, double y);
    }

    private TerrainJoin() {}

    /** A terrain over both, which follows {@code added} in {@code core} and wherever {@code earlier} is not known. */
    public static TiledTerrain of(Terrain earlier, Terrain added, Region core) {
        TiledTerrain base = earlier.tiled();
        TiledTerrain sheet = added.tiled();
        // Rounding makes the cells of two sheets that were converted from another system differ slightly.
        boolean refined = sheet.cellSize() < 0.99 * base.cellSize();
        Lattice lattice = (refined ? sheet : base).raster().lattice(0);
        RasterEditor joined = (refined ? TiledRaster.empty(lattice) : base.raster()).edit();
        if (refined) {
            draw(base, lattice, (x, y) -> true, joined);
        }
        draw(sheet, lattice, core, joined);
        Envelope area = base.bounds().envelope();
        area.expandToInclude(sheet.bounds().envelope());
        return new TiledTerrain(joined.finish(), lattice.around(area));
    }

    private static void draw(TiledTerrain source, Lattice lattice, Region core, RasterEditor target) {
        Window reach = lattice.within(source.bounds().envelope());
        Set<TileKey> keys = new TreeSet<>();
        source.coverage().forEach(box -> keys.addAll(TileKey.over(0, lattice.within(box))));
        for (TileKey key : keys) {
            Raster tile = target.get(key);
            Window nodes = key.window().intersection(reach);
            for (int row = nodes.bottom(); row < nodes.top(); row++) {
                for (int column = nodes.left(); column < nodes.right(); column++) {
                    double x = lattice.centreX(column);
                    double y = lattice.centreY(row);
                    int at = tile.index(column, row);
                    if ((Float.isNaN(tile.values[at]) || core.contains(x, y)) && source.isKnown(x, y)) {
                        tile.values[at] = (float) source.heightAt(x, y);
                    }
                }
            }
            target.put(tile);
        }
    }
}
