package org.ridgeline.formats.geotiff;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.raster.Grid;

/** Writes a north-up colour picture as a cloud-optimised GeoTIFF, with a world file. */
public final class OrthophotoWriter {
    private OrthophotoWriter() {}

    /** The {@code file} ends in ".tif". */
    public static void write(Pixels picture, Envelope area, @Nullable CoordinateSystem system, Path file) {
        double across = area.getWidth() / picture.width();
        double down = area.getHeight() / picture.height();
        Grid grid = new Grid(area.getMinX(), area.getMaxY(), across, down, picture.width(), picture.height());
        CogWriter writer = new CogWriter(grid, CogWriter.Cells.COLOURS, system, List.of());
        byte[] bgr = picture.bgr();
        CogWriter.Tiles tiles =
                writer.tilesOf(i -> (bgr[3 * i] & 0xFF) << 16 | (bgr[3 * i + 1] & 0xFF) << 8 | (bgr[3 * i + 2] & 0xFF));
        WholeFile.write(file, out -> writer.write(tiles, CogWriter.BIG_FROM, out));
        String world = String.format(
                Locale.ROOT,
                "%.9f\n0\n0\n%.9f\n%.4f\n%.4f\n",
                across,
                -down,
                area.getMinX() + across / 2,
                area.getMaxY() - down / 2);
        WholeFile.write(
                file.resolveSibling(file.getFileName().toString().replaceFirst("\\.tif$", ".tfw")),
                out -> out.write(world.getBytes(StandardCharsets.US_ASCII)));
    }
}
