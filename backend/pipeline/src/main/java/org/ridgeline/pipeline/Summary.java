package org.ridgeline.pipeline;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Quality;

/**
 * How a build went. Each building is counted once.
 *
 * @param fallback buildings that are a plain block
 * @param withoutSolid footprints that are unusable, or have no building in the points
 * @param medianRmse in metres, over the buildings with a solid; 0 if there are none
 */
public record Summary(long points, int good, int check, int fallback, int withoutSolid, double medianRmse) {
    public int buildings() {
        return good + check + fallback + withoutSolid;
    }

    /** Adds up buildings. */
    static final class Tally {
        private final int[] byQuality = new int[3];
        private final DoubleStream.Builder errors = DoubleStream.builder();
        private int count;

        void add(Building building) {
            count++;
            Assessment assessment = building.assessment();
            if (assessment != null && assessment.rmse() != null) {
                byQuality[assessment.quality() == Quality.GOOD ? 0 : assessment.quality() == Quality.CHECK ? 1 : 2]++;
                errors.add(assessment.rmse());
            }
        }

        int count() {
            return count;
        }

        Summary finish(long points) {
            double[] sorted = errors.build().toArray();
            Arrays.sort(sorted);
            double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
            return new Summary(points, byQuality[0], byQuality[1], byQuality[2], count - sorted.length, median);
        }
    }
}
