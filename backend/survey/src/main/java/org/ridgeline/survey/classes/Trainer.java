package org.ridgeline.survey.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;

/** Learns a {@link ClassModel} from labelled surveys. The same points give the same model. */
public final class Trainer {
    /** Of each class, so many examples are kept, drawn evenly from all. */
    private static final int EXAMPLES = 6000;
    /** Keeps the weights small, so that the model leans on all features and not on one that a survey may lack. */
    private static final double PENALTY = 0.002;

    private static final int STEPS = 250;
    private static final double RATE = 0.8;
    private static final double MOMENTUM = 0.9;

    /** By the model's rows. */
    private final List<List<float[]>> examples = Stream.<List<float[]>>generate(ArrayList::new)
            .limit(ClassModel.ROWS.size())
            .toList();

    private final long[] offered = new long[examples.size()];
    private final SplittableRandom random = new SplittableRandom(1);

    /** Takes examples from a survey whose buildings are class 6, and whose vegetation is class 3 to 5. */
    public void add(PointStore labelled) {
        for (Block block : labelled.blocks()) {
            for (Patch patch : Patch.of(labelled, block)) {
                Features features = patch.features();
                int[] classes = new int[features == null ? 0 : features.heights.length];
                for (int i = 0; features != null && i < patch.raised.size(); i++) {
                    int voxel = features.voxels.ofPoint[i];
                    classes[voxel] = Math.max(classes[voxel], patch.raised.pointClass(i));
                }
                for (int voxel = 0; features != null && voxel < classes.length; voxel++) {
                    int row =
                            classes[voxel] == PointClass.BUILDING ? 0 : PointClass.isVegetation(classes[voxel]) ? 1 : 2;
                    offer(labelled.hasEchoes() ? row : row + 3, features.of(voxel));
                }
            }
        }
    }

    /** Whether there is an example of a building, and of something else. */
    public boolean canLearn() {
        return offered[0] + offered[3] > 0 && offered[1] + offered[2] + offered[4] + offered[5] > 0;
    }

    /** What the examples do not cover, such as surveys without echoes, is taken from {@code otherwise}. */
    public ClassModel learn(ClassModel otherwise) {
        List<double[]> weights = new ArrayList<>();
        for (int first : new int[] {0, 3}) {
            weights.addAll(
                    offered[first] > 0
                            ? fit(examples.subList(first, first + 3))
                            : otherwise.weights().subList(first, first + 3));
        }
        return new ClassModel(weights);
    }

    private void offer(int row, float[] features) {
        long place = offered[row] < EXAMPLES ? offered[row] : random.nextLong(offered[row] + 1);
        if (offered[row]++ < EXAMPLES) {
            examples.get(row).add(features);
        } else if (place < EXAMPLES) {
            examples.get(row).set((int) place, features);
        }
    }

    /** Gradient descent with momentum on the log loss, in which each class counts the same. */
    private static List<double[]> fit(List<List<float[]>> byClass) {
        List<double[]> weights = Stream.generate(() -> new double[Feature.COUNT])
                .limit(byClass.size())
                .toList();
        double[][] speeds = new double[byClass.size()][Feature.COUNT];
        for (int step = 0; step < STEPS; step++) {
            double[][] gradient = gradient(byClass, weights);
            for (int k = 0; k < speeds.length; k++) {
                for (int f = 0; f < Feature.COUNT; f++) {
                    speeds[k][f] = MOMENTUM * speeds[k][f]
                            - RATE * (gradient[k][f] + (f == 0 ? 0 : PENALTY * weights.get(k)[f]));
                    weights.get(k)[f] += speeds[k][f];
                }
            }
        }
        return weights;
    }

    private static double[][] gradient(List<List<float[]>> byClass, List<double[]> weights) {
        double[][] gradient = new double[byClass.size()][Feature.COUNT];
        for (int truth = 0; truth < gradient.length; truth++) {
            double share = 1.0 / gradient.length / byClass.get(truth).size();
            for (float[] features : byClass.get(truth)) {
                double[] probabilities = ClassModel.probabilities(weights, features);
                for (int k = 0; k < gradient.length; k++) {
                    double error = share * (probabilities[k] - (k == truth ? 1 : 0));
                    for (int f = 0; f < Feature.COUNT; f++) {
                        gradient[k][f] += error * features[f];
                    }
                }
            }
        }
        return gradient;
    }
}
