package org.ridgeline.pipeline.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Quality;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.reconstruct.Method;

/**
 * How a build went. Each building is counted once.
 *
 * @param fallback buildings that are a plain block
 * @param withoutSolid footprints that are unusable, or have no building in the points
 * @param medianRmse in metres, over the buildings with a solid; 0 if there are none
 * @param methods how many buildings have each {@link Assessment#method}
 */
public record Summary(
        long points,
        int good,
        int check,
        int fallback,
        int withoutSolid,
        double medianRmse,
        Map<String, Integer> methods) {
    public int buildings() {
        return good + check + fallback + withoutSolid;
    }

    /** For people. Buildings from a map have no fit to tell of. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (methods.containsKey(Assessment.MAPPED) || methods.containsKey(Assessment.ESTIMATED)) {
            return sentences;
        }
        sentences.add(String.format(
                Locale.ROOT,
                "Good: %,d. To check: %,d. Plain blocks: %,d. Without a 3D model: %,d.",
                good,
                check,
                fallback,
                withoutSolid));
        if (methods.containsKey(Assessment.ABSENT)) {
            sentences.add("The points show no building on "
                    + Footprints.count(methods.getOrDefault(Assessment.ABSENT, 0)) + ".");
        }
        if (good + check > 0) {
            sentences.add(Arrays.stream(Method.values())
                    .map(Method::label)
                    .filter(methods::containsKey)
                    .map(method -> String.format(Locale.ROOT, "%s %,d", method, methods.get(method)))
                    .collect(Collectors.joining(", ", "Roofs by method: ", ".")));
        }
        if (withoutSolid < buildings()) {
            sentences.add(
                    String.format(Locale.ROOT, "Median distance from points to model (RMSE): %.2f m.", medianRmse));
        }
        return sentences;
    }

    /** Adds up buildings. */
    public static final class Tally {
        private final int[] byQuality = new int[3];
        private final DoubleStream.Builder errors = DoubleStream.builder();
        private final Map<String, Integer> methods = new TreeMap<>();
        private int count;

        public void add(Building building) {
            count++;
            Assessment assessment = building.assessment();
            if (assessment != null) {
                methods.merge(assessment.method(), 1, Integer::sum);
            }
            if (assessment != null && assessment.rmse() != null) {
                byQuality[assessment.quality() == Quality.GOOD ? 0 : assessment.quality() == Quality.CHECK ? 1 : 2]++;
                errors.add(assessment.rmse());
            }
        }

        int count() {
            return count;
        }

        public Summary finish(long points) {
            double[] sorted = errors.build().toArray();
            Arrays.sort(sorted);
            double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
            return new Summary(
                    points, byQuality[0], byQuality[1], byQuality[2], count - sorted.length, median, methods);
        }
    }
}
