package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/** Writes a raster from memory as a cloud-optimised GeoTIFF of 32-bit floats, with NaN as no-data. */
public final class GeoTiffWriter {
    private GeoTiffWriter() {}

    /** The values run row by row from the north-west. A raster without a system is still placed by its grid. */
    public static void write(Grid grid, float[] values, @Nullable CoordinateSystem system, OutputStream out)
            throws IOException {
        write(grid, values, system, List.of(), out);
    }

    /** As above, with credits as its copyright. */
    public static void write(
            Grid grid, float[] values, @Nullable CoordinateSystem system, List<String> credits, OutputStream out)
            throws IOException {
        if (values.length != (long) grid.columns() * grid.rows() || values.length == 0) {
            throw new IllegalArgumentException("The values do not fill the grid");
        }
        CogWriter writer = new CogWriter(grid, CogWriter.Cells.FLOATS, system, credits);
        writer.write(writer.tilesOf(i -> Float.floatToIntBits(values[i])), CogWriter.BIG_FROM, out);
    }
}
