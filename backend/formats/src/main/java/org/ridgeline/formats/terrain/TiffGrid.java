package org.ridgeline.formats.terrain;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.geotiff.RasterGrid;
import org.ridgeline.model.crs.CoordinateSystem;

/** The heights of a one-band GeoTIFF. */
public record TiffGrid(Path file, RasterGrid grid) implements HeightGrid {
    private static final int WINDOW = 512;

    /** Nothing, if the file is a picture: in colour, or without a place. */
    public static Optional<HeightGrid> open(Path file) {
        return with(
                file,
                tiff -> tiff.isGeoreferenced() && tiff.bands() == 1
                        ? Optional.of(new TiffGrid(file, tiff.grid()))
                        : Optional.empty());
    }

    @Override
    public Envelope extent() {
        return new Envelope(grid.x(0), grid.x(grid.columns() - 1), grid.y(0), grid.y(grid.rows() - 1));
    }

    @Override
    public double spacing() {
        return Math.max(grid.cellWidth(), grid.cellHeight());
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return with(file, GeoTiff::system);
    }

    @Override
    public void read(Envelope area, Sink sink) {
        with(file, tiff -> {
            for (int top = 0; top < grid.rows(); top += WINDOW) {
                for (int left = 0; left < grid.columns(); left += WINDOW) {
                    if (area.intersects(
                            new Envelope(grid.x(left), grid.x(left + WINDOW), grid.y(top), grid.y(top + WINDOW)))) {
                        float[] heights = tiff.read(0, left, top, WINDOW, WINDOW);
                        for (int i = 0; i < heights.length; i++) {
                            if (!Float.isNaN(heights[i])) {
                                sink.accept(grid.x(left + i % WINDOW), grid.y(top + i / WINDOW), heights[i]);
                            }
                        }
                    }
                }
            }
            return true;
        });
    }

    private static <T> T with(Path file, Function<GeoTiff, T> reader) {
        return Sources.staged(file, local -> {
            try (GeoTiff tiff = GeoTiff.open(local)) {
                return reader.apply(tiff);
            }
        });
    }
}
