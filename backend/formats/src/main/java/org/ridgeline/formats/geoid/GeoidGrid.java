package org.ridgeline.formats.geoid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The height of a national datum above the ellipsoid, from a grid in degrees: a GTX file, or a GeoTIFF as PROJ has them. */
public final class GeoidGrid {
    private static final Message REMEDY = Message.of("formats.giveGeoidGrid");
    private static final int LARGEST = 1 << 30;
    private static final int GTX_HEADER = 40;
    private static final float GTX_NO_DATA = -88.8888f;

    /** In metres. The geoid is nowhere further from the ellipsoid. */
    private static final double FARTHEST = 120;

    private final Grid grid;
    private final float[] heights;

    private GeoidGrid(Path file, Grid grid, float[] heights) {
        this.grid = grid;
        this.heights = heights;
        if (!(grid.cell() > 0 && grid.cellHeight() > 0)
                || !new Envelope(-365, 365, -95, 95).contains(grid.envelope())) {
            throw new InputException(file.toString(), Message.of("formats.cellsNotPlaced"), REMEDY);
        }
        int known = 0;
        for (int i = 0; i < heights.length; i++) {
            if (Math.abs(heights[i]) < FARTHEST && heights[i] != GTX_NO_DATA) {
                known++;
            } else {
                heights[i] = Float.NaN;
            }
        }
        if (known == 0) {
            throw new InputException(file.toString(), Message.of("formats.holdsNoHeight"), REMEDY);
        }
    }

    public static GeoidGrid read(Path file) {
        if (FileKind.of(file) != FileKind.TIFF) {
            return gtx(file);
        }
        try (GeoTiff tiff = GeoTiff.open(file)) {
            if (!tiff.isGeoreferenced() || tiff.bands() > 1) {
                throw new InputException(
                        file.toString(),
                        tiff.bands() > 1 ? Message.of("formats.severalBandsGrid") : Message.of("formats.doesNotSay"),
                        REMEDY);
            }
            Limits.requireHeld(
                    file,
                    Message.of("formats.grid"),
                    4L * tiff.grid().columns() * tiff.grid().rows(),
                    LARGEST,
                    4);
            return new GeoidGrid(file, tiff.grid(), tiff.readAll());
        }
    }

    /** In metres, between the nodes around a place that have a height; NaN where the grid has none. */
    public double heightAt(double longitude, double latitude) {
        double east = longitude - grid.x(0);
        double u = (east - 360 * Math.floor(east / 360)) / grid.cell();
        double v = (grid.y(0) - latitude) / grid.cellHeight();
        boolean global = grid.columns() * grid.cell() > 360 - 1e-6;
        if (!((global || u <= grid.columns() - 1) && v >= 0 && v <= grid.rows() - 1)) {
            return Double.NaN;
        }
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) u + corner % 2;
            int row = (int) v + corner / 2;
            double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
            float height = heights[Math.min(row, grid.rows() - 1) * grid.columns() + column % grid.columns()];
            if (!Float.isNaN(height)) {
                sum += weight * height;
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** Differs between grids that give other heights. */
    public String version() {
        return Integer.toHexString(31 * Arrays.hashCode(heights)
                + Arrays.hashCode(new double[] {grid.west(), grid.north(), grid.cell(), grid.cellHeight()}));
    }

    /** The south-west node, the steps and the counts, latitude first; then rows from the south. All are big-endian. */
    private static GeoidGrid gtx(Path file) {
        try (InputStream in = Sources.open(file)) {
            ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(GTX_HEADER), GTX_HEADER));
            int rows = header.getInt(32);
            int columns = header.getInt(36);
            if (rows < 2 || columns < 2 || GTX_HEADER + 4.0 * rows * columns != (double) Files.size(file)) {
                throw new InputException(file.toString(), Message.of("formats.noGeotiffNo"), REMEDY);
            }
            Limits.requireHeld(file, Message.of("formats.grid"), Files.size(file), LARGEST, 4);
            float[] heights = new float[rows * columns];
            for (int row = rows - 1; row >= 0; row--) {
                ByteBuffer.wrap(in.readNBytes(4 * columns)).asFloatBuffer().get(heights, row * columns, columns);
            }
            double height = header.getDouble(16);
            double width = header.getDouble(24);
            return new GeoidGrid(
                    file,
                    new Grid(
                            header.getDouble(8) - width / 2,
                            header.getDouble(0) + (rows - 0.5) * height,
                            width,
                            height,
                            columns,
                            rows),
                    heights);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }
}
