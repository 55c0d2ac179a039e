package org.ridgeline.analysis.scene;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;

class SkylineTest {
    private static final Geometry AREA = Plans.box(new Envelope(0, 20, 0, 20), 0);
    private static final Ground LEVEL = Ground.of(Terrain.level(new Envelope(-100, 100, -100, 100), 0));

    private static Skyline toward(double east, double north, double altitude) {
        double rise = Math.toRadians(altitude);
        return new Skyline(
                AREA,
                LEVEL,
                new Sky(
                        new double[] {east * Math.cos(rise), north * Math.cos(rise), Math.sin(rise)},
                        new double[] {1},
                        false,
                        0));
    }

    /** It rises 1.1° above the area. */
    @ParameterizedTest
    @CsvSource({"1, 0, 1, true", "1, 0, 1.3, false", "-1, 0, 1, false", "0, 1, 1, false"})
    void aDistantHouseCountsOnlyUnderARayThatMeetsIt(double east, double north, double altitude, boolean counts) {
        assertThat(toward(east, north, altitude).mayMeet(new Bounds(1020, 0, 0, 1040, 20, 20), 0))
                .isEqualTo(counts);
    }

    @Property(tries = 300, seed = "7")
    void nothingOnARayIsLeftOut(
            @ForAll @DoubleRange(min = 0, max = 6.28) double turn,
            @ForAll @DoubleRange(min = 0.1, max = 80) double altitude,
            @ForAll @DoubleRange(min = 0, max = 20) double start,
            @ForAll @DoubleRange(min = 1, max = 5000) double distance) {
        double x = start + distance * Math.sin(turn);
        double y = 20 - start + distance * Math.cos(turn);
        Bounds post =
                new Bounds(x - 0.1, y - 0.1, 0, x + 0.1, y + 0.1, 0.01 + distance * Math.tan(Math.toRadians(altitude)));
        assertThat(toward(Math.sin(turn), Math.cos(turn), altitude).mayMeet(post, 0))
                .isTrue();
    }
}
