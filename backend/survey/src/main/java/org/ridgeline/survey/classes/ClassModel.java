package org.ridgeline.survey.classes;

import java.util.List;
import org.ridgeline.model.points.PointClass;

/**
 * A multinomial logistic model of what stands above the ground. It gives the data term: a class costs the negative
 * logarithm of its probability, so it is cheapest where its own training points were.
 *
 * @param weights a row per class for surveys with echoes, then the same for those without; a column per {@link Feature}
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

    /** In the order of {@link #CLASSES}. */
    public double[] costs(float[] features, boolean echoes) {
        double[] costs = probabilities(weights.subList(echoes ? 0 : 3, echoes ? 3 : 6), features);
        for (int k = 0; k < costs.length; k++) {
            costs[k] = Math.min(DEAREST, -StrictMath.log(costs[k]));
        }
        return costs;
    }

    static double[] probabilities(List<double[]> rows, float[] features) {
        double[] shares = new double[rows.size()];
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            double[] row = rows.get(k);
            double score = 0;
            for (int f = 0; f < features.length; f++) {
                score += row[f] * features[f];
            }
            shares[k] = StrictMath.exp(Math.max(-50, Math.min(50, score)));
            sum += shares[k];
        }
        for (int k = 0; k < shares.length; k++) {
            shares[k] /= sum;
        }
        return shares;
    }
}
