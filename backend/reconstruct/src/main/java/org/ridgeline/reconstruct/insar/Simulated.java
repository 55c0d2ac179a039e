package org.ridgeline.reconstruct.insar;

import java.util.List;

/** A whole aspect as a model predicts it, and how that differs from the measurement. */
final class Simulated {
    /** Rows that are simulated at a time. */
    private static final int BAND = 32;

    /** In metres: a height that is further off counts as this much. */
    private static final double BLUNDER = 10;

    final View view;
    final float[] power;
    /** NaN in shadow. */
    final float[] height;
    /** A bit for each kind of scatterer in the pixel, by its number in {@link View}. */
    final byte[] kinds;

    private double misfit;
    private double squares;
    private double weights;
    private long measured;
    private double groundMisfit;
    private long groundPixels;

    Simulated(View view, List<Part> parts) {
        this.view = view;
        int columns = view.track.columns();
        power = new float[view.track.rows() * columns];
        height = new float[power.length];
        kinds = new byte[power.length];
        for (int first = 0; first < view.track.rows(); first += BAND) {
            Canvas.Frame frame =
                    new Canvas.Frame(first, Math.min(view.track.rows(), first + BAND), 0, columns, 0, view.rays);
            double spacing = view.track.grid().azimuthSpacing();
            List<Part> near = parts.stream()
                    .filter(part ->
                            Math.abs(view.track.row(part.x, part.y) - frame.firstRow()) < BAND + part.reach() / spacing)
                    .toList();
            Canvas canvas = Window.drawn(new Canvas(view, view.gains, frame, view.image.usualHeight), near);
            canvas.markKinds(kinds);
            for (int row = first; row < frame.endRow(); row++) {
                for (int column = 0; column < columns; column++) {
                    take(canvas, row, column, row * columns + column);
                }
            }
        }
    }

    private void take(Canvas canvas, int row, int column, int pixel) {
        power[pixel] = canvas.power(row, column);
        height[pixel] = canvas.height(row, column);
        misfit += canvas.misfit(row, column);
        measured += Float.isNaN(view.image.logPower[pixel]) ? 0 : 1;
        float weight = view.image.weight[pixel];
        if (weight > 0 && isOpenGround(pixel)) {
            groundMisfit += canvas.misfit(row, column);
            groundPixels++;
        }
        if (weight > 0 && !Float.isNaN(height[pixel])) {
            squares += weight * squaredError(pixel);
            weights += weight;
        }
    }

    /** The misfit that noise alone gives a pixel: that of the open ground. */
    double noiseMisfit() {
        return groundMisfit / Math.max(1, groundPixels);
    }

    double squaredError(int pixel) {
        return Math.pow(Math.min(BLUNDER, Math.abs(height[pixel] - view.image.height[pixel])), 2);
    }

    boolean isOpenGround(int pixel) {
        return kinds[pixel] == 1 << View.GROUND && !Float.isNaN(height[pixel]);
    }

    /** The mean misfit of a pixel. */
    static double difference(List<Simulated> all) {
        return all.stream().mapToDouble(one -> one.misfit).sum()
                / Math.max(1, all.stream().mapToLong(one -> one.measured).sum());
    }

    /** In metres, between simulated and measured heights, weighted by their coherence. */
    static double heightRms(List<Simulated> all) {
        return Math.sqrt(all.stream().mapToDouble(one -> one.squares).sum()
                / Math.max(1e-9, all.stream().mapToDouble(one -> one.weights).sum()));
    }
}
