package org.ridgeline.survey.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;

/**
 * A labelled point to learn from.
 *
 * @param truth an index into {@link ClassModel#CLASSES}
 */
public record Example(float[] features, int truth, boolean echoes) {
    /** The labels travel in classes that mean nothing, so that the ground is filtered as in a raw survey. */
    private static final int FIRST_LABEL = 200;

    private static final int UNLABELLED = 3;
    private static final int OVERLAP = 12;
    /** In metres: lower plants count as other. */
    private static final double LOWEST_TREE = 2;
    /** One point in so many becomes an example, but no fewer and no more than these in each view. */
    private static final double SAMPLED = 20;

    private static final int FEWEST = 3000;
    private static final int MOST = 14_000;
    /** The poor view keeps one point in so many, and adds these metres of noise. */
    private static final int THINNED = 7;

    private static final double NOISE = 0.04;

    /** A survey is seen as it is, as a poorer scanner would see it, and as if no pulse went through leaves. */
    private enum View {
        WHOLE,
        POOR,
        FIRST_ECHOES
    }

    /** Draws examples from a survey whose buildings are class 6, and whose vegetation is class 3 to 5 or has no class. */
    public static List<Example> from(PointStore labelled) {
        List<Example> examples = new ArrayList<>();
        for (View view : View.values()) {
            if (view != View.FIRST_ECHOES || labelled.hasEchoes()) {
                try (PointStore seen = new PointStore(Runtime.getRuntime().maxMemory() / 8)) {
                    double raised = (double) copy(labelled, view, seen);
                    double wanted =
                            Math.max(FEWEST, Math.min(view == View.WHOLE ? MOST : MOST / 2.0, raised / SAMPLED));
                    draw(seen, wanted / raised, examples);
                }
            }
        }
        return examples;
    }

    /** Returns how many of the copied points are not ground. */
    private static long copy(PointStore labelled, View view, PointStore seen) {
        SplittableRandom random = new SplittableRandom(1);
        boolean hasVegetation = Classifier.hasVegetation(labelled);
        PointStore.Writer writer = seen.writer(0);
        long[] raised = {0};
        labelled.forEachIn(labelled.bounds().envelope(), (x, y, z, given, number, count) -> {
            boolean kept = view == View.POOR ? random.nextInt(THINNED) == 0 : view == View.WHOLE || number <= 1;
            if (kept && !PointClass.isNoise(given)) {
                boolean plant = hasVegetation ? PointClass.isVegetation(given) : given <= PointClass.OTHER;
                int label = given == OVERLAP ? UNLABELLED : given == PointClass.BUILDING ? 0 : plant ? 1 : 2;
                double noise = view == View.POOR ? NOISE * random.nextGaussian() : 0;
                writer.accept(x, y, z + noise, FIRST_LABEL + label, number, view == View.FIRST_ECHOES ? 1 : count);
                raised[0] += given == PointClass.GROUND || label == UNLABELLED ? 0 : 1;
            }
        });
        writer.flush();
        return raised[0];
    }

    private static void draw(PointStore seen, double share, List<Example> examples) {
        SplittableRandom random = new SplittableRandom(1);
        for (Block block : seen.blocks()) {
            for (Patch patch : Patch.of(seen, block)) {
                Features features = patch.features();
                for (int i = 0; features != null && i < patch.raised.size(); i++) {
                    int label = patch.raised.pointClass(i) - FIRST_LABEL;
                    if (random.nextDouble() < share
                            && label != UNLABELLED
                            && patch.core.contains(patch.raised.x(i), patch.raised.y(i))) {
                        int voxel = features.voxels.ofPoint[i];
                        int truth = label == 1 && features.heights[voxel] < LOWEST_TREE ? 2 : label;
                        examples.add(new Example(features.of(voxel), truth, seen.hasEchoes()));
                    }
                }
            }
        }
    }
}
