package org.ridgeline.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.terrain.RasterFile;

/** GDAL wrote the files: 20 by 20 cells that rise eastward from 50 m, of which the first three columns are void. */
class HeightBandTest {
    private static Path path(String name) throws URISyntaxException {
        return Path.of(HeightBandTest.class.getResource(name + ".tif").toURI());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mask", "beside", "alpha", "sidecar", "zeros", "minus-99", "zstd", "lzma", "pdal"})
    void aVoidIsNoHeightHoweverItIsMarked(String name) throws URISyntaxException {
        assertThat(RasterFile.of(path(name)).content()).isEqualTo(RasterFile.Content.NUMBERS);
        try (GeoTiff tiff = GeoTiff.open(path(name))) {
            assertThat(HeightBand.ofSurface(tiff).read(1, 17, 4, 1)).containsExactly(Float.NaN, Float.NaN, 53, 54);
        }
    }

    @Test
    void levelGroundAtZeroIsNoVoid() throws URISyntaxException {
        try (GeoTiff tiff = GeoTiff.open(path("house"))) {
            assertThat(HeightBand.ofSurface(tiff).read(3, 10, 2, 1)).containsExactly(0, 12);
        }
    }

    @Test
    void aTerrainTakesPdalsInterpolatedBand() throws URISyntaxException {
        try (GeoTiff tiff = GeoTiff.open(path("pdal"))) {
            assertThat(HeightBand.ofTerrain(tiff).read(3, 0, 1, 1)).containsExactly(52);
        }
    }

    @Test
    void aBandStatesItsUnit() throws URISyntaxException {
        assertThat(RasterFile.of(path("feet")).heightUnit()).hasValue(1200.0 / 3937);
        assertThat(RasterFile.of(path("zstd")).heightUnit()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"webp, 227, 118, 32", "webp-lossless, 230, 120, 20"})
    void anOrthophotoInWebpHasTheColoursThatGdalReads(String name, int red, int green, int blue)
            throws URISyntaxException {
        try (GeoTiff tiff = GeoTiff.open(path(name))) {
            int colour = tiff.readColours(17, 17, 1, 1)[0];
            assertThat(new int[] {colour >>> 24, colour >> 16 & 255, colour >> 8 & 255, colour & 255})
                    .usingElementComparator((a, b) -> Math.abs(a - b) <= 2 ? 0 : 1)
                    .containsExactly(255, red, green, blue);
        }
    }

    @Test
    void lercIsRefusedByName() {
        assertThatThrownBy(() -> GeoTiff.open(path("lerc"))).hasMessageContainingAll("LERC", "COMPRESS=DEFLATE");
    }
}
