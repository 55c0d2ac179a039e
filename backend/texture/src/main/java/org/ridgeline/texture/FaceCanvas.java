package org.ridgeline.texture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ridgeline.model.camera.Pixels;

/** A face's rectified picture, which its chosen views paint one after another. They blend over a cell's width. */
final class FaceCanvas {
    /** The weights of all views at a texel add up to little more than this. */
    private static final int FULL = 200;

    /** A face of which less shows, in square metres and as a share, counts as unseen. */
    private static final double LEAST_AREA = 1;

    private static final double LEAST_SHARE = 0.1;

    private final List<FaceObservation> observations;
    private final FaceGrid grid;
    private final byte[] chosen;
    private final Pixels pixels;
    private final byte[] weights;
    private int painted;

    FaceCanvas(List<FaceObservation> observations) {
        this.observations = observations;
        grid = observations.get(0).grid;
        chosen = ViewChoice.among(observations);
        pixels = new Pixels(grid.chart.width, grid.chart.height);
        weights = new byte[grid.chart.width * grid.chart.height];
    }

    /** Those that some cell has chosen. */
    List<FaceObservation> used() {
        return Arrays.stream(grid.cells)
                .map(cell -> chosen[cell])
                .filter(label -> label != ViewChoice.NONE)
                .distinct()
                .mapToObj(observations::get)
                .toList();
    }

    void paint(FaceObservation observation, FaceObservation.Colours source) {
        int label = observations.indexOf(observation);
        float[] shares = new float[grid.nodes];
        float[] all = new float[grid.nodes];
        for (int cell : grid.cells) {
            for (int corner = 0; corner < 4 && chosen[cell] != ViewChoice.NONE; corner++) {
                all[grid.node(cell, corner)]++;
                shares[grid.node(cell, corner)] += chosen[cell] == label ? 1 : 0;
            }
        }
        float[] corners = new float[4];
        for (int cell : grid.cells) {
            if (observation.shows(cell)) {
                for (int corner = 0; corner < 4; corner++) {
                    corners[corner] = FULL * shares[grid.node(cell, corner)] / all[grid.node(cell, corner)];
                }
                if (corners[0] + corners[1] + corners[2] + corners[3] > 0) {
                    paint(cell, corners, source);
                }
            }
        }
    }

    /** The share of the face above the ground that has been painted. */
    double seenShare() {
        return (double) painted / Math.max(1, grid.inside.cardinality());
    }

    /** Fills in what no view has shown. Nothing, if that is nearly all. */
    Optional<FaceAppearance> finish() {
        if (seenShare() < LEAST_SHARE && painted * grid.chart.texel * grid.chart.texel < LEAST_AREA) {
            return Optional.empty();
        }
        Inpainting.fill(pixels, weights);
        return Optional.of(new FaceAppearance(pixels, grid.chart.corners, median()));
    }

    /** Of each channel of what was painted: the colour of the plaster, where a mean would mix in the windows. */
    private int median() {
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            int[] counts = new int[256];
            for (int at = 0; at < weights.length; at++) {
                counts[pixels.bgr()[3 * at + channel] & 0xFF] += weights[at] == 0 ? 0 : 1;
            }
            int level = 0;
            for (int below = counts[0]; 2 * below < painted; below += counts[level]) {
                level++;
            }
            rgb |= level << (8 * channel);
        }
        return rgb;
    }

    private void paint(int cell, float[] corners, FaceObservation.Colours source) {
        double[] place = new double[3];
        int left = grid.left(cell);
        int top = grid.top(cell);
        for (int row = top; row < Math.min(pixels.height(), top + grid.side); row++) {
            float down = (row - top + 0.5f) / grid.side;
            float first = corners[0] + down * (corners[2] - corners[0]);
            float step = (corners[1] + down * (corners[3] - corners[1]) - first) / grid.side;
            for (int column = left; column < Math.min(pixels.width(), left + grid.side); column++) {
                int at = row * pixels.width() + column;
                if (!grid.inside.get(at)) {
                    continue;
                }
                grid.chart.place(column, row, place);
                int colour = source.at(place);
                if (colour >= 0) {
                    int weight = 1 + (int) (first + (column - left + 0.5f) * step);
                    int before = weights[at] & 0xFF;
                    pixels.set(
                            column, row, Pixels.mix(pixels.get(column, row), colour, 256 * weight / (before + weight)));
                    weights[at] = (byte) Math.min(255, before + weight);
                    painted += before == 0 ? 1 : 0;
                }
            }
        }
    }
}
