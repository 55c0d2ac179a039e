package org.ridgeline.model.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.InputException;

class CoordinateSystemTest {
    private static final CoordinateSystem DUTCH = CoordinateSystem.parse("EPSG:7415");

    /** The expected values are PROJ's. It picks other datum shifts for some systems, hence the tolerances in metres. */
    @ParameterizedTest
    @CsvSource({
        "28992, 85000, 447500, 4.3675812, 52.0114426, 0.1",
        "3006, 319000, 6398000, 11.9636446, 57.6877314, 0.02",
        "2260, 700000, 1400000, -73.7269638, 42.6737367, 0.02",
        "31256, 2000, 341000, 16.3590428, 48.2074002, 0.1",
        "2056, 2683000, 1248000, 8.5376903, 47.3776072, 0.02",
        "27700, 530000, 180400, -0.1281815, 51.5075869, 0.25",
        "2154, 770550, 6277550, 3.8733962, 43.5934949, 0.02",
        "5514, -743000, -1043000, 14.4185939, 50.0873466, 12",
        "2065, 1043000, 743000, 14.4185939, 50.0873466, 12",
        "27572, 876780, 2260850, 5.9970957, 47.2893759, 0.25",
        "25832, 500000, 5500000, 9.0000000, 49.6525429, 0.02",
        "3857, 486000, 6802000, 4.3658123, 52.0103661, 0.02"
    })
    void placesPointsOnTheGlobe(String code, double x, double y, double longitude, double latitude, double metres) {
        CoordinateSystem system = CoordinateSystem.parse(code);
        double[] place = system.toWgs84(x, y);
        assertThat(place).containsExactly(new double[] {longitude, latitude}, within(metres / 111_000));
        assertThat(system.fromWgs84(place[0], place[1])).containsExactly(new double[] {x, y}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " epsg: 28992 | EPSG:28992",
                "EPSG:2991+6360 | EPSG:2991+6360",
                "urn:ogc:def:crs:EPSG::28992 | EPSG:28992",
                "urn:ogc:def:crs:EPSG:6.12:28992 | EPSG:28992",
                "urn:ogc:def:crs,crs:EPSG::3948,crs:EPSG::5720 | EPSG:3948+5720",
                "https://www.opengis.net/def/crs/EPSG/0/7415 | EPSG:7415",
                "urn:ogc:def:crs:OGC:1.3:CRS84 | EPSG:4326",
                "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH | EPSG:25832+7837"
            })
    void readsNames(String name, String code) {
        CoordinateSystem system = CoordinateSystem.parse(name);
        assertThat(system.code()).isEqualTo(code);
        assertThat(CoordinateSystem.parse(code)).isEqualTo(system);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Amersfoort",
                "EPSG:999999",
                "EPSG:5709",
                "EPSG:4978",
                "EPSG:8857",
                "LOCAL_CS[\"site\"]",
                "28992+4326"
            })
    void quotesWhatItCannotUse(String name) {
        assertThatThrownBy(() -> CoordinateSystem.parse(name, "--crs"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--crs: the coordinate system '" + name + "'");
    }

    @Test
    void splitsACompoundSystem() {
        assertThat(DUTCH.horizontalCode()).hasValue(28992);
        assertThat(DUTCH.verticalCode()).hasValue(5709);
        assertThat(DUTCH.ogcUrl()).isEqualTo("https://www.opengis.net/def/crs/EPSG/0/7415");
        assertThat(CoordinateSystem.parse("EPSG:28992").transformTo(DUTCH).isIdentity())
                .isTrue();
        assertThat(CoordinateSystem.parse(DUTCH.wkt()).code()).isEqualTo("EPSG:7415");
    }

    @Test
    void recognisesEsriTextWithoutACode() {
        String text = """
                PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,
                299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],
                PROJECTION["Double_Stereographic"],PARAMETER["False_Easting",155000.0],
                PARAMETER["False_Northing",463000.0],PARAMETER["Central_Meridian",5.38763888888889],
                PARAMETER["Scale_Factor",0.9999079],PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]]
                """;
        assertThat(CoordinateSystem.parse(text).code()).isEqualTo("EPSG:28992");
    }

    @Test
    void aLocalProjectionInWkt2IsWorkedOnInUtm() {
        CoordinateSystem local = CoordinateSystem.parse("""
                PROJCRS["Town grid",BASEGEOGCRS["ETRS89",DATUM["ETRS89",ELLIPSOID["GRS 1980",6378137,298.257222101]]],
                CONVERSION["Town",METHOD["Transverse Mercator"],
                PARAMETER["Latitude of natural origin",50,ANGLEUNIT["degree",0.0174532925199433]],
                PARAMETER["Longitude of natural origin",9.25,ANGLEUNIT["degree",0.0174532925199433]],
                PARAMETER["False easting",1000,LENGTHUNIT["metre",1]]],
                CS[Cartesian,2],AXIS["x",east,LENGTHUNIT["foot",0.3048]],AXIS["y",north,LENGTHUNIT["foot",0.3048]]]
                """);
        assertThat(local.toWgs84(1000 / 0.3048, 0)).containsExactly(new double[] {9.25, 50}, within(1e-8));
        assertThat(local.metric(0, 0).code()).isEqualTo("EPSG:32632");
    }

    @Test
    void feetBecomeMetresInTheTwinSystem() {
        CoordinateSystem feet = CoordinateSystem.parse("EPSG:2260+6360");
        CoordinateSystem metres = feet.metric(700_000, 1_400_000);
        assertThat(metres.code()).isEqualTo("EPSG:32115+5703");
        assertThat(100 * feet.heightUnit()).isCloseTo(30.48006, within(1e-5));
        assertThat(feet.transformTo(metres).apply(3937, 39370))
                .containsExactly(new double[] {1200, 12000}, within(1e-9));
    }

    @Test
    void degreesAndMercatorAreWorkedOnInUtm() {
        assertThat(CoordinateSystem.WGS84.metric(151.2, -33.9).code()).isEqualTo("EPSG:32756");
        assertThat(CoordinateSystem.parse("EPSG:3857").metric(486000, 6802000).code())
                .isEqualTo("EPSG:32631");
        assertThat(CoordinateSystem.parse("EPSG:2065").metric(1043000, 743000).code())
                .isEqualTo("EPSG:32633");
        assertThat(DUTCH.metric(85000, 447500)).isSameAs(DUTCH);
    }

    @Test
    void ellipsoidalHeightsStayKnownThroughTheCode() {
        String code = CoordinateSystem.parse("EPSG:4979").metric(4.4, 52).code();
        assertThat(code).isEqualTo("EPSG:32631+4979");
        assertThat(CoordinateSystem.parse(code).hasEllipsoidalHeights()).isTrue();
        assertThat(DUTCH.hasEllipsoidalHeights()).isFalse();
    }

    @Test
    void threadsDoNotDisturbEachOther() {
        List<Double> alone = IntStream.range(0, 5000)
                .mapToObj(i -> DUTCH.toWgs84(80000 + i, 440000)[0])
                .toList();
        assertThat(IntStream.range(0, 5000).parallel().mapToObj(i -> DUTCH.toWgs84(80000 + i, 440000)[0]))
                .isEqualTo(alone);
    }

    @Property(tries = 100, seed = "1")
    void aRoundTripReturnsToTheMillimetre(
            @ForAll @DoubleRange(min = 10_000, max = 280_000) double x,
            @ForAll @DoubleRange(min = 300_000, max = 620_000) double y) {
        double[] place = DUTCH.toWgs84(x, y);
        assertThat(DUTCH.fromWgs84(place[0], place[1])).containsExactly(new double[] {x, y}, within(0.002));
    }

    @Property(tries = 200, seed = "2")
    void damagedTextIsReadOrRefused(@ForAll int position, @ForAll char replacement) {
        StringBuilder text = new StringBuilder(DUTCH.wkt().replace("AUTHORITY", "NOTE"));
        text.setCharAt(Math.floorMod(position, text.length()), replacement);
        try {
            assertThat(CoordinateSystem.parse(text.toString()).unit()).isPositive();
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("EPSG code");
        }
    }
}
