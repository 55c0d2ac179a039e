package org.ridgeline.formats.geotiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/** Writes a raster from memory as one band of 32-bit floats in Deflate strips, with NaN as no-data. */
public final class GeoTiffWriter {
    private static final int COPYRIGHT = 33432;
    private static final int STRIP_CELLS = 1 << 16;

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
        int stripRows = Math.max(1, STRIP_CELLS / grid.columns());
        double[] lengths = new double[(grid.rows() - 1) / stripRows + 1];
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int strip = 0; strip < lengths.length; strip++) {
            int cells = Math.min(stripRows, grid.rows() - strip * stripRows) * grid.columns();
            byte[] chunk = TiffTags.chunk(values, strip * stripRows * grid.columns(), cells);
            data.write(chunk);
            lengths[strip] = chunk.length;
        }
        TiffTags tags = new TiffTags(grid, system, false);
        if (!credits.isEmpty()) {
            tags.put(COPYRIGHT, String.join("; ", credits));
        }
        tags.put(TiffDirectory.ROWS_PER_STRIP, stripRows);
        tags.write(TiffDirectory.STRIP_OFFSETS, TiffDirectory.STRIP_BYTES, lengths, data::writeTo, out);
    }
}
