package org.ridgeline.survey.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ridgeline.model.blocks.Workers;

/**
 * Learns a {@link ClassModel} by stochastic gradient descent with momentum on the log loss. The same examples give the same
 * model.
 */
public final class Trainer {
    private static final int UNITS = 32;
    private static final int EPOCHS = 8;
    private static final int FEWEST_STEPS = 500;
    private static final int BATCH = 128;
    /** At first. It falls to nothing. */
    private static final double RATE = 0.05;

    private static final double MOMENTUM = 0.9;
    /** Keeps the weights small, so that the model leans on all features and not on one that a survey may lack. */
    private static final double PENALTY = 5e-4;
    /** A building point counts so many times: a false one can still be ruled out by its {@link Pieces piece}. */
    private static final double BUILDING_WEIGHT = 2;

    private static final int CLASSES = ClassModel.CLASSES.size();
    private static final int ROWS = ClassModel.ROWS.size();

    private final SplittableRandom random = new SplittableRandom(1);
    /** It reads features less their means, and divided by their spreads. */
    private final ClassModel model = new ClassModel(rows(0.1));

    private final List<double[]> speeds = rows(0);
    private final double[] means = new double[Feature.COUNT];
    private final double[] spreads = new double[Feature.COUNT];

    private Trainer(List<Example> examples) {
        spreads[0] = 1;
        for (int f = 1; f < Feature.COUNT; f++) {
            double squares = 0;
            for (Example example : examples) {
                means[f] += (double) example.features()[f] / examples.size();
                squares += (double) example.features()[f] * example.features()[f] / examples.size();
            }
            spreads[f] = Math.sqrt(Math.max(0, squares - means[f] * means[f])) + 0.05;
        }
    }

    /** Whether there is an example of a building, and of something else. */
    public static boolean canLearn(List<Example> examples) {
        return examples.stream().anyMatch(example -> example.truth() == 0)
                && examples.stream().anyMatch(example -> example.truth() != 0);
    }

    public static ClassModel learn(List<Example> examples) {
        Trainer trainer = new Trainer(examples);
        int steps = Math.max(FEWEST_STEPS, EPOCHS * examples.size() / BATCH);
        for (int step = 0; step < steps; step++) {
            Workers.stopIfCancelled();
            double rate = RATE * (steps - step) / steps;
            for (int k = 0; k < BATCH; k++) {
                trainer.push(examples.get(trainer.random.nextInt(examples.size())), rate / BATCH);
            }
            trainer.move(rate);
        }
        return trainer.forPlainFeatures();
    }

    private List<double[]> rows(double scatter) {
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < ROWS + UNITS; row++) {
            rows.add(random.doubles(Feature.COUNT + (row < ROWS ? UNITS : 0), -2, 2)
                    .map(weight -> scatter * weight)
                    .toArray());
        }
        return rows;
    }

    /** The rows for surveys with echoes learn from every example, as some crowns let no pulse through. */
    private void push(Example example, double rate) {
        float[] scaled = new float[Feature.COUNT];
        for (int f = 0; f < scaled.length; f++) {
            scaled[f] = (float) ((example.features()[f] - means[f]) / spreads[f]);
        }
        double[] inputs = model.inputs(scaled);
        double[] blame = new double[UNITS];
        for (int first = 0; first < (example.echoes() ? CLASSES : ROWS); first += CLASSES) {
            double[] probabilities = model.probabilities(inputs, first);
            for (int k = 0; k < CLASSES; k++) {
                double error = (example.truth() == 0 ? BUILDING_WEIGHT : 1)
                        * rate
                        * (probabilities[k] - (k == example.truth() ? 1 : 0));
                subtract(speeds.get(first + k), error, inputs);
                double[] row = model.weights().get(first + k);
                for (int unit = 0; unit < UNITS; unit++) {
                    blame[unit] += error * row[Feature.COUNT + unit];
                }
            }
        }
        for (int unit = 0; unit < UNITS; unit++) {
            if (inputs[Feature.COUNT + unit] > 0) {
                subtract(speeds.get(ROWS + unit), blame[unit], inputs);
            }
        }
    }

    private static void subtract(double[] from, double times, double[] values) {
        for (int f = 0; f < from.length; f++) {
            from[f] -= times * values[f];
        }
    }

    private void move(double rate) {
        for (int row = 0; row < speeds.size(); row++) {
            double[] weights = model.weights().get(row);
            double[] speed = speeds.get(row);
            for (int f = 0; f < weights.length; f++) {
                speed[f] -= f == 0 ? 0 : rate * PENALTY * weights[f];
                weights[f] += speed[f];
                speed[f] *= MOMENTUM;
            }
        }
    }

    private ClassModel forPlainFeatures() {
        for (double[] row : model.weights()) {
            for (int f = 1; f < Feature.COUNT; f++) {
                row[f] /= spreads[f];
                row[0] -= row[f] * means[f];
            }
        }
        return model;
    }
}
