package org.ridgeline.survey.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtremesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void equalsLookingAtEveryCellOfTheSquare(int radius) {
        Random random = new Random(radius);
        for (int round = 0; round < 30; round++) {
            int columns = 2 + random.nextInt(20);
            float[] values = new float[columns * (2 + random.nextInt(20))];
            double known = random.nextDouble();
            for (int at = 0; at < values.length; at++) {
                values[at] = random.nextDouble() < known ? (float) (50 * random.nextGaussian()) : Float.NaN;
            }
            float[] least = new float[values.length];
            float[] greatest = new float[values.length];
            Extremes extremes = new Extremes(columns, values.length / columns, 8);
            extremes.least(values, radius, least);
            extremes.greatest(values, radius, greatest);

            for (int at = 0; at < values.length; at++) {
                int cell = at;
                DoubleSummaryStatistics square = IntStream.range(0, values.length)
                        .filter(other -> Math.abs(other % columns - cell % columns) <= radius
                                && Math.abs(other / columns - cell / columns) <= radius
                                && !Float.isNaN(values[other]))
                        .mapToDouble(other -> values[other])
                        .summaryStatistics();
                assertThat(new float[] {least[at], greatest[at]})
                        .containsExactly(
                                square.getCount() == 0 ? Float.NaN : (float) square.getMin(),
                                square.getCount() == 0 ? Float.NaN : (float) square.getMax());
            }
        }
    }
}
