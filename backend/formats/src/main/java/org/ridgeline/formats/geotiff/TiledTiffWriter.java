package org.ridgeline.formats.geotiff;

import static org.ridgeline.model.raster.TileKey.SIDE;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.text.Message;

/** Writes a raster of any size as a cloud-optimised GeoTIFF. It is sparse: a tile without data takes no room. */
public final class TiledTiffWriter {
    /** Each takes a place in the directory, with or without data. At 1 m, they cover 500 km by 500 km. */
    private static final int MOST_TILES = 4_000_000;

    private TiledTiffWriter() {}

    /** The file spans the {@code extent}. A raster without a system is still placed by its grid. */
    public static void write(TiledRaster raster, Window extent, @Nullable CoordinateSystem system, OutputStream out)
            throws IOException {
        write(raster, extent, system, CogWriter.BIG_FROM, out);
    }

    static void write(
            TiledRaster raster, Window extent, @Nullable CoordinateSystem system, long bigFrom, OutputStream out)
            throws IOException {
        Window tiles = new Window(0, 0, extent.columns(), extent.rows()).coarser(SIDE);
        if (tiles.size() > MOST_TILES) {
            throw new InputException(
                    "GeoTIFF",
                    Message.of("formats.rasterTooWide", extent.columns(), extent.rows()),
                    Message.of("formats.leaveOutDistant"));
        }
        Set<Integer> touched = touched(raster, extent, tiles.columns());
        CogWriter.Tiles filled = (across, down) -> {
            if (!touched.contains(down * tiles.columns() + across)) {
                return null;
            }
            Raster tile = raster.read(
                    0, new Window(extent.left() + across * SIDE, extent.top() - (down + 1) * SIDE, SIDE, SIDE));
            float[] values = tile.northUp();
            return tile.known() == 0
                    ? null
                    : IntStream.range(0, values.length)
                            .map(i -> Float.floatToIntBits(values[i]))
                            .toArray();
        };
        new CogWriter(raster.lattice(0).grid(extent), CogWriter.Cells.FLOATS, system, List.of())
                .write(filled, bigFrom, out);
    }

    /** The file's tiles that the raster's own touch. The file counts them from its north-west corner. */
    private static Set<Integer> touched(TiledRaster raster, Window extent, int across) {
        Set<Integer> numbers = new TreeSet<>();
        for (TileKey key : raster.keys(0)) {
            Window cells = key.window().intersection(extent);
            Window inFile =
                    new Window(cells.left() - extent.left(), extent.top() - cells.top(), cells.columns(), cells.rows());
            TileKey.over(0, inFile).forEach(tile -> numbers.add(tile.row() * across + tile.column()));
        }
        return numbers;
    }
}
