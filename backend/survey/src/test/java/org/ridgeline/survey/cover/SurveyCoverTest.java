package org.ridgeline.survey.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToIntBiFunction;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;

/** A square of 200 m, flown at four points to the square metre. */
class SurveyCoverTest {
    private static final int NO_ECHO = -1;

    private static List<GroundFeature> survey(ToIntBiFunction<Double, Double> classes, int colour) {
        try (PointStore points = new PointStore(1 << 24)) {
            PointStore.Writer writer = points.writer(0);
            for (double x = 0.25; x < 200; x += 0.5) {
                for (double y = 0.25; y < 200; y += 0.5) {
                    int kind = classes.applyAsInt(x, y);
                    if (kind != NO_ECHO) {
                        double z = kind == PointClass.WATER ? -0.4 : kind == PointClass.BRIDGE_DECK ? 2 : 1;
                        writer.accept(x, y, z, kind, 1, 1, x < 50 ? colour : 0);
                    }
                }
            }
            writer.flush();
            return SurveyCover.in(new Block(0, 0), points);
        }
    }

    private static double area(List<GroundFeature> found, CoverClass kind) {
        return GroundCover.of(found, List.of()).areas().in(new Block(0, 0).envelope(0)).stream()
                .filter(area -> area.kind() == kind)
                .mapToDouble(area -> area.outline().getArea())
                .sum();
    }

    @Test
    void aCanalRunsOnUnderItsBridgeAndItsTrees() {
        List<GroundFeature> found = survey(
                (x, y) -> y < 90 || y > 110
                        ? PointClass.GROUND
                        : x > 95 && x < 105 ? PointClass.BRIDGE_DECK : y < 95 ? PointClass.HIGH_VEGETATION : NO_ECHO,
                0);
        assertThat(area(found, CoverClass.WATER)).isCloseTo(200 * 20, within(200.0));
        assertThat(area(found, CoverClass.ROAD)).isCloseTo(10 * 20, within(25.0));
        assertThat(found)
                .filteredOn(SpotHeight.class::isInstance)
                .hasSize(200)
                .allMatch(spot -> ((SpotHeight) spot).z() == 2);
    }

    @Test
    void classedWaterCountsBetweenHousesAndGivesItsHeight() {
        List<GroundFeature> found = survey((x, y) -> y < 95 || y > 105 ? PointClass.BUILDING : PointClass.WATER, 0);
        assertThat(area(found, CoverClass.WATER)).isCloseTo(200 * 10, within(150.0));
        assertThat(found)
                .filteredOn(SpotHeight.class::isInstance)
                .isNotEmpty()
                .allMatch(spot -> ((SpotHeight) spot).z() == -0.4);
    }

    @Test
    void aDarkRoofIsNoWater() {
        assertThat(survey(
                        (x, y) -> {
                            double out = Math.max(Math.abs(x - 100), Math.abs(y - 100));
                            return out < 15 ? NO_ECHO : out < 17 ? PointClass.BUILDING : PointClass.GROUND;
                        },
                        0))
                .isEmpty();
    }

    @Test
    void whatWasNotFlownIsNoWater() {
        assertThat(survey((x, y) -> x > 100 && y > 100 ? NO_ECHO : PointClass.GROUND, 0))
                .isEmpty();
        assertThat(survey((x, y) -> x + y > 230 ? NO_ECHO : PointClass.GROUND, 0))
                .isEmpty();
    }

    @Test
    void greenGroundIsGrassAndGreyIsNot() {
        assertThat(area(survey((x, y) -> PointClass.GROUND, 10 << 11 | 32 << 5 | 8), CoverClass.GRASS))
                .isCloseTo(50 * 200, within(300.0));
        assertThat(survey((x, y) -> PointClass.GROUND, 16 << 11 | 33 << 5 | 16)).isEmpty();
    }

    @Test
    void infraredCountsBeforeColour() {
        int grey = 16 << 11 | 33 << 5 | 16;
        int green = 10 << 11 | 32 << 5 | 8;

        assertThat(area(survey((x, y) -> PointClass.GROUND, grey | PointSink.LUSH), CoverClass.GRASS))
                .isCloseTo(50 * 200, within(300.0));
        assertThat(survey((x, y) -> PointClass.GROUND, green | PointSink.BARREN))
                .isEmpty();
    }
}
