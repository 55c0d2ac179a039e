package org.ridgeline.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.cut.Expansion;

/**
 * Gives each cell of a face one of the views that show it, by a graph cut. A cell pays for blur, for lying beside
 * something hidden, and for a colour that most views contradict; a seam pays for its length and for how much it shows.
 */
final class ViewChoice implements Expansion.Energy {
    static final int NONE = -1;

    private static final double BESIDE_HIDDEN = 0.7;
    private static final double SEAM = 0.6;

    /** Of 255 levels: colours this close agree, and those this much further apart contradict each other fully. */
    private static final double AGREEING = 24;

    private static final double CONTRADICTING = 40;
    private static final double CONTRADICTION = 3;
    private static final int ROUNDS = 2;

    private final List<FaceObservation> observations;
    private final FaceGrid grid;
    private final int[] cells;
    private final int[] ends;
    /** By view, and then by place among the cells. */
    private final float[][] costs;

    private final int[][] colours;

    private ViewChoice(List<FaceObservation> observations) {
        this.observations = observations;
        grid = observations.get(0).grid;
        cells = Arrays.stream(grid.cells).filter(this::isShown).toArray();
        colours = new int[observations.size()][cells.length];
        costs = new float[observations.size()][cells.length];
        IntStream.Builder pairs = IntStream.builder();
        for (int i = 0; i < cells.length; i++) {
            price(i);
            int below = Arrays.binarySearch(cells, cells[i] + grid.columns);
            if (below >= 0) {
                pairs.add(i).add(below);
            }
            if (i > 0 && cells[i - 1] == cells[i] - 1) {
                pairs.add(i - 1).add(i);
            }
        }
        ends = pairs.build().toArray();
    }

    /** For each cell by its number, the place of its view in the list, or {@link #NONE}. */
    static byte[] among(List<FaceObservation> observations) {
        return new ViewChoice(observations).solve();
    }

    @Override
    public double node(int node, int label) {
        return costs[label][node];
    }

    @Override
    public double edge(int edge, int first, int second) {
        int a = ends[2 * edge];
        int b = ends[2 * edge + 1];
        return SEAM
                + (ColourMean.distance(colours[first][a], colours[second][a])
                                + ColourMean.distance(colours[first][b], colours[second][b]))
                        / 255.0;
    }

    private byte[] solve() {
        int[] labels = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            for (int label = 1; label < costs.length; label++) {
                labels[i] = costs[label][i] < costs[labels[i]][i] ? label : labels[i];
            }
        }
        boolean improving = Arrays.stream(labels).anyMatch(label -> label != labels[0]);
        Expansion expansion = new Expansion(cells.length, ends);
        int[] candidates = new int[cells.length];
        for (int round = 0; round < ROUNDS && improving; round++) {
            improving = false;
            for (int label = 0; label < costs.length; label++) {
                int count = 0;
                for (int i = 0; i < cells.length; i++) {
                    if (labels[i] != label && Float.isFinite(costs[label][i])) {
                        candidates[count++] = i;
                    }
                }
                improving |= count > 0 && expansion.expand(label, candidates, count, labels, this);
            }
        }
        byte[] chosen = new byte[grid.nodes];
        Arrays.fill(chosen, (byte) NONE);
        for (int i = 0; i < cells.length; i++) {
            chosen[cells[i]] = (byte) labels[i];
        }
        return chosen;
    }

    private boolean isShown(int cell) {
        for (FaceObservation observation : observations) {
            if (observation.shows(cell)) {
                return true;
            }
        }
        return false;
    }

    private void price(int i) {
        int cell = cells[i];
        int any = 0;
        for (int label = 0; label < costs.length; label++) {
            FaceObservation observation = observations.get(label);
            boolean shown = observation.shows(cell);
            colours[label][i] = shown ? observation.colourOf(cell) : -1;
            any = Math.max(any, colours[label][i]);
            costs[label][i] = shown
                    ? (float)
                            (Math.log(observation.blur[cell]) + (isBesideHidden(observation, cell) ? BESIDE_HIDDEN : 0))
                    : Float.POSITIVE_INFINITY;
        }
        for (int label = 0; label < costs.length; label++) {
            costs[label][i] += colours[label][i] < 0 ? 0 : (float) (CONTRADICTION * contradiction(label, i));
        }
        for (int[] ofView : colours) {
            ofView[i] = ofView[i] < 0 ? any : ofView[i];
        }
    }

    /** The share of the other photos that show another colour. An earlier texture has no vote. */
    private double contradiction(int label, int i) {
        double against = 0;
        int voters = 0;
        for (int other = 0; other < costs.length; other++) {
            if (other != label && colours[other][i] >= 0 && observations.get(other).view != null) {
                against += Math.max(
                        0,
                        Math.min(
                                1,
                                (ColourMean.distance(colours[label][i], colours[other][i]) - AGREEING)
                                        / CONTRADICTING));
                voters++;
            }
        }
        return voters < 2 ? 0 : against / voters;
    }

    private boolean isBesideHidden(FaceObservation observation, int cell) {
        for (int row = -1; row <= 2; row++) {
            for (int column = -1; column <= 2; column++) {
                int node = cell + row * grid.columns + column;
                if (node >= 0 && node < grid.nodes && grid.has(node) && observation.blur[node] == 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
