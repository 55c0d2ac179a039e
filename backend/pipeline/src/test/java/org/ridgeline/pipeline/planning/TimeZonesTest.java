package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeZonesTest {
    @ParameterizedTest
    @CsvSource({
        "4.36, 52.01, Europe/Amsterdam",
        // Two towns that face each other across the Rhine.
        "7.75, 48.58, Europe/Paris",
        "7.82, 48.57, Europe/Berlin",
        // A hole in South Africa.
        "27.48, -29.31, Africa/Maseru",
        "-123.07, 44.06, America/Los_Angeles",
        "-30, 30, Etc/GMT+2"
    })
    void findsTheZone(double longitude, double latitude, String zone) {
        assertThat(TimeZones.at(longitude, latitude)).isEqualTo(zone);
    }
}
