package org.ridgeline.model.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

class PointStoreTest {
    private record Point(double x, double y, double z, int pointClass, int number, int count) {}

    private static List<Point> read(PointStore store, Envelope area) {
        List<Point> points = new ArrayList<>();
        store.forEachIn(area, (x, y, z, c, n, m) -> points.add(new Point(x, y, z, c, n, m)));
        return points;
    }

    private static void write(PointStore store, int rank, List<Point> points) {
        PointStore.Writer writer = store.writer(rank);
        points.forEach(p -> writer.accept(p.x, p.y, p.z, p.pointClass, p.number, p.count));
        writer.flush();
    }

    @Property(tries = 30, seed = "4")
    void givesBackThePointsOfAnAreaInOneOrderFromMemoryOrDisk(@ForAll long seed) {
        Random random = new Random(seed);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            points.add(new Point(
                    random.nextInt(-100_000, 100_000) / 1000.0,
                    random.nextInt(-100_000, 100_000) / 1000.0,
                    random.nextInt(-400_000, 9_000_000) / 1000.0,
                    random.nextInt(256),
                    random.nextInt(16),
                    random.nextInt(16)));
        }
        Envelope area = new Envelope(-random.nextDouble(90), random.nextDouble(90), -70.5, random.nextDouble(90));
        try (PointStore memory = new PointStore(1 << 20);
                PointStore disk = new PointStore(1000)) {
            write(memory, 0, points.subList(0, 200));
            write(memory, 1, points.subList(200, 400));
            write(disk, 1, points.subList(200, 400));
            write(disk, 0, points.subList(0, 200));
            assertThat(read(disk, area))
                    .isEqualTo(read(memory, area))
                    .containsExactlyInAnyOrderElementsOf(
                            points.stream().filter(p -> area.contains(p.x, p.y)).toList());
            assertThat(disk.countNear(area))
                    .isGreaterThanOrEqualTo(disk.select(area).size());
        }
    }

    @Test
    void knowsItsBlocksBoundsAndClasses() {
        try (PointStore store = new PointStore(1000)) {
            write(store, 0, List.of(new Point(256, 10, 3, 2, 1, 1), new Point(-0.001, 255.999, -4, 6, 1, 1)));
            assertThat(store.blocks()).containsExactly(new Block(-1, 0), new Block(1, 0));
            assertThat(store.bounds()).isEqualTo(new Bounds(-0.001, 10, -4, 256, 255.999, 3));
            assertThat(store.hasClass(6)).isTrue();
            assertThat(store.hasClass(5)).isFalse();
        }
    }

    @Test
    void countsPointsThatLieNowhere() {
        try (PointStore store = new PointStore(1000)) {
            PointStore.Writer writer = store.writer(0);
            writer.accept(Double.NaN, 0, 0, 1, 1, 1);
            writer.accept(0, 0, -1.4e37, 1, 1, 1);
            writer.flush();
            assertThat(writer.rejected()).isEqualTo(2);
            assertThat(store.size()).isZero();
        }
    }
}
