package org.ridgeline.formats.geotiff;

import org.locationtech.jts.geom.Envelope;

/** Where a raster's cells lie. Rows run from north to south, and (west, north) is the first cell's outer corner. */
public record RasterGrid(double west, double north, double cellWidth, double cellHeight, int columns, int rows) {
    /** The x of a column's centre. */
    public double x(int column) {
        return west + (column + 0.5) * cellWidth;
    }

    /** The y of a row's centre. */
    public double y(int row) {
        return north - (row + 0.5) * cellHeight;
    }

    /** The column that holds an x; it may lie outside the raster. */
    public int column(double x) {
        return (int) Math.floor((x - west) / cellWidth);
    }

    /** The row that holds a y; it may lie outside the raster. */
    public int row(double y) {
        return (int) Math.floor((north - y) / cellHeight);
    }

    public Envelope envelope() {
        return new Envelope(west, west + columns * cellWidth, north - rows * cellHeight, north);
    }
}
