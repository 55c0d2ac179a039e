package org.ridgeline.model.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Envelope;

class PointGridTest {
    @Property(tries = 300, seed = "9", shrinking = ShrinkingMode.OFF)
    void findsWhatASearchOfAllPointsFinds(@ForAll long seed) {
        Random random = new Random(seed);
        PointCloud points = new PointCloud(0);
        for (int i = random.nextInt(150); i > 0; i--) {
            points.add(20 * random.nextDouble(), 3 * random.nextGaussian(), 4 * random.nextDouble(), 1);
        }
        PointGrid grid = new PointGrid(points, 0.2 + 3 * random.nextDouble());
        double x = 24 * random.nextDouble() - 2;
        double y = 4 * random.nextGaussian();
        IntToDoubleFunction distance = i -> Math.hypot(Math.hypot(points.x(i) - x, points.y(i) - y), points.z(i) - 2);
        int[] found = new int[7];
        int count = grid.nearest(x, y, 2, 1, 5, found, new double[7]);
        assertThat(Arrays.copyOf(found, count))
                .containsExactly(IntStream.range(0, points.size())
                        .filter(i -> distance.applyAsDouble(i) < 5)
                        .boxed()
                        .sorted(Comparator.comparingDouble(distance::applyAsDouble))
                        .limit(7)
                        .mapToInt(Integer::intValue)
                        .toArray());
        Envelope box = new Envelope(x, x + 6, y - 2, y + 2);
        assertThat((long) grid.select(box).size())
                .isEqualTo(IntStream.range(0, points.size())
                        .filter(i -> box.contains(points.x(i), points.y(i)))
                        .count());
    }
}
