package org.ridgeline.pipeline.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;

/**
 * Finds the one move that puts a layer of footprints onto the survey's roofs. A sample of outlines votes for each move
 * by the roof that it then covers. A move counts only if the outlines agree on it, so those that fit stay as they are.
 */
final class FootprintShift {
    /** In metres, in each direction. */
    static final double REACH = 10;

    /** In metres. Eaves, and the survey's own error, explain a smaller move. */
    private static final double LEAST = 0.75;

    /** The share of their area that outlines must gain in roof. */
    private static final double LEAST_GAIN = 0.04;

    private static final double LEAST_COVER = 0.6;
    private static final int FEWEST_OUTLINES = 3;
    private static final int SAMPLE = 120;
    private static final int SAMPLED_BLOCKS = 8;

    /** In metres. A smaller outline shows in too few points, and a larger one's ground is not level. */
    private static final double NARROWEST = 4;

    private static final double WIDEST = 80;

    private static final int STEPS = (int) (REACH / RoofCover.CELL);
    private static final int SIDE = 2 * STEPS + 1;
    private static final int UNMOVED = STEPS * SIDE + STEPS;

    private FootprintShift() {}

    /** The metres east and north, or nothing if the outlines fit, or fit nowhere near. */
    static Optional<Coordinate> of(List<Geometry> outlines, PointStore points) {
        List<double[]> covers = new ArrayList<>();
        for (Geometry outline : sample(outlines, points)) {
            RoofCover.of(outline, points, STEPS).ifPresent(covers::add);
        }
        if (covers.size() < FEWEST_OUTLINES) {
            return Optional.empty();
        }
        double[] mean = new double[SIDE * SIDE];
        Arrays.setAll(
                mean, move -> covers.stream().mapToDouble(cover -> cover[move]).sum() / covers.size());
        int best = IntStream.range(0, mean.length)
                .boxed()
                .max(Comparator.comparingDouble(move -> mean[move]))
                .orElseThrow();
        long better = covers.stream()
                .filter(cover -> cover[best] > cover[UNMOVED] + LEAST_GAIN / 4)
                .count();
        long worse = covers.stream()
                .filter(cover -> cover[best] < cover[UNMOVED] - LEAST_GAIN / 4)
                .count();
        boolean atTheLimit = Math.max(Math.abs(best % SIDE - STEPS), Math.abs(best / SIDE - STEPS)) == STEPS;
        if (atTheLimit
                || mean[best] < LEAST_COVER
                || mean[best] - mean[UNMOVED] < LEAST_GAIN
                || better < FEWEST_OUTLINES
                || 3 * better < covers.size()
                || 3 * worse > better) {
            return Optional.empty();
        }
        return Optional.of(summit(mean, best)).filter(move -> Math.hypot(move.x, move.y) >= LEAST);
    }

    /** Eaves make the summit flat, so its middle counts, to the centimetre. */
    private static Coordinate summit(double[] mean, int best) {
        double east = 0;
        double north = 0;
        double total = 0;
        for (int move = 0; move < mean.length; move++) {
            if (Math.hypot(move % SIDE - best % SIDE, Math.floorDiv(move, SIDE) - Math.floorDiv(best, SIDE)) <= 4) {
                double weight = Math.max(0, mean[move] - (mean[best] - 1.5 * LEAST_GAIN));
                east += weight * (move % SIDE - STEPS);
                north += weight * (Math.floorDiv(move, SIDE) - STEPS);
                total += weight;
            }
        }
        return new Coordinate(
                Math.rint(100 * RoofCover.CELL * east / total) / 100,
                Math.rint(100 * RoofCover.CELL * north / total) / 100);
    }

    /** From a few blocks all over the survey, since each must be loaded, and whatever the files' order. */
    private static List<Geometry> sample(List<Geometry> outlines, PointStore points) {
        List<Geometry> surveyed = outlines.stream()
                .filter(outline -> {
                    Envelope box = outline.getEnvelopeInternal();
                    return box.minExtent() >= NARROWEST && box.maxExtent() <= WIDEST && points.countNear(box) > 0;
                })
                .sorted(Comparator.comparing(FootprintShift::blockOf)
                        .thenComparingDouble(
                                outline -> outline.getEnvelopeInternal().getMinX())
                        .thenComparingDouble(
                                outline -> outline.getEnvelopeInternal().getMinY()))
                .toList();
        List<Block> blocks = spread(surveyed, SAMPLED_BLOCKS).stream()
                .map(FootprintShift::blockOf)
                .toList();
        return spread(
                surveyed.stream()
                        .filter(outline -> blocks.contains(blockOf(outline)))
                        .toList(),
                SAMPLE);
    }

    private static Block blockOf(Geometry outline) {
        return Block.at(
                outline.getEnvelopeInternal().getMinX(),
                outline.getEnvelopeInternal().getMinY());
    }

    private static List<Geometry> spread(List<Geometry> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
                .toList();
    }
}
