package org.ridgeline.model.raster;

/**
 * Stretches a membrane over the holes of a grid: the solution at half the resolution is the first guess, which a few
 * Gauss-Seidel sweeps relax. The time is linear in the grid's size, however wide the holes.
 */
public final class HoleFiller {
    /** In cells: how far {@link #fade} carries a value, to all practical purposes. */
    public static final int FADE_REACH = 128;

    private static final int FADE_LEVELS = 4;
    private static final int FADE_SWEEPS = 16;
    private static final int FINEST_SWEEPS = 4;
    private static final int MOST_SWEEPS = 32;

    private HoleFiller() {}

    /** Replaces each NaN by a value within the range of the known ones, of which there must be one. */
    public static void fill(float[] values, int columns, int rows) {
        fill(values, columns, rows, FINEST_SWEEPS, MOST_SWEEPS, Integer.MAX_VALUE);
    }

    /**
     * Replaces each NaN by a value that continues the known ones near it, and is 0 far from them. Windows whose corners
     * lie at multiples of the reach therefore agree, but for that reach along their borders.
     */
    public static void fade(float[] values, int columns, int rows) {
        fill(values, columns, rows, FINEST_SWEEPS, FADE_SWEEPS, FADE_LEVELS);
    }

    private static void fill(float[] values, int columns, int rows, int sweeps, int mostSweeps, int levels) {
        if (values.length == 1 || levels == 0) {
            for (int at = 0; at < values.length; at++) {
                values[at] = Float.isNaN(values[at]) ? 0 : values[at];
            }
            return;
        }
        int coarseColumns = (columns + 1) / 2;
        int coarseRows = (rows + 1) / 2;
        float[] coarse = new float[coarseColumns * coarseRows];
        for (int row = 0; row < coarseRows; row++) {
            halveRow(values, columns, rows, row, coarse);
        }
        fill(coarse, coarseColumns, coarseRows, Math.min(mostSweeps, 2 * sweeps), mostSweeps, levels - 1);
        boolean[] holes = new boolean[values.length];
        for (int row = 0; row < rows; row++) {
            guessRow(values, holes, columns, row, coarse);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int row = 0; row < rows; row++) {
                relaxRow(values, holes, columns, row, sweep & 1);
            }
            for (int row = 0; row < rows; row++) {
                relaxRow(values, holes, columns, row, ~sweep & 1);
            }
        }
    }

    private static void halveRow(float[] values, int columns, int rows, int coarseRow, float[] coarse) {
        int coarseColumns = (columns + 1) / 2;
        for (int column = 0; column < coarseColumns; column++) {
            float sum = 0;
            int count = 0;
            for (int corner = 0; corner < 4; corner++) {
                int row = Math.min(rows - 1, 2 * coarseRow + corner / 2);
                float value = values[row * columns + Math.min(columns - 1, 2 * column + corner % 2)];
                if (!Float.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
            coarse[coarseRow * coarseColumns + column] = count == 0 ? Float.NaN : sum / count;
        }
    }

    private static void guessRow(float[] values, boolean[] holes, int columns, int row, float[] coarse) {
        int coarseColumns = (columns + 1) / 2;
        int near = row / 2 * coarseColumns;
        int far = neighbour(row, coarse.length / coarseColumns) * coarseColumns;
        for (int column = 0, at = row * columns; column < columns; column++, at++) {
            if (Float.isNaN(values[at])) {
                int own = column / 2;
                int other = neighbour(column, coarseColumns);
                holes[at] = true;
                values[at] =
                        (9 * coarse[near + own] + 3 * (coarse[near + other] + coarse[far + own]) + coarse[far + other])
                                / 16;
            }
        }
    }

    /** The coarse cell that is second nearest to a fine one. */
    private static int neighbour(int fine, int coarseCount) {
        return Math.max(0, Math.min(coarseCount - 1, fine / 2 + (fine % 2 == 0 ? -1 : 1)));
    }

    /** Takes every other cell, as on a chessboard, so that no direction is favoured. */
    private static void relaxRow(float[] values, boolean[] holes, int columns, int row, int colour) {
        int south = row == 0 ? 0 : -columns;
        int north = (row + 1) * columns == values.length ? 0 : columns;
        for (int column = (row + colour) & 1; column < columns; column += 2) {
            int at = row * columns + column;
            if (holes[at]) {
                float west = values[column == 0 ? at : at - 1];
                float east = values[column == columns - 1 ? at : at + 1];
                values[at] = (west + east + values[at + south] + values[at + north]) / 4;
            }
        }
    }
}
