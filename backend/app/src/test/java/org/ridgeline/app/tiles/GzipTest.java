package org.ridgeline.app.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GzipTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gzip, deflate, br | true",
                "br;q=1, GZIP;q=0.5 | true",
                "gzip;q=0 | false",
                "gzip ; q=0.0, identity | false",
                "identity | false",
                "| false"
            })
    void readsWhatTheClientAccepts(String header, boolean accepted) {
        assertThat(Gzip.isAccepted(header)).isEqualTo(accepted);
    }
}
