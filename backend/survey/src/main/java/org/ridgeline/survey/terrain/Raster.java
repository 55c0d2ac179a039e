package org.ridgeline.survey.terrain;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.terrain.Terrain;

/** Heights in square cells that are anchored to the coordinate system. NaN stands where a height is not known. */
final class Raster {
    final double minX;
    final double minY;
    final double cellSize;
    final int columns;
    final int rows;
    final float[] values;

    /** Empty cells that cover an area, but for its northern and eastern edge. */
    Raster(Envelope area, double cellSize) {
        this.cellSize = cellSize;
        minX = Math.floor(area.getMinX() / cellSize) * cellSize;
        minY = Math.floor(area.getMinY() / cellSize) * cellSize;
        columns = Math.max(2, (int) Math.ceil((area.getMaxX() - minX) / cellSize));
        rows = Math.max(2, (int) Math.ceil((area.getMaxY() - minY) / cellSize));
        values = new float[columns * rows];
        Arrays.fill(values, Float.NaN);
    }

    Raster copy() {
        Raster copy = new Raster(envelope(), cellSize);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    Envelope envelope() {
        return new Envelope(minX, minX + columns * cellSize, minY, minY + rows * cellSize);
    }

    /** The cell that holds a place, or -1. */
    int indexOf(double x, double y) {
        double column = (x - minX) / cellSize;
        double row = (y - minY) / cellSize;
        return column < 0 || row < 0 || column >= columns || row >= rows ? -1 : ((int) row) * columns + (int) column;
    }

    double centreX(int column) {
        return minX + (column + 0.5) * cellSize;
    }

    double centreY(int row) {
        return minY + (row + 0.5) * cellSize;
    }

    void keepLower(double x, double y, double z) {
        int at = indexOf(x, y);
        if (at >= 0 && !(values[at] <= z)) {
            values[at] = (float) z;
        }
    }

    int known() {
        int count = 0;
        for (float value : values) {
            count += Float.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Copies each known value into the cell of {@code target} that holds its centre, averaging where cells are larger. */
    void drawOn(Raster target) {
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

    /** Fills the holes, and gives up the values. At least one must be known. */
    Terrain toTerrain() {
        HoleFiller.fill(values, columns, rows);
        return new Terrain(centreX(0), centreY(0), cellSize, columns, rows, values);
    }

    /** Keeps each cell of a raster at the mean of the heights added to it, whatever their order. */
    static final class Mean {
        private final Raster raster;
        private final int[] counts;
        /** In tenths of a millimetre. */
        private final long[] sums;

        Mean(Raster raster) {
            this.raster = raster;
            counts = new int[raster.values.length];
            sums = new long[counts.length];
        }

        void add(double x, double y, double z) {
            int at = raster.indexOf(x, y);
            if (at >= 0) {
                sums[at] += Math.round(1e4 * z);
                raster.values[at] = (float) ((double) sums[at] / (1e4 * ++counts[at]));
            }
        }
    }
}
