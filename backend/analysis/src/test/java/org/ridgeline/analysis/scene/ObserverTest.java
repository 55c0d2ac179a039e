package org.ridgeline.analysis.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.crs.CoordinateSystem;

class ObserverTest {
    @Test
    void meetsNrelsExample() {
        Observer golden = new Observer(-105.1786, 39.742476, 0);
        Observer.Position sun = golden.sun(
                (double) OffsetDateTime.parse("2003-10-17T12:30:30-07:00").toEpochSecond());
        assertThat(sun.azimuth()).isCloseTo(194.34024, within(1e-3));
        assertThat(sun.altitude()).isCloseTo(39.872046, within(1e-3));

        // The report's zenith and incidence include refraction, which lifts this sun by 0.016°.
        double[] ray = golden.direction(new Observer.Position(sun.azimuth(), 90 - 50.11162));
        double[] slope = golden.direction(new Observer.Position(170, 60));
        assertThat(Math.toDegrees(Math.acos(ray[0] * slope[0] + ray[1] * slope[1] + ray[2] * slope[2])))
                .isCloseTo(25.187, within(1e-3));
        assertThat(golden.daylight(LocalDate.of(2003, 10, 17), -0.8333)
                        .orElseThrow()
                        .from())
                .isCloseTo(
                        (double) OffsetDateTime.parse("2003-10-17T06:12:43-07:00")
                                .toEpochSecond(),
                        within(3.0));
    }

    @ParameterizedTest
    @CsvSource({
        "52.52, 13.405, 2025-03-21, 11, 37.91, 11:14, 578, 289, 429",
        "52.52, 13.405, 2025-02-01, 11, 20.53, 11:20, 348, 174, 348",
        "52.52, 13.405, 2025-01-17, 6, 16.84, 11:17, 381, 190, 381",
        "51.5, -0.12, 2025-03-21, 10, 38.95, 12:08, 595, 297, 426",
        "52.08, 4.31, 2025-02-19, 10, 26.83, 11:57, 459, 229, 459",
        "47.377, 8.54, 2025-11-03, 0, 27.41, 11:09, 583, 292, 506",
        "47.377, 8.54, 2025-02-08, 0, 27.80, 11:40, 586, 293, 504",
    })
    void countsTheMinutesOfOpenWalls(
            double latitude,
            double longitude,
            LocalDate day,
            double limit,
            double noonAltitude,
            LocalTime noon,
            int open,
            int east,
            int reveal) {
        Observer observer = new Observer(longitude, latitude, 0);
        Sky sky = observer.day(day, limit, 1);
        assertThat(observer.noon(day)).isCloseTo((double) day.atTime(noon).toEpochSecond(ZoneOffset.UTC), within(60.0));
        assertThat(observer.sun(observer.noon(day)).altitude()).isCloseTo(noonAltitude, within(0.02));
        assertThat(minutes(sky, 0, 0)).isCloseTo(open, within(2.0));
        assertThat(minutes(sky, 0, -1)).isCloseTo(open, within(2.0));
        assertThat(minutes(sky, 1, 0)).isCloseTo(east, within(2.0));
        assertThat(minutes(sky.through(60), 0, -1)).isCloseTo(reveal, within(2.0));
        assertThat(minutes(sky, 0, 1)).isZero();
    }

    @Test
    void knowsPolarNightAndTheMidnightSun() {
        Observer tromso = new Observer(18.96, 69.65, 0);
        assertThat(tromso.day(LocalDate.of(2025, 12, 21), 0, 5).size()).isZero();
        assertThat(minutes(tromso.day(LocalDate.of(2025, 6, 21), 0, 5), 0, 0)).isCloseTo(1440, within(0.01));
    }

    @Test
    void southOfTheEquatorTheNorthWallHasTheSun() {
        Sky winter = new Observer(151.21, -33.87, 0).day(LocalDate.of(2025, 6, 21), 0, 1);
        assertThat(minutes(winter, 0, 1)).isCloseTo(585, within(2.0));
        assertThat(minutes(winter, 0, -1)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"EPSG:25833, 13.405, 52.52, 1.27", "EPSG:25832, 6.96, 50.94, 1.58"})
    void ifcLite1411TrueNorthIsNotGridNorth(String code, double longitude, double latitude, double north) {
        CoordinateSystem system = CoordinateSystem.parse(code);
        double[] place = system.fromWgs84(longitude, latitude);
        assertThat(Observer.at(system, place[0], place[1]).north()).isCloseTo(north, within(0.01));
    }

    private static double minutes(Sky sky, double nx, double ny) {
        Samples wall = new Samples();
        wall.add(0, 0, 0, new double[] {nx, ny, 0}, Scene.NOTHING, 0);
        return 60
                * IntStream.range(0, sky.size())
                        .mapToDouble(k -> sky.worth(k, wall, 0))
                        .sum();
    }
}
