package org.ridgeline.pipeline.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.gis.FeaturePage.Cursor;

class FeaturePageTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25833");
    private static final Bounds CITY = new Bounds(390_000, 5_820_000, 0, 394_000, 5_823_000, 50);

    /** Streets of up to 1.5 km, so that many cross several squares. */
    private static List<GisFeature> streets(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 60)
                .mapToObj(number -> {
                    double x = CITY.minX() + random.nextInt(2500);
                    double y = CITY.minY() + random.nextInt(1500);
                    return GisFeature.of(
                            "line",
                            List.of(new double[] {x, y, 0, x + random.nextInt(1500), y + random.nextInt(1500), 0}),
                            false,
                            Map.of("number", number));
                })
                .toList();
    }

    private static Squares sourceOf(List<GisFeature> features) {
        return new Squares(
                (area, sink) -> features.stream()
                        .filter(feature ->
                                area == null || area.intersects(feature.bounds().envelope()))
                        .forEach(sink),
                CITY.envelope());
    }

    @Property(tries = 40, seed = "23")
    void pagesHoldEachFeatureOfTheWindowOnceUnderAnIdThatFindsIt(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int limit, @ForAll boolean windowed) {
        List<GisFeature> streets = streets(seed);
        Squares source = sourceOf(streets);
        double[] corner = SYSTEM.toWgs84(391_500, 5_821_200);
        GlobeWindow window = windowed
                ? new GlobeWindow(
                        new Bounds(corner[0], corner[1], 0, corner[0] + 0.02, corner[1] + 0.01, 0), SYSTEM, CITY)
                : null;

        List<FeatureSource.Item> read = new ArrayList<>();
        for (Cursor cursor = Cursor.START; cursor != null; ) {
            FeaturePage page = FeaturePage.of(
                    source, window, Cursor.parse(cursor.toString()).orElseThrow(), limit);
            cursor = page.next();
            assertThat(page.items()).hasSizeBetween(cursor == null ? 0 : limit, limit);
            read.addAll(page.items());
        }

        assertThat(read)
                .extracting(FeatureSource.Item::feature)
                .containsExactlyInAnyOrderElementsOf(streets.stream()
                        .filter(street -> window == null || window.touches(street))
                        .toList());
        assertThat(read).allSatisfy(item -> assertThat(source.find(item.id())).contains(item));
    }

    @Test
    void aWindowMaySpanTheWorldOrTheAntimeridianOrMissTheCity() {
        Squares source = sourceOf(streets(1));
        ToIntFunction<Bounds> count =
                box -> FeaturePage.of(source, new GlobeWindow(box, SYSTEM, CITY), Cursor.START, 100)
                        .items()
                        .size();

        assertThat(count.applyAsInt(new Bounds(-180, -90, 0, 180, 90, 0))).isEqualTo(60);
        assertThat(count.applyAsInt(new Bounds(170, 0, 0, 20, 60, 0))).isEqualTo(60);
        assertThat(count.applyAsInt(new Bounds(170, 0, 0, -170, 60, 0))).isZero();
    }
}
