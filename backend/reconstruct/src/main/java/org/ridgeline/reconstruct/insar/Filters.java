package org.ridgeline.reconstruct.insar;

import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;

/** Filters on rasters that run row by row. */
final class Filters {
    private Filters() {}

    /** The sum over the square that reaches {@code radius} cells each way, as far as it lies in the raster. */
    static float[] boxSum(float[] values, int columns, int radius) {
        int rows = values.length / columns;
        float[] along = new float[values.length];
        float[] sums = new float[values.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                float sum = 0;
                for (int j = Math.max(0, column - radius); j <= Math.min(columns - 1, column + radius); j++) {
                    sum += values[row * columns + j];
                }
                along[row * columns + column] = sum;
            }
        }
        for (int row = 0; row < rows; row++) {
            for (int i = Math.max(0, row - radius); i <= Math.min(rows - 1, row + radius); i++) {
                for (int column = 0; column < columns; column++) {
                    sums[row * columns + column] += along[i * columns + column];
                }
            }
        }
        return sums;
    }

    /** The weighted mean over three by three cells; NaN where none has weight. Values without weight may be NaN. */
    static float[] mean(float[] values, float[] weights, int columns) {
        float[] weighted = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            weighted[i] = weights[i] > 0 ? weights[i] * values[i] : 0;
        }
        float[] means = boxSum(weighted, columns, 1);
        float[] totals = boxSum(weights, columns, 1);
        for (int i = 0; i < means.length; i++) {
            means[i] /= totals[i];
        }
        return means;
    }

    /** Lee's filter: the local mean where speckle explains the variance, and the pixel itself at lines and edges. */
    static float[] despeckled(float[] intensity, float[] present, int columns, double looks) {
        float[] squares = new float[intensity.length];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = intensity[i] * intensity[i];
        }
        float[] meanSquares = mean(squares, present, columns);
        float[] result = mean(intensity, present, columns);
        for (int i = 0; i < result.length; i++) {
            double variation = meanSquares[i] / (result[i] * result[i]) - 1;
            double own = variation * looks > 1 ? 1 - 1 / (variation * looks) : 0;
            result[i] = present[i] > 0 ? (float) (result[i] + own * (intensity[i] - result[i])) : Float.NaN;
        }
        return result;
    }

    /** Averages pixels until they measure about {@code spacing} metres; an aspect that is so coarse stays as it is. */
    static Aspect multilooked(Aspect aspect, double spacing) {
        Track fine = aspect.track();
        int rows = (int)
                Math.max(1, Math.min(fine.rows() / 8.0, spacing / fine.grid().azimuthSpacing()));
        int columns = (int)
                Math.max(1, Math.min(fine.columns() / 8.0, spacing / fine.grid().rangeSpacing()));
        if (rows * columns == 1) {
            return aspect;
        }
        Track track = fine.coarser(rows, columns);
        float[] intensity = new float[track.rows() * track.columns()];
        float[] height = new float[intensity.length];
        float[] coherence = new float[intensity.length];
        for (int to = 0; to < intensity.length; to++) {
            int corner = to / track.columns() * rows * fine.columns() + to % track.columns() * columns;
            int count = 0;
            for (int k = 0; k < rows * columns; k++) {
                int from = corner + k / columns * fine.columns() + k % columns;
                if (aspect.hasData(from)) {
                    count++;
                    intensity[to] += aspect.intensity()[from];
                    height[to] += aspect.intensity()[from] * aspect.height()[from];
                    coherence[to] += aspect.intensity()[from] * aspect.coherence()[from];
                }
            }
            height[to] /= intensity[to];
            coherence[to] /= intensity[to];
            intensity[to] /= count;
        }
        return new Aspect(track, aspect.looks() * rows * columns, intensity, height, coherence);
    }
}
