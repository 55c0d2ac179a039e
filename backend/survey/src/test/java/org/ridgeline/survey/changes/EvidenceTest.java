package org.ridgeline.survey.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;

class EvidenceTest {
    @Test
    void aPulseOccupiesItsEndEmptiesItsWayAndKnowsNothingBehind() {
        assertThat(Evidence.occupied(0, 0)).isCloseTo(0.987, within(5e-4));
        assertThat(Evidence.empty(-50, 0)).isCloseTo(1, within(1e-3));
        assertThat(Evidence.empty(-50, 0.25)).isCloseTo(Math.exp(-2), within(1e-3));
        assertThat(Evidence.empty(2, 0) + Evidence.occupied(2, 0)).isCloseTo(0, within(1e-3));
    }

    @Test
    void theRatiosEqualDempstersRuleStepByStep() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            double empty = 0;
            double occupied = 0;
            float[] store = new float[2];
            Evidence evidence = new Evidence();
            for (int ray = random.nextInt(8); ray >= 0; ray--) {
                double e = 0.9 * random.nextDouble();
                double o = (0.95 - e) * random.nextDouble();
                double unknown = 1 - empty - occupied;
                double agreement = 1 - empty * o - occupied * e;
                empty = (empty * (1 - o) + unknown * e) / agreement;
                occupied = (occupied * (1 - e) + unknown * o) / agreement;
                evidence.add(e, o);
                if (ray % 3 == 0) {
                    evidence.addTo(store, 0);
                    evidence.clear();
                }
            }
            assertThat(Evidence.emptyIn(store, 0)).isCloseTo(empty, within(1e-5));
            assertThat(Evidence.occupiedIn(store, 0)).isCloseTo(occupied, within(1e-5));
        }
    }

    @Test
    void theIndexFindsEveryRayThatLookingAtAllOfThemDoes() {
        Random random = new Random(2);
        PointCloud ends = new PointCloud(0);
        float[] toSensor = new float[3 * 3000];
        for (int i = 0; i < 3000; i++) {
            ends.add(
                    240 + 30 * random.nextDouble(),
                    30 * random.nextDouble(),
                    5 * random.nextDouble(),
                    PointClass.OTHER);
            toSensor[3 * i] = (float) (300 * random.nextGaussian());
            toSensor[3 * i + 1] = (float) (50 * random.nextGaussian());
            toSensor[3 * i + 2] = 400;
        }
        PointCloud places = new PointCloud(0);
        for (int i = 0; i < 300; i++) {
            places.add(
                    230 + 50 * random.nextDouble(),
                    30 * random.nextDouble(),
                    1 + 30 * random.nextDouble(),
                    PointClass.BUILDING);
        }
        float[] found = new float[2 * places.size()];
        Shapes shapes;
        try (Workers workers = new Workers(2)) {
            shapes = new Shapes(places, Terrain.level(new Envelope(200, 300, 0, 30), 0), workers);
            new RayIndex(ends, toSensor, 1, workers).weigh(shapes, RayIndex.tiles(places), found, workers);
        }

        float[] all = new float[found.length];
        for (int place = 0; place < places.size(); place++) {
            Evidence evidence = new Evidence();
            for (int ray = 0; ray < ends.size(); ray++) {
                double[] back = {toSensor[3 * ray], toSensor[3 * ray + 1], toSensor[3 * ray + 2]};
                double[] way = {
                    places.x(place) - ends.x(ray), places.y(place) - ends.y(ray), places.z(place) - ends.z(ray)
                };
                double along = -Vectors.dot(way, back) / Rings.length(back);
                double squared = Vectors.dot(way, way) - along * along;
                evidence.add(Evidence.empty(along, squared), Evidence.occupied(along, squared));
            }
            evidence.addTo(all, place);
            if (shapes.kind(place) == Shapes.Kind.ROUGH) {
                assertThat(Evidence.emptyIn(found, place)).isCloseTo(Evidence.emptyIn(all, place), within(0.02));
            }
        }
        assertThat(IntStream.range(0, places.size())
                        .filter(place -> shapes.kind(place) == Shapes.Kind.ROUGH && Evidence.emptyIn(all, place) > 0.5))
                .hasSizeGreaterThan(50);
    }
}
