package org.ridgeline.model.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The systems that cities use, against PROJ with the national grids. */
class CityTableTest {
    @ParameterizedTest(name = "{0} in {1}")
    @CsvFileSource(resources = "cities.csv")
    void agreesWithProj(
            String city, String code, double longitude, double latitude, double x, double y, double metres) {
        CoordinateSystem system = CoordinateSystem.parse(code);
        double[] place = system.fromWgs84(longitude, latitude);
        assertThat(Math.hypot(place[0] - x, place[1] - y) * system.unit())
                .as(city + code)
                .isLessThan(metres);
        assertThat(system.toWgs84(place[0], place[1]))
                .containsExactly(new double[] {longitude, latitude}, within(1e-7));
    }

    @ParameterizedTest(name = "{0} in {1}")
    @CsvFileSource(resources = "cities.csv")
    void isKnownByItsParametersAlone(String city, String code, double longitude, double latitude) {
        CoordinateSystem system = CoordinateSystem.parse(code);
        assertThat(CoordinateSystem.parse(system.wkt())).isEqualTo(system);
        String nameless = system.wkt().replace("AUTHORITY", "NOTE").replace("PROJCS[\"", "PROJCS[\"My ");
        assertThat(CoordinateSystem.parse(nameless).fromWgs84(longitude, latitude))
                .as(city + code)
                .containsExactly(system.fromWgs84(longitude, latitude), within(0.01));
    }

    @Test
    void noStepRunsAlongTheBorderOfTwoTransformations() {
        CoordinateSystem krovak = CoordinateSystem.parse("EPSG:5514");
        double[] before = krovak.fromWgs84(16.6, 49.2);
        for (int step = 1; step < 4000; step++) {
            double[] place = krovak.fromWgs84(16.6 + step * 1e-4, 49.2);
            assertThat(Math.hypot(place[0] - before[0], place[1] - before[1])).isCloseTo(7.287, within(0.01));
            before = place;
        }
    }
}
