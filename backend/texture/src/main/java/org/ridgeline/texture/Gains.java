package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.camera.ColourMean;

/**
 * Evens out exposure: a factor for each photo and channel, by least squares, such that photos agree where they show the
 * same face. Overhead pictures, earlier textures and photos that were settled before stay as they are; where there are
 * none, the factors' geometric mean is 1.
 */
final class Gains {
    /** Holds a photo without ties at 1, and is too weak to matter otherwise. */
    private static final double PRIOR = 0.01;

    private static final double MOST = Math.log(3);
    private static final int LEAST_NODES = 8;
    private static final int MOST_NODES = 31;
    private static final int SETTLING_TIES = 20;
    private static final int ROUNDS = 300;

    /** The logarithms of blue, green and red. */
    private final Map<View, double[]> known = new HashMap<>();

    private final Set<View> settled = new HashSet<>();

    /** The gain of the first less that of the second should be {@code difference}. Number 0 stands for all fixed ones. */
    private record Tie(int first, int second, double weight, double[] difference) {}

    /** Finds the gains of the photos that have not been settled, from the observations of each face. */
    void adjust(List<List<FaceObservation>> faces) {
        Map<View, Integer> numbers = new LinkedHashMap<>();
        Map<List<Integer>, List<double[]>> ratios = new LinkedHashMap<>();
        for (List<FaceObservation> face : faces) {
            for (FaceObservation first : face) {
                for (FaceObservation second : face) {
                    int a = number(first.view, numbers);
                    int b = number(second.view, numbers);
                    if (a > b) {
                        ratio(first, second)
                                .ifPresent(ratio -> ratios.computeIfAbsent(List.of(a, b), pair -> new ArrayList<>())
                                        .add(ratio));
                    }
                }
            }
        }
        List<Tie> ties = new ArrayList<>();
        int[] support = new int[numbers.size() + 1];
        ratios.forEach((pair, all) -> {
            double[] medians = new double[3];
            Arrays.setAll(
                    medians,
                    channel -> all.stream()
                            .mapToDouble(ratio -> ratio[channel])
                            .sorted()
                            .toArray()[all.size() / 2]);
            ties.add(new Tie(pair.get(0), pair.get(1), all.size(), medians));
            pair.forEach(number -> support[number] += all.size());
        });
        List<double[]> solved = IntStream.range(0, 3)
                .mapToObj(channel -> solve(ties, support.length, channel))
                .toList();
        numbers.forEach((view, number) -> {
            known.put(
                    view,
                    solved.stream()
                            .mapToDouble(gains -> Math.max(-MOST, Math.min(MOST, gains[number])))
                            .toArray());
            if (support[number] >= SETTLING_TIES) {
                settled.add(view);
            }
        });
    }

    /** Corrects a colour of a view. */
    IntUnaryOperator of(@Nullable View view) {
        double[] gains = known.get(view);
        if (gains == null) {
            return IntUnaryOperator.identity();
        }
        int blue = (int) Math.round(1024 * Math.exp(gains[0]));
        int green = (int) Math.round(1024 * Math.exp(gains[1]));
        int red = (int) Math.round(1024 * Math.exp(gains[2]));
        return rgb -> rgb < 0 ? rgb : scaled(rgb >> 16, red) << 16 | scaled(rgb >> 8, green) << 8 | scaled(rgb, blue);
    }

    private static int scaled(int level, int factor) {
        return Math.min(255, ((level & 0xFF) * factor + 512) >> 10);
    }

    private int number(@Nullable View view, Map<View, Integer> numbers) {
        return view == null || view.isOverhead() || settled.contains(view)
                ? 0
                : numbers.computeIfAbsent(view, key -> numbers.size() + 1);
    }

    /** How much brighter the second is: the median logarithm, where both show the face and neither is burnt out. */
    private Optional<double[]> ratio(FaceObservation first, FaceObservation second) {
        int[] shared = IntStream.range(0, first.grid.nodes)
                .filter(node -> isUsable(first, node) && isUsable(second, node))
                .toArray();
        if (shared.length < LEAST_NODES) {
            return Optional.empty();
        }
        double[] fixed = settled.contains(second.view) ? Objects.requireNonNull(known.get(second.view)) : new double[3];
        double[] ratio = new double[3];
        double[] samples = new double[Math.min(shared.length, MOST_NODES)];
        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < samples.length; i++) {
                int node = shared[i * shared.length / samples.length];
                samples[i] = ((second.colours[node] >> (8 * channel) & 0xFF) + 0.5)
                        / ((first.colours[node] >> (8 * channel) & 0xFF) + 0.5);
            }
            Arrays.sort(samples);
            ratio[channel] = Math.log(samples[samples.length / 2]) + fixed[channel];
        }
        return Optional.of(ratio);
    }

    private static boolean isUsable(FaceObservation observation, int node) {
        return observation.blur[node] > 0 && ColourMean.distance(observation.colours[node], 0) < 252;
    }

    /** By conjugate gradients on the normal equations. */
    private static double[] solve(List<Tie> ties, int size, int channel) {
        double[] gains = new double[size];
        double[] residual = new double[size];
        for (Tie tie : ties) {
            residual[tie.first] += tie.weight * tie.difference[channel];
            residual[tie.second] -= tie.weight * tie.difference[channel];
        }
        residual[0] = 0;
        double[] direction = residual.clone();
        double squared = dot(residual, residual);
        for (int round = 0; round < ROUNDS && squared > 1e-14; round++) {
            double[] image =
                    Arrays.stream(direction).map(value -> PRIOR * value).toArray();
            for (Tie tie : ties) {
                double pull = tie.weight * (direction[tie.first] - direction[tie.second]);
                image[tie.first] += pull;
                image[tie.second] -= pull;
            }
            double step = squared / dot(direction, image);
            for (int i = 1; i < size; i++) {
                gains[i] += step * direction[i];
                residual[i] -= step * image[i];
            }
            double before = squared;
            squared = dot(residual, residual);
            for (int i = 1; i < size; i++) {
                direction[i] = residual[i] + squared / before * direction[i];
            }
        }
        return gains;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
