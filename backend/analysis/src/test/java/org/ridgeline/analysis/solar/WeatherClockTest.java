package org.ridgeline.analysis.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Weather;

class WeatherClockTest {
    private static final Observer TURIN = new Observer(8, 45, 0);
    private static final Weather CLEAR = Irradiation.clearSky(TURIN);

    /** Clouds come up every afternoon, so the light is not even about noon. */
    private static final Weather RECORD = new Weather(
            "Turin",
            8,
            45,
            CLEAR.hours().stream()
                    .map(hour -> {
                        double sun = hour.middle() % 86_400 > 13 * 3600 ? 0.3 : 1;
                        double global = hour.diffuse() + sun * (hour.global() - hour.diffuse());
                        return new Weather.Hour(hour.middle(), global, sun * hour.direct(), hour.diffuse(), 15);
                    })
                    .toList(),
            false);

    @ParameterizedTest
    @ValueSource(longs = {0, -40, 30, 60, -480})
    void aWrongClockIsFoundWhateverTheClouds(long minutes) {
        assertThat(WeatherClock.correction(WeatherClock.shifted(RECORD, 60 * minutes)))
                .isEqualTo(-60 * minutes);
    }

    @Test
    void theInverterAndTheGlassTakeSixPercent() {
        Irradiation year = Irradiation.of(RECORD, TURIN);
        assertThat(year.inverter()).isCloseTo(0.957, within(0.005));
        assertThat(year.transmitted(new double[] {0, -0.5, Math.sqrt(0.75)})).isCloseTo(0.975, within(0.01));
        assertThat(PvModule.transmittance(0.5)).isCloseTo(0.948, within(0.002));
    }
}
