package org.ridgeline.simulate.insar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.simulate.insar.Coverage.Sight;

/** A block of 30 by 20 m, 10 m high, seen from the west at 55°. */
class RadarTest {
    private static final Envelope BLOCK = new Envelope(0, 30, 0, 20);
    private static final List<Building> MODEL = List.of(new Building(
            "block",
            Map.of(),
            List.of(new BuildingPart(
                    Map.of(
                            Lod.LOD2_2,
                            Extruder.extrude(RoofPlan.block((Polygon) Rings.FACTORY.toGeometry(BLOCK), 100, 110))),
                    null)),
            null));
    private static final Target TARGET = new Target(MODEL, List.of(), Terrain.level(BLOCK, 100));
    private static final Pass NORTHWARD = new Pass(0, 55, true);

    private static Aspect taken(int threads) {
        try (Workers workers = new Workers(threads)) {
            return new Radar(TARGET, NORTHWARD, Sensor.USUAL, 1, workers).aspect();
        }
    }

    private static Coverage coverage(Pass pass) {
        try (Workers workers = new Workers(1)) {
            return new Coverage(TARGET, new Radar(TARGET, pass, Sensor.USUAL, 1, workers), workers);
        }
    }

    /** Along a line from south to north. */
    private static double mean(Aspect aspect, float[] values, double x, double z) {
        return IntStream.range(2, 18)
                .mapToDouble(y -> values[aspect.track().pixel(x, y, z)])
                .average()
                .orElseThrow();
    }

    private static long metres(Coverage map, boolean roof, Sight sight) {
        int start = ((int) (map.north() - 10)) * map.columns();
        return IntStream.range(start, start + map.columns())
                .filter(cell -> map.isRoof(cell) == roof && map.sight(cell) == sight)
                .count();
    }

    @Test
    void theImageHasLayoverDoubleBounceAndShadow() {
        Aspect aspect = taken(1);
        double ground = mean(aspect, aspect.intensity(), -20, 100);

        assertThat(mean(aspect, aspect.intensity(), -4, 100)).isGreaterThan(2.5 * ground);
        assertThat(mean(aspect, aspect.height(), -4, 100)).isBetween(102.0, 109.0);
        assertThat(mean(aspect, aspect.intensity(), 0, 100)).isGreaterThan(20 * ground);
        assertThat(mean(aspect, aspect.height(), 20, 110)).isCloseTo(110, within(1.0));
        assertThat(mean(aspect, aspect.intensity(), 36, 100)).isLessThan(0.1 * ground);
        assertThat(mean(aspect, aspect.coherence(), 36, 100)).isLessThan(0.3);
        assertThat(taken(3).height()).isEqualTo(aspect.height());
    }

    @Test
    void openGroundHasSpeckleAndPhaseNoise() {
        Aspect aspect = taken(1);
        int count = 10 * aspect.track().columns();
        double squares = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(aspect.height()[i] - 100, 2))
                .sum();
        double contrast = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(Math.log(aspect.intensity()[i] / aspect.intensity()[i + 1]), 2) / 2)
                .sum();

        assertThat(Math.sqrt(squares / count)).isBetween(1.0, 2.0);
        // The variance of the logarithm of four looks.
        assertThat(contrast / count).isCloseTo(0.284, within(0.05));
    }

    @Test
    void theMapLosesWhatThePapersFormulasSayAndAnOppositePassWinsItBack() {
        Coverage map = coverage(NORTHWARD);
        double tangent = Math.tan(Math.toRadians(55));

        assertThat((double) metres(map, false, Sight.SHADOW)).isCloseTo(10 * tangent, within(1.0));
        assertThat((double) metres(map, false, Sight.LAYOVER)).isCloseTo(10 / tangent, within(1.6));
        assertThat((double) metres(map, true, Sight.LAYOVER)).isCloseTo(10 / tangent, within(1.6));
        Coverage both = map.with(coverage(new Pass(0, 55, false)));
        // Only a row along the roof's edge still shares its pixels with the ground.
        assertThat(both.share(true, Sight.CLEAR)).isGreaterThan(0.94);
        assertThat(both.share(false, Sight.SHADOW)).isLessThan(0.002);
    }

    @Test
    void theTruthHasTheBlock() {
        assertThat(Truth.blocks(MODEL, TARGET)).singleElement().satisfies(block -> {
            assertThat(block.outline().getArea()).isCloseTo(600, within(0.1));
            assertThat(block.attributes()).containsEntry("mean_roof_height", 110.0);
        });
    }
}
