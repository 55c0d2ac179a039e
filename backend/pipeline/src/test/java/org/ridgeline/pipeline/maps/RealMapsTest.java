package org.ridgeline.pipeline.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.InputException;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;

class RealMapsTest {
    private static final CoordinateSystem RD = CoordinateSystem.parse("EPSG:7415");
    private static final Envelope DELFT = new Envelope(84_600, 85_200, 447_300, 447_800);

    @Test
    void readsTheBgtAlikeFromAGeoPackageAndFromLayers() {
        Read packaged = Read.of(RD, DELFT, TestData.path("ground/delft-bgt/bgt.gpkg"));
        Read layers = Read.of(
                RD,
                DELFT,
                Stream.of(
                                "wegdeel",
                                "waterdeel",
                                "begroeidterreindeel",
                                "onbegroeidterreindeel",
                                "overbruggingsdeel",
                                "scheiding",
                                "pand")
                        .map(layer -> TestData.path("ground/delft-bgt/" + layer + ".geojson"))
                        .toArray(Path[]::new));

        assertThat(packaged.count(CoverClass.ROAD)
                        + packaged.count(CoverClass.FOOTWAY)
                        + packaged.count(CoverClass.PARKING))
                .isEqualTo(151);
        assertThat(packaged.count(CoverClass.WATER)).isEqualTo(3);
        assertThat(packaged.count(CoverClass.GRASS)).isEqualTo(126);
        assertThat(packaged.all(CoverArea.class))
                .filteredOn(area -> area.grade() == Grade.BRIDGE)
                .hasSize(8 + 3);
        assertThat(packaged.all(Address.class))
                .extracting(Address::number)
                .contains("130-130A")
                .hasSizeGreaterThanOrEqualTo(123);
        assertThat(layers.features()).hasSameSizeAs(packaged.features());
    }

    @Test
    void readsTheBgtAsItIsDelivered() {
        Read otterlo = Read.of(
                RD, new Envelope(170_000, 190_000, 450_000, 465_000), TestData.path("ground/bgt-otterlo-citygml.zip"));

        assertThat(otterlo.all(Tree.class)).hasSize(2088);
        assertThat(otterlo.all(PlaceName.class)).extracting(PlaceName::name).contains("Eschoterweg");
        // The ended versions would cover the same ground again.
        List<Polygon> roads = otterlo.all(CoverArea.class).stream()
                .filter(area -> area.kind() == CoverClass.ROAD)
                .map(CoverArea::outline)
                .toList();
        assertThat(OverlayNGRobust.union(new ArrayList<Geometry>(roads)).getArea())
                .isCloseTo(otterlo.area(CoverClass.ROAD), within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"monaco.osm.pbf", "monaco-lz4.osm.pbf"})
    void findsTheSeaOffMonaco(String name) {
        Read monaco = Read.around(7.425, 43.737, 1200, TestData.path("ground/osm/" + name));
        CoordinateSystem utm = CoordinateSystem.parse("EPSG:32632");
        Predicate<double[]> isWater = at -> monaco.all(CoverArea.class).stream()
                .anyMatch(area -> area.kind() == CoverClass.WATER
                        && area.outline().contains(Rings.FACTORY.createPoint(new Coordinate(at[0], at[1]))));

        assertThat(isWater)
                .accepts(utm.fromWgs84(7.436, 43.730), utm.fromWgs84(7.4255, 43.7352))
                .rejects(utm.fromWgs84(7.4203, 43.7311), utm.fromWgs84(7.4280, 43.7392), utm.fromWgs84(7.412, 43.745));
        assertThat(monaco.credits()).containsExactly("© OpenStreetMap contributors");
    }

    @Test
    void readsXmlAndPlainNodesAlike() {
        Read xml = Read.around(38.13, 56.31, 2000, TestData.path("ground/osm/sergiev-posad.osm"));

        assertThat(xml.features())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        Read.around(38.13, 56.31, 2000, TestData.path("ground/osm/sergiev-posad-plain-nodes.osm.pbf"))
                                .features());
    }

    @Test
    void keepsWhatAnExtractHasOfTheWaysThatItCuts() {
        Read helsinki = Read.around(24.944, 60.171, 1500, TestData.path("ground/osm/helsinki.osm.pbf"));

        assertThat(helsinki.all(Way.class)).extracting(Way::name).contains("Mannerheimintie", "Aleksanterinkatu");
        assertThat(helsinki.all(Tree.class)).hasSizeGreaterThanOrEqualTo(649);
    }

    @Test
    void refusesAMapOfAnotherPlace() {
        assertThatThrownBy(() -> Read.of(RD, DELFT, TestData.path("ground/osm/monaco.osm.pbf")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("shows nothing of the city, which lies around 52.0");
    }
}
