package org.ridgeline.analysis.noise.emission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.model.city.WayClass;

class EmissionTest {
    /** So many vehicles that one is on each metre. */
    private static RoadTraffic queue(double speed, double heavyShare, RoadSurface surface, boolean oneWay) {
        return new RoadTraffic(
                Collections.nCopies(
                        3, new RoadTraffic.Flow(1000 * speed, 1000 * speed * heavyShare, 0, 0, speed, speed)),
                surface,
                oneWay);
    }

    private static double byDay(Traffic traffic, double gradient, Junction junction) {
        return Bands.decibels(traffic.lines(gradient, junction, 20).stream()
                .flatMapToDouble(line -> Arrays.stream(line.powers(), 0, Bands.COUNT))
                .sum());
    }

    private static double byDay(Traffic traffic) {
        return byDay(traffic, 0, Junction.NONE);
    }

    @ParameterizedTest
    @CsvSource({"30, 92.46", "50, 98.44", "70, 103.03"})
    void aCarHasTheStandardsPower(double speed, double level) {
        assertThat(byDay(queue(speed, 0, RoadSurface.DEF, false))).isCloseTo(level, within(0.01));
    }

    @Test
    void paversAreLouderAndPorousAsphaltIsQuieter() {
        double asphalt = byDay(queue(50, 0, RoadSurface.DEF, false));
        assertThat(byDay(queue(50, 0, RoadSurface.named("Pavers").orElseThrow(), false)) - asphalt)
                .isBetween(5.0, 7.0);
        assertThat(byDay(queue(50, 0, RoadSurface.named("nl02").orElseThrow(), false)) - asphalt)
                .isBetween(-5.0, -3.0);
    }

    /** At 8 %, a lorry's engine is 5 dB louder uphill, and 3.2 dB downhill. */
    @Test
    void lorriesAreLouderOnAHillAndAtLights() {
        RoadTraffic up = queue(50, 1, RoadSurface.DEF, true);
        double both = byDay(queue(50, 1, RoadSurface.DEF, false), 8, Junction.NONE);
        double engine = Bands.power(102.6 + 5 * (50 - 70) / 70.0);

        assertThat(Vehicle.HEAVY.power(4, 50, RoadSurface.DEF, 8, Junction.NONE, 20)
                        - Vehicle.HEAVY.power(4, 50, RoadSurface.DEF, 0, Junction.NONE, 20))
                .isCloseTo(engine * (Bands.power(5) - 1), within(engine * 1e-6));
        assertThat(both).isStrictlyBetween(byDay(up, -8, Junction.NONE), byDay(up, 8, Junction.NONE));
        assertThat(byDay(up, 0, new Junction(false, 1))).isGreaterThan(byDay(up, 0, new Junction(true, 1)));
        assertThat(byDay(up, 0, new Junction(true, 1))).isGreaterThan(byDay(up));
    }

    @Test
    void twiceTheTrafficIsThreeDecibelsAlsoAfterARoadWasClosed() {
        RoadTraffic street = RoadTraffic.usual(WayClass.STREET).orElseThrow();
        assertThat(street.perDay()).isCloseTo(500, within(1e-9));
        assertThat(byDay(street.with(0.0, null, null, null).with(1000.0, null, null, null)) - byDay(street))
                .isCloseTo(3.01, within(0.01));
    }

    @Test
    void theNightWeighsTenDecibelsMore() {
        assertThat(Period.lden(60, 55, 50)).isCloseTo(60, within(1e-9));
    }

    /** No standard case is known, so this holds only the order of magnitude and the trends. */
    @Test
    void freightIsLouderThanPassengersAndThoseThanATram() {
        double[] levels = Arrays.stream(RailTraffic.Train.values())
                .mapToDouble(train -> byDay(train.idle().with(100.0, null, null, null)))
                .toArray();
        assertThat(levels).isSorted();
        assertThat(levels[0]).isBetween(60.0, 75.0);
        assertThat(levels[2]).isBetween(80.0, 95.0);
        assertThat(byDay(RailTraffic.Train.PASSENGER.idle().with(100.0, null, 160.0, null)))
                .isGreaterThan(levels[1] + 2);
    }
}
