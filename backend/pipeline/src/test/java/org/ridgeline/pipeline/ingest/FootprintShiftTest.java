package org.ridgeline.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;

/** Nine houses with eaves of 0.4 m, at 5 points/m². */
class FootprintShiftTest {
    private static final List<Envelope> HOUSES = IntStream.range(0, 9)
            .mapToObj(i -> new Envelope(
                    15 + 30 * (i % 3), 23 + 30 * (i % 3) + i * 0.7, 15 + 30 * (i / 3), 28 + 30 * (i / 3) - i * 0.4))
            .toList();

    private static Optional<Coordinate> find(boolean classified, IntToDoubleFunction east, double north) {
        Random random = new Random(1);
        try (PointStore points = new PointStore(1 << 24)) {
            PointStore.Writer writer = points.writer(0);
            for (int i = 0; i < 50_000; i++) {
                Envelope near = new Envelope(new Coordinate(100 * random.nextDouble(), 100 * random.nextDouble()));
                Coordinate point = near.centre();
                near.expandBy(0.4);
                boolean roof = HOUSES.stream().anyMatch(near::intersects);
                int type = !classified ? PointClass.NEVER_CLASSIFIED : roof ? PointClass.BUILDING : PointClass.GROUND;
                writer.accept(point.x, point.y, roof ? 57 : 50, type, 1, 1);
            }
            writer.flush();
            return FootprintShift.of(
                    IntStream.range(0, 9)
                            .mapToObj(i -> {
                                Envelope moved = new Envelope(HOUSES.get(i));
                                moved.translate(east.applyAsDouble(i), north);
                                return Rings.FACTORY.toGeometry(moved);
                            })
                            .toList(),
                    points);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 2.4, -1.8", "false, 2.4, -1.8", "true, -6.1, 5.3", "true, 0, 1.6"})
    void findsTheMoveBack(boolean classified, double east, double north) {
        assertThat(find(classified, i -> east, north).orElseThrow().distance(new Coordinate(-east, -north)))
                .isLessThan(0.2);
    }

    @Test
    void leavesOutlinesThatFitOrDisagree() {
        assertThat(find(true, i -> 0, 0)).isEmpty();
        assertThat(find(false, i -> 0.3, 0.3)).isEmpty();
        assertThat(find(true, i -> i < 3 ? 4 : 0, 0)).isEmpty();
        assertThat(find(true, i -> i % 2 == 0 ? 3 : -3, 0)).isEmpty();
    }
}
