package org.ridgeline.survey.terrain;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.model.points.PointClass.BUILDING;
import static org.ridgeline.model.points.PointClass.GROUND;
import static org.ridgeline.model.points.PointClass.LOW_NOISE;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.survey.Land;

class BareEarthTest {
    private static Land land(double side, DoubleBinaryOperator ground, DoubleBinaryOperator roof) {
        return new Land()
                .scan(
                        side,
                        1,
                        GROUND,
                        (x, y) -> Double.isNaN(roof.applyAsDouble(x, y)) ? ground.applyAsDouble(x, y) : NaN)
                .scan(side, 1, BUILDING, roof);
    }

    private static BareEarth assertParted(Land land) {
        return assertParted(land, 0.02);
    }

    /** At most 2 % of the ground is lost, and a share of the rest is kept. */
    private static BareEarth assertParted(Land land, double kept) {
        PointCloud points = land.points;
        BareEarth earth = BareEarth.of(land.store(false), points.bounds().envelope());
        for (boolean ground : new boolean[] {true, false}) {
            assertThat(IntStream.range(0, points.size())
                            .filter(i -> (points.pointClass(i) == GROUND) == ground)
                            .mapToDouble(i -> earth.isGround(points.x(i), points.y(i), points.z(i)) == ground ? 0 : 1)
                            .average()
                            .orElse(0))
                    .as(ground ? "ground lost" : "objects kept")
                    .isLessThan(ground ? 0.02 : kept);
        }
        return earth;
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void aHouseOnAnySlope(
            @ForAll @DoubleRange(min = -0.6, max = 0.6) double east,
            @ForAll @DoubleRange(min = -0.6, max = 0.6) double north) {
        assertParted(land(
                100,
                (x, y) -> east * (x - 50) + north * (y - 50),
                (x, y) -> Math.abs(x - 50) < 7 && Math.abs(y - 50) < 5 ? 12 : NaN));
    }

    @Test
    void anEmbankmentIsGroundAndItsBridgeIsNot() {
        assertParted(
                land(
                        160,
                        (x, y) -> Math.abs(x - 80) < 25 ? 0 : Math.max(0, Math.min(6, 9 - 0.6 * Math.abs(y - 80))),
                        (x, y) -> Math.abs(x - 80) < 25 && Math.abs(y - 80) < 5 ? 6 : NaN),
                0.08); // its last 2 m at either end
    }

    @Test
    void aRoofOf200MetresIsNoPlateau() {
        Land land =
                land(300, (x, y) -> 0.01 * x, (x, y) -> Math.abs(x - 150) < 100 && Math.abs(y - 150) < 100 ? 10 : NaN);
        assertParted(land);
        assertThat(BareEarth.of(land.store(false), new Envelope(140, 160, 140, 160))
                        .isGround(150, 150, 10))
                .isFalse();
    }

    @Test
    void aLowRoofBetweenHighOnesIsNoYard() {
        assertParted(land(120, (x, y) -> 0, (x, y) -> {
            double out = Math.max(Math.abs(x - 60), Math.abs(y - 60));
            return out > 28 ? NaN : out > 18 ? 12 : 3;
        }));
    }

    @Test
    void lowOutliersAndWaterLeaveTheTerrainLevel() {
        Land land = land(120, (x, y) -> x > 40 && x < 70 ? NaN : 5, (x, y) -> NaN);
        for (int i = 0; i < 25; i++) {
            land.points.add(4 + 7 * (i % 5), 10 + 4.3 * i, -3 - i, LOW_NOISE);
        }
        BareEarth earth = assertParted(land);
        assertThat(earth.terrain().bounds().minZ()).isCloseTo(5, within(0.2));
        assertThat(earth.terrain().heightAt(55, 60)).isCloseTo(5, within(0.1));
    }
}
