package org.ridgeline.formats.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.terrain.Heights;

/**
 * Finds a value that fills a raster's voids unannounced, such as the 0 that cropping and warping leave. It is the lowest value,
 * at most 0, and far below all others. Level ground at 0 between buildings looks the same, so the others must also make up
 * most of the raster's edge, or lie in stretches that are longer than buildings are.
 */
final class Filler {
    private static final int ROWS = 9;

    /** In the file's unit: no land leaves out so much of the heights between its lowest and the next. */
    private static final double GAP = 5;

    private static final int LONGER_THAN_BUILDINGS = 300;

    private Filler() {}

    /** From a sample of rows. NaN if there is none. */
    static float of(RasterReader raster, int band) {
        Grid grid = raster.grid();
        List<float[]> rows = IntStream.range(0, ROWS)
                .mapToObj(i -> raster.read(band, 0, (int) ((grid.rows() - 1L) * i / (ROWS - 1)), grid.columns(), 1))
                .toList();
        float lowest = lowestAbove(rows, (float) Heights.LOWEST);
        float next = lowestAbove(rows, lowest);
        if (!(lowest <= 0 && next - lowest >= GAP && Float.isFinite(next))) {
            return Float.NaN;
        }
        double sides = rows.stream()
                        .mapToInt(row -> (row[0] > lowest ? 1 : 0) + (row[row.length - 1] > lowest ? 1 : 0))
                        .sum()
                / (2.0 * ROWS);
        double ends = (above(rows.get(0), lowest) + above(rows.get(ROWS - 1), lowest)) / (2.0 * grid.columns());
        boolean land = sides + ends > 0.6
                || rows.stream().anyMatch(row -> longestRun(row, lowest) * grid.cell() > LONGER_THAN_BUILDINGS);
        return land ? lowest : Float.NaN;
    }

    private static float lowestAbove(List<float[]> rows, float floor) {
        float lowest = Float.POSITIVE_INFINITY;
        for (float[] row : rows) {
            for (float value : row) {
                lowest = value > floor && value < lowest ? value : lowest;
            }
        }
        return lowest;
    }

    private static long above(float[] row, float floor) {
        return IntStream.range(0, row.length).filter(i -> row[i] > floor).count();
    }

    private static int longestRun(float[] row, float floor) {
        int longest = 0;
        int run = 0;
        for (float value : row) {
            run = value > floor ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
