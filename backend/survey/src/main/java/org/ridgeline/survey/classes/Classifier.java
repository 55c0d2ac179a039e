package org.ridgeline.survey.classes;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointExtract;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.cut.Swap;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.survey.terrain.BareEarth;

/**
 * Fills in the classes that a survey lacks, block by block: the ground by its filter, and the rest by a model and a Markov
 * random field, in which neighbours that differ pay a Potts term. Safe for concurrent use.
 */
public record Classifier(PointStore store, ClassModel model) {
    /** What two neighbours pay for differing, in the units of the data term. */
    private static final double POTTS = 0.5;
    /** Each point is tied to so many of its nearest. */
    private static final int TIES = 5;
    /** A point so many metres over the terrain, with no other within as many, is a bird or a cloud. */
    private static final double LONELY = 12;
    /** A roof of so many square metres, more than a lorry's, is a building whatever its class. */
    private static final double LARGE_ROOF = 40;
    /** So many will do where the survey has no building class. */
    private static final double SMALL_ROOF = 12;

    /** Whether there is anything to fill in. */
    public static boolean lacksClasses(PointStore store) {
        return !store.hasClass(PointClass.GROUND)
                || !store.hasClass(PointClass.BUILDING)
                || !hasVegetation(store)
                || Stream.of(PointClass.GROUND, PointClass.BUILDING, PointClass.HIGH_VEGETATION)
                        .anyMatch(store::lacksSomewhere);
    }

    /** The classes of a block's points, in the order in which {@link #replay} passes them on. */
    public byte[] classify(Block block) {
        ByteArrayOutputStream classes = new ByteArrayOutputStream();
        classify(Patch.of(store, block), (x, y, z, found, number, count) -> classes.write(found));
        return classes.toByteArray();
    }

    /** Passes on the points of the patches' cores, with their classes. */
    void classify(Iterable<Patch> patches, PointSink sink) {
        for (Patch patch : patches) {
            Workers.stopIfCancelled();
            Features features = patch.features();
            int[] found = features == null ? new int[0] : label(features);
            float[] roofs = features == null ? new float[0] : Pieces.unmarkedRoofs(patch.raised, features, found);
            int[] next = {0};
            patch.forEach((x, y, z, given, number, count) -> {
                int plain = patch.plainClass(x, y, z, given, number >= count);
                int voxel = plain == PointClass.OTHER && features != null ? features.voxels.ofPoint[next[0]++] : -1;
                if (holds(patch.core, x, y)) {
                    boolean overruled = voxel >= 0
                            && roofs[voxel] >= SMALL_ROOF
                            && (roofs[voxel] >= LARGE_ROOF || !isUsed(PointClass.BUILDING, x, y));
                    int pointClass =
                            overruled ? PointClass.BUILDING : filledIn(given, voxel < 0 ? plain : found[voxel], x, y);
                    sink.accept(x, y, z, pointClass, number, count);
                }
            });
        }
    }

    /** All of the survey that {@link #classify} reads for a block, as an {@link PointExtract}. */
    public byte[] extract(Block block) {
        boolean filtered = !store.hasClass(PointClass.GROUND) || store.lacksIn(PointClass.GROUND, block.envelope(0));
        // Where a given ground class has a gap, the terrain is sought in a second halo around the first.
        double halo = (filtered ? 1 : 2) * BareEarth.HALO + 32;
        return PointExtract.of(store, block.envelope(halo), block.envelope(halo + BareEarth.WIDEST_HALO));
    }

    /** Passes a block's points on with those classes. */
    public void replay(Block block, byte[] classes, PointSink sink) {
        int[] next = {0};
        for (Envelope core : Patch.cores(block)) {
            store.forEachIn(core, new PointSink() {
                @Override
                public void accept(double x, double y, double z, int given, int number, int count) {
                    accept(x, y, z, given, number, count, 0);
                }

                @Override
                public void accept(double x, double y, double z, int given, int number, int count, int colour) {
                    if (holds(core, x, y)) {
                        sink.accept(x, y, z, classes[next[0]++] & 255, number, count, colour);
                    }
                }
            });
        }
    }

    private static boolean holds(Envelope core, double x, double y) {
        return x >= core.getMinX() && x < core.getMaxX() && y >= core.getMinY() && y < core.getMaxY();
    }

    /** The survey's own word stands, also its word that a point is not of a class that it uses there. */
    private int filledIn(int given, int guess, double x, double y) {
        if (given > PointClass.OTHER) {
            return given;
        }
        return !PointClass.isNoise(guess) && isUsed(guess, x, y) ? PointClass.OTHER : guess;
    }

    /** Whether a point can come out as vegetation. */
    boolean mayBeVegetation(int given, double x, double y) {
        return PointClass.isVegetation(filledIn(given, PointClass.HIGH_VEGETATION, x, y));
    }

    private boolean isUsed(int pointClass, double x, double y) {
        return (pointClass == PointClass.HIGH_VEGETATION ? hasVegetation(store) : store.hasClass(pointClass))
                && !store.lacksAt(pointClass, x, y);
    }

    static boolean hasVegetation(PointStore store) {
        return store.hasClass(3) || store.hasClass(4) || store.hasClass(PointClass.HIGH_VEGETATION);
    }

    /** Each voxel's class. */
    private int[] label(Features features) {
        int size = features.heights.length;
        int labelCount = ClassModel.CLASSES.size();
        float[] costs = new float[labelCount * size];
        int[] ends = new int[2 * TIES * size];
        int count = 0;
        for (int voxel = 0; voxel < size; voxel++) {
            double[] own = model.costs(features.of(voxel), store.hasEchoes());
            for (int k = 0; k < labelCount; k++) {
                costs[labelCount * voxel + k] = (float) own[k];
            }
            for (int k = 0; k < Math.min(TIES, features.near.count(voxel)); k++) {
                ends[count++] = voxel;
                ends[count++] = features.near.neighbour(voxel, k);
            }
        }
        float[] penalties = new float[count / 2];
        Arrays.fill(penalties, (float) POTTS);
        int[] labels = Swap.label(costs, labelCount, ends, penalties);
        PointCloud centres = features.voxels.centres;
        PointGrid grid = new PointGrid(centres, LONELY);
        Arrays.setAll(labels, voxel -> {
            boolean lonely = features.near.count(voxel) == 0
                    && features.heights[voxel] > LONELY
                    && grid.nearest(
                                    centres.x(voxel),
                                    centres.y(voxel),
                                    centres.z(voxel),
                                    1,
                                    LONELY,
                                    new int[2],
                                    new double[2])
                            < 2;
            return lonely ? PointClass.LOW_NOISE : ClassModel.CLASSES.get(labels[voxel]);
        });
        Pieces.dropFaceless(features, labels);
        return labels;
    }
}
