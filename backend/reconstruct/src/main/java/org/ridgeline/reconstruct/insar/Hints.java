package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.terrain.Terrain;

/**
 * New hypotheses in a block, where measured heights stand above the simulated ones. All aspects vote on one map of
 * square metres, so what a single one shows is then searched for in all.
 */
final class Hints {
    private static final int HALO = 24;
    private static final int SIDE = Block.SIZE + 2 * HALO;

    /** In metres: from this far above the simulation, a height is unexplained. */
    private static final double ABOVE = 1.3;

    /** The least sum of votes over three by three cells, and over a rectangle. */
    private static final double LEAST_PEAK = 2.5;

    private static final double LEAST_SUM = 3.5;
    private static final int DIRECTIONS = 9;

    private record Patch(Part part, double sum) {}

    private final double west;
    private final double south;
    private final Terrain terrain;
    private final float[] surface = new float[SIDE * SIDE];
    private final float[] votes = new float[SIDE * SIDE];
    private final float[] heights = new float[SIDE * SIDE];
    /** Positive where something is missing, and negative where the model is seen to be right. */
    private final float[] score = new float[SIDE * SIDE];

    private Hints(Block block, List<Simulated> simulations, List<Part> parts) {
        west = block.envelope(HALO).getMinX();
        south = block.envelope(HALO).getMinY();
        terrain = simulations.get(0).view.terrain;
        for (int cell = 0; cell < surface.length; cell++) {
            surface[cell] = (float) terrain.heightAt(x(cell), y(cell));
        }
        for (Part part : parts) {
            under(
                    part,
                    cell -> surface[cell] = (float)
                            Math.max(surface[cell], part.isTree() ? part.top() : part.roof(part.v(x(cell), y(cell)))));
        }
        simulations.forEach(this::vote);
        float[] spread = Filters.boxSum(votes, SIDE, 1);
        float share = (float) (1 / Math.sqrt(simulations.size()));
        for (int cell = 0; cell < score.length; cell++) {
            score[cell] = share * (score[cell] + Math.min(1.5f, 0.4f * votes[cell] + 0.6f * spread[cell] / 9)) - 0.1f;
        }
    }

    /** The strongest first. */
    static List<Part> of(Block block, List<Simulated> simulations, List<Part> parts) {
        Hints hints = new Hints(block, simulations, parts);
        float[] peaks = Filters.boxSum(hints.score, SIDE, 1);
        float[] wide = Filters.boxSum(peaks, SIDE, 1);
        int[] seeds = IntStream.range(0, peaks.length)
                .filter(cell -> peaks[cell] > LEAST_PEAK)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -wide[cell]))
                .mapToInt(cell -> cell)
                .toArray();
        boolean[] used = new boolean[peaks.length];
        List<Part> found = new ArrayList<>();
        for (int seed : seeds) {
            if (!used[seed]) {
                Patch best = hints.grown(seed, 0);
                for (int direction = 1; direction < DIRECTIONS; direction++) {
                    Patch other = hints.grown(seed, direction * Math.PI / 2 / DIRECTIONS);
                    best = other.sum > best.sum ? other : best;
                }
                Part part = best.part();
                if (best.sum() > LEAST_SUM && Block.at(part.x, part.y).equals(block)) {
                    found.add(part.roofed(Part.Form.FLAT, hints.height(part), 0));
                }
                hints.under(part.resized(1.5, 1.5, 1.5, 1.5), cell -> used[cell] = true);
                hints.under(part, cell -> hints.score[cell] = -0.3f);
            }
        }
        return found;
    }

    private void vote(Simulated simulated) {
        Image image = simulated.view.image;
        Track track = image.track;
        Envelope pixels = new Envelope();
        for (int cell = 0; cell < surface.length; cell++) {
            int pixel = track.pixel(x(cell), y(cell), surface[cell]);
            if (pixel >= 0) {
                int row = pixel / track.columns();
                pixels.expandToInclude(pixel % track.columns(), row);
                boolean seen =
                        Math.abs(image.smoothHeight[pixel] - surface[cell]) < ABOVE && image.despeckled[pixel] < 4;
                score[cell] -= seen ? 0.4f : 0;
            }
        }
        for (int row = (int) pixels.getMinY(); row <= pixels.getMaxY(); row++) {
            for (int column = (int) pixels.getMinX(); column <= pixels.getMaxX(); column++) {
                int pixel = row * track.columns() + column;
                float height = image.smoothHeight[pixel];
                if (!Float.isNaN(height) && !(Math.abs(height - simulated.height[pixel]) < ABOVE)) {
                    double across = track.acrossAt(column, height);
                    int cell = cell(track.x(row, across), track.y(row, across));
                    if (cell >= 0 && height > surface[cell] + ABOVE) {
                        float area = (float) (track.grid().azimuthSpacing()
                                * track.grid().rangeSpacing()
                                * track.range(column)
                                / Math.max(1, across));
                        votes[cell] += area;
                        heights[cell] += area * height;
                    }
                }
            }
        }
    }

    /** Each side moves out for as long as the strip that it adds, or the two next ones, have a positive score. */
    private Patch grown(int seed, double angle) {
        Part frame = new Part(Part.Form.FLAT, x(seed), y(seed), angle, 1, 1, 0, 0);
        int[] limits = {1, 1, 1, 1};
        double total = strip(frame, limits, 0, -1) + strip(frame, limits, 0, 0) + strip(frame, limits, 0, 1);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int side = 0; side < 4; side++) {
                double sum = 0;
                for (int step = 1; step <= 2; step++) {
                    sum += strip(frame, limits, side, limits[side] + step);
                    if (sum > 0) {
                        limits[side] += step;
                        total += sum;
                        grew = true;
                        break;
                    }
                }
            }
        }
        return new Patch(
                frame.within(new Envelope(-limits[0] - 0.5, limits[1] + 0.5, -limits[2] - 0.5, limits[3] + 0.5)),
                total);
    }

    /** The sides are those of {@link Part#resized}. */
    private double strip(Part frame, int[] limits, int side, int distance) {
        double sum = 0;
        int out = side % 2 == 0 ? -distance : distance;
        for (int i = -limits[side < 2 ? 2 : 0]; i <= limits[side < 2 ? 3 : 1]; i++) {
            int u = side < 2 ? out : i;
            int v = side < 2 ? i : out;
            int cell = cell(frame.x + u * frame.cos - v * frame.sin, frame.y + u * frame.sin + v * frame.cos);
            sum += cell < 0 ? -1 : score[cell];
        }
        return sum;
    }

    private double height(Part part) {
        double[] sums = {0, 1e-9};
        under(part, cell -> {
            sums[0] += heights[cell];
            sums[1] += votes[cell];
        });
        double lowest = terrain.heightAt(part.x, part.y) + 2.3;
        return sums[1] < 1e-6 ? lowest : Math.max(lowest, sums[0] / sums[1] + 0.4);
    }

    private void under(Part part, IntConsumer action) {
        double halfX = part.extent(1, 0);
        double halfY = part.extent(0, 1);
        for (int row = (int) Math.max(0, part.y - halfY - south); row < Math.min(SIDE, part.y + halfY - south); row++) {
            for (int column = (int) Math.max(0, part.x - halfX - west);
                    column < Math.min(SIDE, part.x + halfX - west);
                    column++) {
                if (part.covers(west + column + 0.5, south + row + 0.5)) {
                    action.accept(row * SIDE + column);
                }
            }
        }
    }

    private int cell(double x, double y) {
        return x < west || y < south || x >= west + SIDE || y >= south + SIDE
                ? -1
                : ((int) (y - south)) * SIDE + (int) (x - west);
    }

    private double x(int cell) {
        return west + cell % SIDE + 0.5;
    }

    private double y(int cell) {
        int row = cell / SIDE;
        return south + row + 0.5;
    }
}
