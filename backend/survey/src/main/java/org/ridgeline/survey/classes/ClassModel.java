package org.ridgeline.survey.classes;

import java.util.List;
import org.ridgeline.model.points.PointClass;

/**
 * A multinomial logistic model of what stands above the ground, on the features and on one layer of rectified units that mix
 * them. It gives the data term: a class costs the negative logarithm of its probability.
 *
 * @param weights the {@link #ROWS}, with a column per {@link Feature} and then per unit; after them a row per unit, with a
 *     column per feature
 */
public record ClassModel(List<double[]> weights) {
    /** The classes, in the order of the rows. */
    public static final List<Integer> CLASSES =
            List.of(PointClass.BUILDING, PointClass.HIGH_VEGETATION, PointClass.OTHER);

    public static final List<String> ROWS = List.of(
            "building",
            "vegetation",
            "other",
            "building_without_echoes",
            "vegetation_without_echoes",
            "other_without_echoes");

    /** No single point is surer than this, so that its neighbours can outvote it. */
    private static final double DEAREST = 5;

    public int units() {
        return weights.size() - ROWS.size();
    }

    /** In the order of {@link #CLASSES}. */
    public double[] costs(float[] features, boolean echoes) {
        double[] costs = probabilities(inputs(features), echoes ? 0 : CLASSES.size());
        for (int k = 0; k < costs.length; k++) {
            costs[k] = Math.min(DEAREST, -StrictMath.log(costs[k]));
        }
        return costs;
    }

    /** The features, and after them the units' values. */
    double[] inputs(float[] features) {
        double[] inputs = new double[Feature.COUNT + units()];
        for (int f = 0; f < Feature.COUNT; f++) {
            inputs[f] = features[f];
        }
        for (int unit = 0; unit < units(); unit++) {
            inputs[Feature.COUNT + unit] = Math.max(0, score(weights.get(ROWS.size() + unit), inputs));
        }
        return inputs;
    }

    double[] probabilities(double[] inputs, int firstRow) {
        double[] shares = new double[CLASSES.size()];
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            shares[k] = StrictMath.exp(Math.max(-50, Math.min(50, score(weights.get(firstRow + k), inputs))));
            sum += shares[k];
        }
        for (int k = 0; k < shares.length; k++) {
            shares[k] /= sum;
        }
        return shares;
    }

    private static double score(double[] row, double[] inputs) {
        double score = 0;
        for (int f = 0; f < row.length; f++) {
            score += row[f] * inputs[f];
        }
        return score;
    }
}
