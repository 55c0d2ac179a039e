package org.ridgeline.model.raster;

import org.locationtech.jts.geom.Envelope;

/**
 * Where the cells of a file or a result lie. Rows run from north to south, and (west, north) is the first cell's outer
 * corner. Results are stored with it as JSON: add fields, never rename them.
 *
 * @param cell a cell's width
 * @param cellHeight 0 stands for the same as the width
 */
public record Grid(double west, double north, double cell, double cellHeight, int columns, int rows) {
    public Grid {
        cellHeight = cellHeight == 0 ? cell : cellHeight;
    }

    /** Of square cells. */
    public Grid(double west, double north, double cell, int columns, int rows) {
        this(west, north, cell, cell, columns, rows);
    }

    /** Values with their rows in the opposite order. */
    public static float[] flipped(float[] values, int columns) {
        float[] flipped = new float[values.length];
        for (int at = 0; at < values.length; at += columns) {
            System.arraycopy(values, at, flipped, values.length - columns - at, columns);
        }
        return flipped;
    }

    /** The number of cells, of a grid that fits in memory. */
    public int size() {
        return Math.multiplyExact(columns, rows);
    }

    /** The x of a column's centre. */
    public double x(int column) {
        return west + (column + 0.5) * cell;
    }

    /** The y of a row's centre. */
    public double y(int row) {
        return north - (row + 0.5) * cellHeight;
    }

    /** The x of a cell's centre, by its place among all values. */
    public double xOf(int index) {
        return x(index % columns);
    }

    /** The y of a cell's centre, by its place among all values. */
    public double yOf(int index) {
        return y(index / columns);
    }

    /** The column that holds an x; it may lie outside the grid. */
    public int column(double x) {
        return (int) Math.floor((x - west) / cell);
    }

    /** The row that holds a y; it may lie outside the grid. */
    public int row(double y) {
        return (int) Math.floor((north - y) / cellHeight);
    }

    public Envelope envelope() {
        return new Envelope(west, west + columns * cell, north - rows * cellHeight, north);
    }
}
