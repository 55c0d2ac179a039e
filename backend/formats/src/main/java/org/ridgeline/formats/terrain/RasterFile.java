package org.ridgeline.formats.terrain;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.raster.HeightBand;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/** A GeoTIFF or an ESRI ASCII grid, which is open only while it is read. */
public record RasterFile(Path file, Grid grid, Content content) implements HeightGrid {
    private static final int WINDOW = 512;

    /** What its cells are, as far as the header tells. */
    public enum Content {
        NUMBERS,
        /** One band of bytes. */
        GREYS,
        COLOURS,
        /** Several bands of numbers, of which none is named as the heights. */
        BANDS,
        /** An image that does not say where it lies. */
        UNPLACED
    }

    public static RasterFile of(Path file) {
        return with(file, raster -> new RasterFile(file, raster.grid(), content(raster)));
    }

    /** Nothing, if the file is a picture: in colour, or without a place. */
    public static Optional<HeightGrid> open(Path file) {
        RasterFile raster = of(file);
        return raster.content == Content.NUMBERS || raster.content == Content.GREYS
                ? Optional.of(raster)
                : Optional.empty();
    }

    @Override
    public Envelope extent() {
        return new Envelope(grid.x(0), grid.x(grid.columns() - 1), grid.y(0), grid.y(grid.rows() - 1));
    }

    @Override
    public double spacing() {
        return Math.max(grid.cell(), grid.cellHeight());
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return with(RasterReader::system);
    }

    @Override
    public OptionalDouble heightUnit() {
        return with(HeightBand::unit);
    }

    @Override
    public void read(Envelope area, Sink sink) {
        with(raster -> {
            HeightBand band = HeightBand.ofTerrain(raster);
            for (int top = 0; top < grid.rows(); top += WINDOW) {
                for (int left = 0; left < grid.columns(); left += WINDOW) {
                    if (area.intersects(
                            new Envelope(grid.x(left), grid.x(left + WINDOW), grid.y(top), grid.y(top + WINDOW)))) {
                        float[] heights = band.read(left, top, WINDOW, WINDOW);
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

    /** Opens it for a reader. */
    public <T> T with(Function<RasterReader, T> reader) {
        return with(file, reader);
    }

    private static <T> T with(Path file, Function<RasterReader, T> reader) {
        return Sources.staged(file, local -> {
            try (RasterReader raster = FileKind.of(local).openRaster(local)) {
                return reader.apply(raster);
            }
        });
    }

    private static Content content(RasterReader raster) {
        if (!(raster instanceof GeoTiff tiff)) {
            return Content.NUMBERS;
        } else if (!tiff.isGeoreferenced()) {
            return Content.UNPLACED;
        }
        if (!HeightBand.isIn(tiff)) {
            return tiff.isInColour() ? Content.COLOURS : Content.BANDS;
        }
        return tiff.hasBytes() ? Content.GREYS : Content.NUMBERS;
    }
}
