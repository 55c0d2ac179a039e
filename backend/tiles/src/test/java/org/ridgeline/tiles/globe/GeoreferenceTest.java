package org.ridgeline.tiles.globe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.geoid.GeoidGrid;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.TestData;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;

/** The expected values are from PROJ 9.9 with its own copy of EGM96. */
class GeoreferenceTest {
    @ParameterizedTest
    @CsvSource({
        "4.3667, 52.0118, 43.463",
        "-123.07, 44.05, -22.395",
        "78.8, 4.7, -106.964",
        "179.9, -16.8, 52.454",
        "-180.1, -16.8, 52.454",
        "-0.1, 51.5, 45.929",
        "0, 90, 13.606",
        "0, -90, -29.534"
    })
    void knowsSeaLevel(double longitude, double latitude, double expected) {
        assertThat(Geoid.heightAt(longitude, latitude)).isCloseTo(expected, within(0.01));
    }

    @Test
    void everyNodeAgreesWithAnotherCopyOfTheGeoid() throws IOException {
        ByteBuffer gtx = ByteBuffer.wrap(Files.readAllBytes(TestData.path("formats/geoid/egm96_15.gtx")));
        double worst = 0;
        for (int node = 0; node < 721 * 1440; node++) {
            int row = node / 1440;
            double ours = Geoid.heightAt(gtx.getDouble(8) + (node % 1440) / 4.0, gtx.getDouble(0) + row / 4.0);
            worst = Math.max(worst, Math.abs(ours - gtx.getFloat(40 + 4 * node)));
        }
        assertThat(worst).isLessThan(0.011);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:7415, 85000, 447500, 10, 3922565.708, 299592.493, 5003629.234",
        "EPSG:25832, 300000, 5700000, 110, 3963319.838, 425215.476, 4962652.138",
        "EPSG:32756, 334000, 6252000, 20, -4646430.125, 2553814.230, -3533517.535"
    })
    void ifcLite1376PutsPointsOnTheGlobe(String system, double x, double y, double z, double ex, double ey, double ez) {
        assertThat(new Georeference(CoordinateSystem.parse(system)).position(x, y, z))
                .containsExactly(new double[] {ex, ey, ez}, within(0.03));
    }

    @Test
    void aNationalGeoidCountsWhereItHasHeights(@TempDir Path folder) {
        Path file = folder.resolve("national.tif");
        WholeFile.write(
                file,
                out -> GeoTiffWriter.write(
                        new Grid(3.5, 53.5, 1, 1, 2, 2), new float[] {40, 42, 44, 46}, CoordinateSystem.WGS84, out));
        Georeference globe = new Georeference(CoordinateSystem.parse("EPSG:7415"), GeoidGrid.read(file));
        assertThat(globe.datumHeight(4.25, 52.5)).isCloseTo(42.5, within(1e-6));
        assertThat(globe.datumHeight(6, 52.5)).isEqualTo(Geoid.heightAt(6, 52.5));
    }

    @Test
    void aRegionAcrossTheAntimeridianStaysNarrow() {
        CoordinateSystem fiji = CoordinateSystem.parse("EPSG:32760");
        double[] at = fiji.fromWgs84(179.999, -16.8);
        Bounds region = new Georeference(fiji).region(new Bounds(at[0] - 500, at[1], 0, at[0] + 500, at[1] + 10, 5));
        assertThat(region.minX()).isBetween(179.99, 180.0);
        assertThat(region.maxX()).isBetween(180.0, 180.01);
    }
}
