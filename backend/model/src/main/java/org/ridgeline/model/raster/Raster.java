package org.ridgeline.model.raster;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/**
 * A window of a lattice in memory, with a value in each cell, row by row from the south-west. NaN stands where none is
 * known. The fields are open, for loops over millions of cells.
 */
public final class Raster {
    public final Lattice lattice;

    /** The lattice's number of its first column, and of its first row. */
    public final int left;

    public final int bottom;
    public final int columns;
    public final int rows;

    /** Its outer corner in the south-west. */
    public final double minX;

    public final double minY;
    public final double cellSize;
    public final float[] values;

    /** Takes over the values. */
    public Raster(Lattice lattice, Window window, float[] values) {
        if (values.length != window.size()) {
            throw new IllegalArgumentException("The values do not fill the raster");
        }
        this.lattice = lattice;
        this.values = values;
        left = window.left();
        bottom = window.bottom();
        columns = window.columns();
        rows = window.rows();
        cellSize = lattice.cellSize();
        minX = lattice.originX() + left * cellSize;
        minY = lattice.originY() + bottom * cellSize;
    }

    /** Empty cells. */
    public Raster(Lattice lattice, Window window) {
        this(lattice, window, new float[Math.toIntExact(window.size())]);
        Arrays.fill(values, Float.NaN);
    }

    /** Empty cells, anchored to the coordinate system, that cover an area but for its northern and eastern edge. */
    public Raster(Envelope area, double cellSize) {
        this(Lattice.of(cellSize), covering(area, cellSize));
    }

    /** The window of {@link #Raster(Envelope, double)}. */
    public static Window covering(Envelope area, double cellSize) {
        int left = (int) Math.floor(area.getMinX() / cellSize);
        int bottom = (int) Math.floor(area.getMinY() / cellSize);
        return new Window(
                left,
                bottom,
                Math.max(2, (int) Math.ceil((area.getMaxX() - left * cellSize) / cellSize)),
                Math.max(2, (int) Math.ceil((area.getMaxY() - bottom * cellSize) / cellSize)));
    }

    public Window window() {
        return new Window(left, bottom, columns, rows);
    }

    public Envelope envelope() {
        return new Envelope(minX, minX + columns * cellSize, minY, minY + rows * cellSize);
    }

    public Raster copy() {
        return new Raster(lattice, window(), values.clone());
    }

    /** A copy of any window of its lattice. */
    public Raster read(Window window) {
        Raster part = new Raster(lattice, window);
        part.paste(this);
        return part;
    }

    /** Takes the values of a raster on the same lattice, where the two overlap. */
    public void paste(Raster other) {
        Window shared = window().intersection(other.window());
        for (int row = shared.bottom(); row < shared.top() && shared.columns() > 0; row++) {
            System.arraycopy(
                    other.values, other.index(shared.left(), row), values, index(shared.left(), row), shared.columns());
        }
    }

    /** Where a cell's value is, by the lattice's numbers. */
    public int index(int column, int row) {
        return (row - bottom) * columns + column - left;
    }

    /** The cell that holds a place, or -1. */
    public int indexOf(double x, double y) {
        double column = (x - minX) / cellSize;
        double row = (y - minY) / cellSize;
        return column < 0 || row < 0 || column >= columns || row >= rows ? -1 : ((int) row) * columns + (int) column;
    }

    /** By a column and a row that count from its own corner. NaN beyond it. */
    public float at(int column, int row) {
        return column < 0 || row < 0 || column >= columns || row >= rows ? Float.NaN : values[row * columns + column];
    }

    /** Of a column that counts from its own corner. */
    public double centreX(int column) {
        return minX + (column + 0.5) * cellSize;
    }

    /** Of a row that counts from its own corner. */
    public double centreY(int row) {
        return minY + (row + 0.5) * cellSize;
    }

    public void keepLower(double x, double y, double z) {
        int at = indexOf(x, y);
        if (at >= 0 && !(values[at] <= z)) {
            values[at] = (float) z;
        }
    }

    /** How many cells have a value. */
    public int known() {
        int count = 0;
        for (float value : values) {
            count += Float.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Its layout in a file. */
    public Grid grid() {
        return lattice.grid(window());
    }

    /** The values in the order of {@link #grid}. */
    public float[] northUp() {
        return Grid.flipped(values, columns);
    }

    /** Copies each known value into the cell of {@code target} that holds its centre, averaging where cells are larger. */
    public void drawOn(Raster target) {
        Mean mean = target.cellSize > cellSize ? new Mean(new Raster(envelope(), target.cellSize)) : null;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                float value = values[row * columns + column];
                int at = Float.isNaN(value) ? -1 : target.indexOf(centreX(column), centreY(row));
                if (at >= 0 && mean != null) {
                    mean.add(centreX(column), centreY(row), value);
                } else if (at >= 0) {
                    target.values[at] = value;
                }
            }
        }
        if (mean != null) {
            mean.raster.drawOn(target);
        }
    }

    /** Keeps each cell of a raster at the mean of the heights added to it, whatever their order. */
    public static final class Mean {
        private final Raster raster;
        private final int[] counts;

        /** In tenths of a millimetre. */
        private final long[] sums;

        public Mean(Raster raster) {
            this.raster = raster;
            counts = new int[raster.values.length];
            sums = new long[counts.length];
        }

        public void add(double x, double y, double z) {
            int at = raster.indexOf(x, y);
            if (at >= 0) {
                sums[at] += Math.round(1e4 * z);
                raster.values[at] = (float) ((double) sums[at] / (1e4 * ++counts[at]));
            }
        }
    }
}
