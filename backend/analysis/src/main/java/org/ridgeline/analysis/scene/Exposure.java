package org.ridgeline.analysis.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.Sweep;
import org.ridgeline.model.text.Message;

/** Sums, for each sample, the worth of the directions that it sees. Every sun and sky analysis comes down to this. */
public final class Exposure {
    /** In metres: samples are taken square by square. */
    private static final double PATCH = 250;

    private static final int MOST_IN_PATCH = 40_000;

    /** For fewer samples than this, single rays are quicker than a sweep over all triangles. */
    private static final int LEAST_FOR_SWEEP = 1200;

    private Exposure() {}

    public static float[] of(Scene scene, Samples samples, Sky sky, Work work, Message stage) {
        float[] sums = new float[samples.size()];
        List<int[]> patches = patches(samples);
        work.each(stage, patches.size(), task -> {
            int[] patch = patches.get(task);
            double[] clear = new double[patch.length];
            Arrays.setAll(
                    clear,
                    i -> scene.ground().clearSlope(samples.x(patch[i]), samples.y(patch[i]), samples.z(patch[i])));
            double[] values = patch.length < LEAST_FOR_SWEEP
                    ? byRays(scene, samples, sky, patch, clear)
                    : bySweep(scene, samples, sky, patch, clear);
            for (int i = 0; i < patch.length; i++) {
                sums[patch[i]] = (float) values[i];
            }
        });
        return sums;
    }

    /** For each sample, a bit for each of up to 24 directions, set where it sees it. Crowns that pass light do not count. */
    public static int[] lit(Scene scene, Samples samples, double[] directions, Work work, Message stage) {
        double[] bits = new double[directions.length / 3];
        Arrays.setAll(bits, k -> 1 << k);
        float[] sums = of(scene.bare(), samples, new Sky(directions, bits, false, 0), work, stage);
        int[] masks = new int[sums.length];
        Arrays.setAll(masks, i -> (int) sums[i]);
        return masks;
    }

    private static double[] byRays(Scene scene, Samples samples, Sky sky, int[] patch, double[] clear) {
        double[] sums = new double[patch.length];
        double[] d = sky.directions();
        Ray ray = new Ray();
        Foliage foliage = scene.foliage();
        for (int i = 0; i < patch.length; i++) {
            Workers.stopIfCancelled();
            double x = samples.x(patch[i]);
            double y = samples.y(patch[i]);
            double z = samples.z(patch[i]);
            for (int k = 0; k < d.length; k += 3) {
                double worth = sky.worth(k / 3, samples, patch[i]);
                if (worth != 0
                        && !scene.opaque().anyHit(ray.aim(x, y, z, d[k], d[k + 1], d[k + 2], Sweep.NEAR, 1e6))
                        && (slope(d[k + 2]) > clear[i]
                                || !scene.isBehindTerrain(x, y, z, d[k], d[k + 1], d[k + 2], ray))
                        && !scene.distant().stops(x, y, z, d[k], d[k + 1], d[k + 2], ray)) {
                    sums[i] += foliage == null ? worth : worth * foliage.passing(sky, k / 3, x, y, z, ray);
                }
            }
        }
        return sums;
    }

    private static double[] bySweep(Scene scene, Samples samples, Sky sky, int[] patch, double[] clear) {
        double[] xyz = new double[3 * patch.length];
        boolean level = true;
        for (int i = 0; i < patch.length; i++) {
            System.arraycopy(samples.place(patch[i]), 0, xyz, 3 * i, 3);
            level &= Rings.length(samples.normal(patch[i])) == 0;
        }
        Sweep sweep = new Sweep(xyz);
        double[] sums = new double[patch.length];
        double[] worths = new double[patch.length];
        boolean[] lit = new boolean[patch.length];
        boolean[] open = new boolean[patch.length];
        boolean[] clearOfEvergreens = new boolean[patch.length];
        Arrays.fill(clearOfEvergreens, true);
        double[] d = sky.directions();
        Ray ray = new Ray();
        Foliage foliage = scene.foliage();
        Distant distant = scene.distant();
        for (int k = 0; k < d.length; k += 3) {
            Workers.stopIfCancelled();
            double common = sky.worth(k / 3, samples, patch[0]);
            if (level) {
                Arrays.fill(lit, true);
            } else {
                for (int i = 0; i < patch.length; i++) {
                    worths[i] = sky.worth(k / 3, samples, patch[i]);
                    lit[i] = worths[i] != 0;
                }
            }
            sweep.cast(scene.opaque(), d[k], d[k + 1], d[k + 2], lit);
            double passing = 1;
            if (foliage != null) {
                passing = foliage.passing(sky, k / 3);
                System.arraycopy(lit, 0, open, 0, lit.length);
                sweep.cast(foliage.crowns(), d[k], d[k + 1], d[k + 2], open);
                if (foliage.evergreens() != null) {
                    System.arraycopy(lit, 0, clearOfEvergreens, 0, lit.length);
                    sweep.cast(foliage.evergreens(), d[k], d[k + 1], d[k + 2], clearOfEvergreens);
                }
            }
            double slope = slope(d[k + 2]);
            for (int i = 0; i < patch.length; i++) {
                if (lit[i]
                        && (slope > clear[i]
                                || !scene.isBehindTerrain(
                                        xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], d[k], d[k + 1], d[k + 2], ray))
                        && !distant.stops(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], d[k], d[k + 1], d[k + 2], ray)) {
                    sums[i] += (level ? common : worths[i])
                            * (open[i] ? 1 : clearOfEvergreens[i] ? passing : Foliage.THROUGH_LEAVES);
                }
            }
        }
        return sums;
    }

    private static double slope(double up) {
        return up / Math.sqrt(1 - up * up);
    }

    private static List<int[]> patches(Samples samples) {
        Bounds box = samples.bounds();
        Map<Long, IntStream.Builder> squares = new TreeMap<>();
        IntStream.Builder square = IntStream.builder();
        long last = -1;
        for (int i = 0; i < samples.size(); i++) {
            long key =
                    ((long) ((samples.y(i) - box.minY()) / PATCH) << 32) + (long) ((samples.x(i) - box.minX()) / PATCH);
            square = key == last ? square : squares.computeIfAbsent(key, unused -> IntStream.builder());
            square.add(i);
            last = key;
        }
        List<int[]> patches = new ArrayList<>();
        for (IntStream.Builder members : squares.values()) {
            int[] all = members.build().toArray();
            int pieces = (all.length - 1) / MOST_IN_PATCH + 1;
            for (long piece = 0; piece < pieces; piece++) {
                patches.add(Arrays.copyOfRange(
                        all, (int) (piece * all.length / pieces), (int) ((piece + 1) * all.length / pieces)));
            }
        }
        return patches;
    }
}
