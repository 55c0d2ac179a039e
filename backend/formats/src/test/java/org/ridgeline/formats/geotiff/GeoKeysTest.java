package org.ridgeline.formats.geotiff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.crs.CoordinateSystem;

class GeoKeysTest {
    private static GeoKeys keys(int projected, int key, int value) {
        return new GeoKeys(new int[] {1, 1, 0, 2, 3072, 0, 1, projected, key, 0, 1, value});
    }

    @ParameterizedTest
    @CsvSource({
        "4096, 5001, true",
        "4096, 5030, true",
        "4096, 4979, true",
        "4096, 4937, true",
        "4098, 6326, true",
        "4096, 5709, false",
        "4096, 5103, false"
    })
    void tellEllipsoidalHeights(int key, int value, boolean ellipsoidal) {
        assertThat(keys(32631, key, value).system("file").orElseThrow().hasEllipsoidalHeights())
                .isEqualTo(ellipsoidal);
        assertThat(keys(32767, key, value)
                        .complete(CoordinateSystem.parse("32631"))
                        .hasEllipsoidalHeights())
                .isEqualTo(ellipsoidal);
    }

    @Test
    void theirUnitOfHeightCountsWithoutASystem() {
        assertThat(keys(32767, 4099, 9001)
                        .withHeights(CoordinateSystem.parse("2263"))
                        .heightUnit())
                .isEqualTo(1);
        assertThat(keys(32767, 4096, 8228)
                        .withHeights(CoordinateSystem.parse("26915"))
                        .heightUnit())
                .isEqualTo(0.3048);
    }
}
