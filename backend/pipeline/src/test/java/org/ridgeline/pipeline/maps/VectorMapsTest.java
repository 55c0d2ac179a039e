package org.ridgeline.pipeline.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.maps.LayerClasses;
import org.ridgeline.formats.maps.MapClass;
import org.ridgeline.model.Mutants;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;

class VectorMapsTest {
    private static final CoordinateSystem UTM = CoordinateSystem.parse("EPSG:25832");
    private static final Envelope AREA = new Envelope(0, 100, 0, 100);
    private static final String SQUARE = "{'type':'Polygon','coordinates':[[[0,0],[10,0],[10,10],[0,10],[0,0]]]}";
    private static final String LINE = "{'type':'LineString','coordinates':[[0,50],[200,50]]}";
    private static final String NAS = """
            <AX_Bestandsdatenauszug xmlns="http://www.adv-online.de/namespaces/adv/gid/7.1" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:wfs="w">
            <enthaelt><wfs:FeatureCollection>
            <wfs:member><AX_StehendesGewaesser gml:id="a"><position><gml:Surface srsName="urn:adv:crs:ETRS89_UTM32"><gml:patches>
              <gml:PolygonPatch><gml:exterior><gml:Ring>
              <gml:curveMember><gml:Curve><gml:segments><gml:Arc><gml:posList>60 50 50 60 40 50</gml:posList></gml:Arc></gml:segments></gml:Curve></gml:curveMember>
              <gml:curveMember><gml:Curve><gml:segments><gml:LineStringSegment><gml:pos>40 50</gml:pos><gml:pos>60 50</gml:pos></gml:LineStringSegment></gml:segments></gml:Curve></gml:curveMember>
              </gml:Ring></gml:exterior></gml:PolygonPatch></gml:patches></gml:Surface></position>
              <name><AX_Lagebezeichnung><unverschluesselt>Mühlteich</unverschluesselt></AX_Lagebezeichnung></name></AX_StehendesGewaesser></wfs:member>
            <wfs:member><AX_Platz gml:id="b"><funktion>5310</funktion>SHAPE</AX_Platz></wfs:member>
            <wfs:member><AX_Wald gml:id="c"><lebenszeitintervall><endet>2020-01-01</endet></lebenszeitintervall>SHAPE</AX_Wald></wfs:member>
            <wfs:member><AX_Flurstueck gml:id="d">SHAPE</AX_Flurstueck></wfs:member>
            <wfs:member><AX_Gebaeude gml:id="e">SHAPE</AX_Gebaeude></wfs:member>
            </wfs:FeatureCollection></enthaelt></AX_Bestandsdatenauszug>""".replace(
                    "SHAPE",
                    "<position><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension='3'>0 0 1 10 0 1 10 10 1 0 10 1 0 0 1</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></position>");

    @TempDir
    Path folder;

    @Test
    void readsNasWithItsArcsAndOnlyItsBuildingsAsFootprints() throws IOException {
        Path file = Files.writeString(folder.resolve("nas.xml"), NAS);
        Read read = Read.of(UTM, AREA, file);

        assertThat(read.all(CoverArea.class))
                .extracting(CoverArea::kind)
                .containsExactly(CoverClass.WATER, CoverClass.PARKING);
        assertThat(read.area(CoverClass.WATER)).isCloseTo(50 * Math.PI, within(0.5));
        assertThat(read.all(PlaceName.class)).extracting(PlaceName::name).containsExactly("Mühlteich");
        assertThat(footprints()).extracting(Footprint::id).containsExactly("e");
    }

    @Test
    void damagedNasGivesAClearErrorOrAResult() throws IOException {
        Mutants.check(Files.writeString(folder.resolve("nas.xml"), NAS), 300, file -> Read.of(UTM, AREA, file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a       | 'nutzart':'Straßenverkehr'                     | ROAD
            a       | 'NUTZART':'Landwirtschaft','BEZ':'Grünland'    | GRASS
            a       | 'OBJART':44001                                 | WATER
            a       | 'objart':'AX_Wohnbauflaeche'                   | BUILT_UP
            AX_Wald | 'gml_id':'DE1'                                 | WOOD
            a       | 'class':'water'                                | WATER
            a       | 'Typ':'Straße'                                 | ROAD
            a       | 'natural':'water'                              | WATER
            water   | 'id':1                                         | WATER
            a       | 'bgt_status':'bestaand','functie':'fietspad'   | CYCLEWAY
            """)
    void groundIsNeverTakenForFootprints(String name, String fields, CoverClass expected) throws IOException {
        Path file = layer(name, SQUARE, fields);

        assertThat(Read.of(UTM, AREA, file).area(expected)).isEqualTo(100);
        assertThat(footprints()).isEmpty();
        assertThat(new Inputs(List.of(), file).problems)
                .singleElement()
                .asString()
                .contains("a map without buildings");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'class':'residential'",
                "'type':'parking'",
                "'class':'water_tower'",
                "'street':'Road'",
                "'funktion':'Wasserwerk'",
                "'objart':31001"
            })
    void footprintsStayFootprints(String fields) throws IOException {
        layer("park", SQUARE, fields);

        assertThat(footprints()).hasSize(1);
        assertThat(new Inputs(List.of(folder), null).maps).isEmpty();
    }

    @Test
    void aMapsBuildingsGiveWayToOtherFootprints() throws IOException {
        layer("map", SQUARE, "'class':'building','id':'mapped'", "'class':'road'");
        new Osm().box("building=yes", 0, 0, 9, 9).write(folder.resolve("a.osm"));
        assertThat(footprints())
                .extracting(footprint -> footprint.attributes().get("id"))
                .containsExactly("mapped");

        layer("cadastre", SQUARE, "'id':'own'");
        assertThat(footprints())
                .extracting(footprint -> footprint.attributes().get("id"))
                .containsExactly("own");
    }

    @Test
    void linesBecomeWays() throws IOException {
        Read read = Read.of(
                UTM,
                AREA,
                layer("wegen", LINE, "'type':'fietspad','breedte':'3,5','naam':'Dijk'", "'type':'W7','brug':'ja'"));

        assertThat(read.all(Way.class))
                .extracting(Way::kind, Way::width, Way::name, Way::grade)
                .containsExactly(
                        tuple(WayClass.CYCLEWAY, 3.5, "Dijk", Grade.GROUND),
                        tuple(WayClass.STREET, 6.0, "", Grade.BRIDGE));
    }

    @Test
    void assignedClassesMakeAMapOfCodes() throws IOException {
        Path file = layer("codes", SQUARE, "'code':1", "'code':2", "'code':3");
        assertThatThrownBy(() -> MapFiles.open(List.of(file), null))
                .hasMessageContaining("nothing in it says what is road");

        Inputs inputs = new Inputs(
                List.of(file),
                null,
                List.of(new LayerClasses(
                        "codes.geojson", "code", Map.of("1", MapClass.WATER, "2", MapClass.BUILDING))));

        assertThat(Read.of(UTM, AREA, MapFiles.of(inputs.maps)).all(CoverArea.class))
                .extracting(CoverArea::kind)
                .containsExactly(CoverClass.WATER);
        assertThat(inputs.layers.get(0).footprints()).hasSize(1);
    }

    @Test
    void aMapAloneJoinsADataset() throws IOException {
        try (Delivery delivery = Delivery.open(List.of(layer("water", SQUARE, "")), UTM)) {
            assertThat(delivery.isMapAlone()).isTrue();
            assertThat(delivery.inspect().problems()).isEmpty();
            assertThat(delivery.inspect().files()).extracting(InputFile::kind).containsExactly(InputFile.Kind.MAP);
        }
    }

    private List<Footprint> footprints() {
        return new Inputs(List.of(folder), null)
                .layers.stream().flatMap(layer -> layer.footprints().stream()).toList();
    }

    private Path layer(String name, String geometry, String... fields) throws IOException {
        String features = Stream.of(fields)
                .map(each -> "{'type':'Feature','properties':{" + each + "},'geometry':" + geometry + "}")
                .collect(Collectors.joining(","));
        return Files.writeString(
                folder.resolve(name + ".geojson"),
                ("{'type':'FeatureCollection','features':[" + features
                                + "],'crs':{'properties':{'name':'EPSG:25832'}}}")
                        .replace('\'', '"'));
    }
}
