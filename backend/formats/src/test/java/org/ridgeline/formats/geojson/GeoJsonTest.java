package org.ridgeline.formats.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;

class GeoJsonTest {
    private static final String SQUARE = "{'type':'Polygon','coordinates':[[[0,0],[10,0],[10,10],[0,10],[0,0]]]}";

    private static String feature(String geometry) {
        return "{'type':'Feature','properties':{'street':'Straße'},'geometry':" + geometry + "}";
    }

    private static String collection(String... features) {
        return "{'type':'FeatureCollection','features':[" + String.join(",\r\n", features) + "]}";
    }

    private static FootprintLayer read(String json) throws IOException {
        return read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), null);
    }

    private static FootprintLayer read(byte[] bytes, FileKind expected) throws IOException {
        Path file = Files.write(Files.createTempFile("outlines", ".txt"), bytes);
        try {
            if (expected != null) {
                assertThat(FileKind.of(file)).isEqualTo(expected);
            }
            return GeoJsonReader.read(file);
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void theEncodingDoesNotMatter(String encoding, boolean mark) throws IOException {
        String json =
                (mark ? "\ufeff" : "") + "\n" + collection(feature(SQUARE)).replace('\'', '"');
        FootprintLayer layer = read(json.getBytes(Charset.forName(encoding)), FileKind.GEOJSON);
        assertThat(layer.footprints())
                .isEqualTo(read(collection(feature(SQUARE))).footprints());
        assertThat(layer.footprints().get(0).attributes()).containsEntry("street", "Straße");
        assertThat(layer.notes()).map(Object::toString).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void featuresMayStandAloneInAnArrayOrLineByLine() throws IOException {
        String one = feature(SQUARE);
        assertThat(read(one).footprints()).hasSize(1);
        assertThat(read("[" + one + "," + one + "]").footprints()).hasSize(2);
        assertThat(read(one + "\n" + one + "\n" + one).footprints()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "null | no geometry",
                "{'type':'Point','coordinates':[1,2]} | is a Point",
                "{'type':'Polygon','coordinates':[[[0,0],[1,1],[0,0]]]} | fewer than three corners",
                "{'type':'Polygon','coordinates':[[0,0],[1,1],[1,0]]} | not nested",
                "{'type':'Polygon','coordinates':[[[0,0],[NaN,1],[1,0]]]} | no usable number",
                "{'type':'Polygon','coordinates':[[[0,0],[1e300,1],[1,0]]]} | no usable number"
            })
    void aBadFeatureCostsOnlyItself(String geometry, String problem) throws IOException {
        List<Footprint> footprints =
                read(collection(feature(geometry), feature(SQUARE))).footprints();
        assertThat(footprints.get(0).problem()).asString().contains(problem);
        assertThat(footprints.get(0).attributes()).containsKey("street");
        assertThat(footprints.get(1).outline().getArea()).isEqualTo(100);
    }

    @Test
    void city3d15OpenRingsDoubledPointsAndHeightsAreAccepted() throws IOException {
        String untidy = "{'coordinates':[[[0,0,5],[10,0,5],[10,0,6],['10','10'],[0,10]]],'type':'Polygon'}";
        assertThat(read(feature(untidy)).footprints())
                .isEqualTo(read(feature(SQUARE)).footprints());
    }

    @Test
    void degreesAreWgs84AndMetresAreUnknown() throws IOException {
        String degrees = "{'type':'Polygon','coordinates':[[[4.3,52],[4.3001,52],[4.3,52.0001]]]}";
        assertThat(read(feature(degrees)).system()).contains(CoordinateSystem.WGS84);
        assertThat(read(feature(SQUARE)).system()).isEmpty();
        String named = "{'features':[" + feature(SQUARE) + "],'crs':{'type':'EPSG','properties':{'code':3006}}}";
        assertThat(read(named).system().orElseThrow().code()).isEqualTo("EPSG:3006");
    }

    @Test
    void brokenJsonSaysWhere() {
        String json = collection(feature(SQUARE), feature(SQUARE));
        assertThatThrownBy(() -> read(json.substring(0, json.length() - 20))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> read(json.replace(",\r\n", "\n"))).hasMessageContaining("line 2");
        assertThatThrownBy(() -> read("{'a':".repeat(100_000))).hasMessageContaining("nested");
    }

    @Test
    void numbersBecomeIdsWithoutNoise() {
        assertThat(GeoJsonReader.idOf(503100000018603L)).isEqualTo("503100000018603");
        assertThat(GeoJsonReader.idOf(1.2e7)).isEqualTo("12000000");
        assertThat(GeoJsonReader.idOf(List.of(1))).isEmpty();
    }

    @Test
    void whatIsWrittenIsRead() throws IOException, ParseException {
        String outline =
                "MULTIPOLYGON (((0 0, 30 0, 30 30.125, 0 0), (20 5, 25 15, 25 5, 20 5)), ((40 0, 50 0, 50 9, 40 0)))";
        Footprint footprint =
                new Footprint("a \"b\"", new WKTReader().read(outline), Map.of("uses", List.of(1, true, "x")), null);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GeoJsonWriter.write(List.of(footprint), CoordinateSystem.parse("EPSG:7415"), out);
        FootprintLayer layer = read(out.toByteArray(), FileKind.GEOJSON);
        assertThat(layer.footprints()).containsExactly(footprint);
        assertThat(layer.system().orElseThrow().code()).isEqualTo("EPSG:28992");
    }

    @Property(tries = 400, seed = "6")
    void aDamagedFileIsReadOrRefusedByName(@ForAll int position, @ForAll byte replacement) throws IOException {
        byte[] bytes =
                collection(feature(SQUARE), feature(SQUARE)).replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        bytes[Math.floorMod(position, bytes.length)] = replacement;
        try {
            assertThat(read(bytes, null).footprints())
                    .allMatch(footprint -> footprint.outline().isEmpty() == (footprint.problem() != null));
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("outlines");
        }
    }
}
