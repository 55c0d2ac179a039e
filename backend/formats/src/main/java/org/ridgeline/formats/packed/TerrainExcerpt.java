package org.ridgeline.formats.packed;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;

/** Parts of a terrain as bytes, for a worker in another process. Within them it finds the very same heights. */
public final class TerrainExcerpt {
    private TerrainExcerpt() {}

    /** No bytes, if there is no area. */
    public static byte[] pack(Terrain terrain, List<Envelope> areas) {
        if (areas.isEmpty()) {
            return new byte[0];
        }
        TiledTerrain tiled = terrain.tiled();
        Lattice lattice = tiled.raster().lattice(0);
        Packer out = new Packer();
        out.number(lattice.originX());
        out.number(lattice.originY());
        out.number(lattice.cellSize());
        pack(tiled.extent(), out);
        out.list(areas, area -> {
            Envelope wider = area.copy();
            wider.expandBy(lattice.cellSize());
            Raster heights = tiled.window(wider, 0).raster();
            pack(heights.window(), out);
            for (float height : heights.values) {
                out.number(height);
            }
        });
        return out.toBytes();
    }

    public static Terrain open(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        Lattice lattice = new Lattice(in.number(), in.number(), in.number());
        Window extent = window(in);
        RasterEditor parts = TiledRaster.empty(lattice).edit();
        for (int left = in.count(); left > 0; left--) {
            Raster heights = new Raster(lattice, window(in));
            for (int at = 0; at < heights.values.length; at++) {
                heights.values[at] = (float) in.number();
            }
            parts.put(heights);
        }
        return new TiledTerrain(parts.finish(), extent);
    }

    private static void pack(Window window, Packer out) {
        IntStream.of(window.left(), window.bottom(), window.columns(), window.rows())
                .forEach(out::number);
    }

    private static Window window(Unpacker in) {
        return new Window((int) in.number(), (int) in.number(), (int) in.number(), (int) in.number());
    }
}
