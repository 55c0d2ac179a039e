package org.ridgeline.model.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemNamesTest {
    private static final String BESSEL = "SPHEROID[\"Bessel_1841\",6377397.155,299.1528128]";
    private static final String WGS84 = "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]";
    private static final String UTM = "PROJCS[\"WGS 84 / UTM zone 31N\",UNIT[\"metre\",1]]";

    @ParameterizedTest
    @CsvSource({
        "CH1903, 21781",
        "CH1903+ / LV95, 2056",
        "urn:adv:crs:DE_DHDN_3GK3*DE_DHHN92_NH, 31467+5783",
        "urn:adv:crs:DE_DHDN_3GK2_NW177, 31466",
        "urn:adv:crs:DE_42-83_3GK4*DE_SNN76_NH, 2398+5785",
        "urn:adv:crs:DE_RD-83_3GK5, 3399",
        "urn:adv:crs:ETRS89_UTM33*ETRS89_h, 25833+4979",
        "ETRS89_UTM32, 25832",
        "Amersfoort / RD New, 28992",
        "NAD83 / New York Long Island (ftUS), 2263",
        "sweref99 tm, 3006",
        "ESRI:102100, 3857",
        "EPSG:900913, 3857"
    })
    void readsPlainNames(String name, String code) {
        assertThat(CoordinateSystem.parse(name).code()).isEqualTo("EPSG:" + code);
    }

    @Test
    void readsEsrisWordsForHotineKrovakAndWebMercator() {
        assertThat(esri(
                                "CH1903+",
                                BESSEL,
                                "Hotine_Oblique_Mercator_Azimuth_Center",
                                "False_Easting=2600000 False_Northing=1200000 Scale_Factor=1 Azimuth=90"
                                        + " Longitude_Of_Center=7.439583333333333 Latitude_Of_Center=46.95240555555556")
                        .code())
                .isEqualTo("EPSG:2056");
        String krovak = "Pseudo_Standard_Parallel_1=78.5 Scale_Factor=0.9999 Azimuth=30.28813975277778"
                + " Longitude_Of_Center=24.83333333333333 Latitude_Of_Center=49.5 Y_Scale=1";
        assertThat(esri("S_JTSK", BESSEL, "Krovak", krovak + " X_Scale=-1 XY_Plane_Rotation=90")
                        .code())
                .isEqualTo("EPSG:5514");
        assertThat(esri("S_JTSK", BESSEL, "Krovak", krovak + " X_Scale=1 XY_Plane_Rotation=0")
                        .code())
                .isEqualTo("EPSG:5513");
        assertThat(esri("WGS_1984", WGS84, "Mercator_Auxiliary_Sphere", "Standard_Parallel_1=0 Auxiliary_Sphere_Type=0")
                        .code())
                .isEqualTo("EPSG:3857");
    }

    @Test
    void aTownsOwnGridHasTheShiftOfItsDatum() {
        CoordinateSystem own = esri(
                "Deutsches_Hauptdreiecksnetz", BESSEL, "Transverse_Mercator", "Central_Meridian=9 False_Easting=7");
        assertThat(own.toWgs84(7, 5_400_000))
                .containsExactly(CoordinateSystem.parse("31467").toWgs84(3_500_000, 5_400_000), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:32631+4979",
                "EPSG:32631+4937",
                "EPSG:32631+5030",
                UTM + ",VERTCS[\"WGS_1984\",DATUM[\"D_WGS_1984\"," + WGS84 + "],UNIT[\"Meter\",1.0]]",
                "COMPD_CS[\"x\"," + UTM
                        + ",VERT_CS[\"Ellipsoid (metre)\",VERT_DATUM[\"Unknown\",2005],UNIT[\"metre\",1]]]",
                "PROJCRS[\"WGS 84 / UTM zone 31N\",CS[Cartesian,3],AXIS[\"E\",east],AXIS[\"N\",north],AXIS[\"h\",up],LENGTHUNIT[\"metre\",1]]"
            })
    void knowsEllipsoidalHeights(String name) {
        CoordinateSystem system = CoordinateSystem.parse(name);
        assertThat(system.code()).isEqualTo("EPSG:32631+4979");
        assertThat(CoordinateSystem.parse(system.wkt())).isEqualTo(system);
        assertThat(system.withUnit(CoordinateSystem.FOOT).metric(1e6, 1e7).hasEllipsoidalHeights())
                .isTrue();
    }

    @Test
    void aStatedUnitOutlastsTheUsersHeightSystem() {
        CoordinateSystem user = CoordinateSystem.parse("EPSG:26915+5703");
        CoordinateSystem file = CoordinateSystem.parse("EPSG:26915").withHeightUnit(CoordinateSystem.FOOT);
        assertThat(file.withHeightsOf(user).heightUnit()).isEqualTo(CoordinateSystem.FOOT);
        assertThat(file.withHeightsOf(user).verticalCode()).hasValue(5703);
    }

    private static CoordinateSystem esri(String datum, String spheroid, String method, String parameters) {
        return CoordinateSystem.parse("PROJCS[\"Grid\",GEOGCS[\"GCS_" + datum + "\",DATUM[\"D_" + datum + "\","
                + spheroid
                + "],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"" + method + "\"],"
                + parameters.replaceAll("(\\w+)=(\\S+)", "PARAMETER[\"$1\",$2],") + "UNIT[\"Meter\",1.0]]");
    }
}
