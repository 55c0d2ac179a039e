package org.ridgeline.reconstruct.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.Segmentation;

/**
 * Divides a footprint along given lines, again and again, and keeps the divisions that pay. One that gains nothing by
 * itself is still followed up, since a tower in a flat roof takes four.
 */
final class Decomposition {
    /** What a division costs, in square metres of misfit. */
    private static final double DIVISION = 1;
    /** How much parting the segments counts in choosing a line, beside the fit. */
    private static final double PURITY = 0.3;

    private static final int DEEPEST = 9;
    private static final int FEWEST_POINTS = 3;
    /** Bounds the work on any building. */
    private static final int MOST_TRIALS = 3000;

    private record Trial(
            Cut line, int[] positive, int[] negative, FormChooser.Choice first, FormChooser.Choice second) {}

    private final PointCloud points;
    private final double areaPerPoint;
    private final FormChooser chooser;
    private int trials;

    Decomposition(Evidence evidence, Segmentation segmentation) {
        points = evidence.points();
        areaPerPoint = evidence.spacing() * evidence.spacing();
        chooser = new FormChooser(evidence, segmentation);
    }

    Cell divide(List<Cut> lines) {
        int[] all = IntStream.range(0, points.size()).toArray();
        return divide(all, chooser.choose(all), lines, 0);
    }

    private Cell divide(int[] members, FormChooser.Choice whole, List<Cut> lines, int depth) {
        if (depth == DEEPEST || whole.impurity() == 0 || trials > MOST_TRIALS) {
            return whole.cell();
        }
        List<Cut> crossing = new ArrayList<>();
        Trial best = null;
        for (Cut line : lines) {
            int[] positive = onSide(members, line);
            if (positive.length >= FEWEST_POINTS && members.length - positive.length >= FEWEST_POINTS) {
                int[] negative = onSide(members, line.flipped());
                Trial trial = new Trial(line, positive, negative, chooser.choose(positive), chooser.choose(negative));
                best = best == null || score(trial) < score(best) ? trial : best;
                crossing.add(line);
                trials++;
            }
        }
        if (best == null) {
            return whole.cell();
        }
        Cell positive = divide(best.positive, best.first, crossing, depth + 1);
        Cell negative = divide(best.negative, best.second, crossing, depth + 1);
        double cost = DIVISION + positive.cost() + negative.cost();
        return cost < whole.cell().cost() ? new Cell.Divided(best.line, positive, negative, cost) : whole.cell();
    }

    private double score(Trial trial) {
        return trial.first.cell().cost()
                + trial.second.cell().cost()
                + PURITY * areaPerPoint * (trial.first.impurity() + trial.second.impurity());
    }

    private int[] onSide(int[] members, Cut line) {
        int[] found = new int[members.length];
        int count = 0;
        for (int point : members) {
            found[count] = point;
            count += line.side(points.x(point), points.y(point)) > 0 ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }
}
