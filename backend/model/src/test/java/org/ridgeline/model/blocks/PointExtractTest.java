package org.ridgeline.model.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointSink;

class PointExtractTest {
    private static PointSink into(List<List<Number>> points) {
        return (x, y, z, pointClass, number, count) -> points.add(List.of(x, y, z, pointClass, number, count));
    }

    @Property(tries = 20, seed = "1")
    void answersAsItsStoreDoesAndRefusesToAnswerOutside(@ForAll long seed) {
        Random random = new Random(seed);
        Envelope area = new Envelope(-70, 10 + random.nextInt(40), -20, 30);
        Envelope wider = new Envelope(-150, 150, -150, 150);
        try (PointStore store = new PointStore(10_000)) {
            for (int rank : new int[] {1, 0}) {
                PointStore.Writer writer = store.writer(rank);
                for (int i = 0; i < 3000; i++) {
                    double x = 400 * random.nextDouble() - 200;
                    writer.accept(
                            x, 400 * random.nextDouble() - 200, random.nextGaussian(), x < -10 ? 1 : 2, 1, 1 + rank);
                }
                writer.flush();
            }
            PointStore part = PointExtract.open(PointExtract.of(store, area, wider));

            List<List<Number>> expected = new ArrayList<>();
            List<List<Number>> actual = new ArrayList<>();
            store.forEachIn(area, into(expected));
            store.forEachLow(wider, into(expected));
            part.forEachIn(area, into(actual));
            part.forEachLow(wider, into(actual));
            assertThat(actual).isNotEmpty().isEqualTo(expected);
            assertThat(List.of(
                            part.bounds(),
                            part.hasEchoes(),
                            part.hasClass(2),
                            part.lacksAt(2, -50, 0),
                            part.lacksAt(2, 40, 0)))
                    .containsExactly(store.bounds(), true, true, true, false);
            assertThatIllegalStateException().isThrownBy(() -> part.select(wider));
        }
    }
}
