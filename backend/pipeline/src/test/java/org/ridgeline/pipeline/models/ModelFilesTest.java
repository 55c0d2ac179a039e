package org.ridgeline.pipeline.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.delivery.Conversion;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;

/** Models as people really save them, and as exporters really get them wrong. */
class ModelFilesTest {
    private static final String[] CUBE = {
        "0 0 0 0 8 0 6 8 0 6 0 0", "0 0 5 6 0 5 6 8 5 0 8 5", "0 0 0 6 0 0 6 0 5 0 0 5",
        "6 0 0 6 8 0 6 8 5 6 0 5", "6 8 0 0 8 0 0 8 5 6 8 5", "0 8 0 0 0 0 0 0 5 0 8 5"
    };

    @TempDir
    Path folder;

    private static String polygon(int face, double x, double y, boolean northFirst) {
        double[] n = Arrays.stream((CUBE[face] + " " + CUBE[face].substring(0, 5)).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String positions = IntStream.range(0, 5)
                .mapToObj(i -> (northFirst
                                ? (y + n[3 * i + 1]) + " " + (x + n[3 * i])
                                : (x + n[3 * i]) + " " + (y + n[3 * i + 1]))
                        + " " + n[3 * i + 2])
                .collect(Collectors.joining(" "));
        return "<gml:Polygon gml:id='p" + face + "'><gml:exterior><gml:LinearRing><gml:posList>" + positions
                + "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>";
    }

    private static String members(IntFunction<String> member) {
        return IntStream.range(0, 6).mapToObj(member).collect(Collectors.joining());
    }

    private static String inline(double x, double y, boolean northFirst) {
        return members(i -> "<gml:surfaceMember>" + polygon(i, x, y, northFirst) + "</gml:surfaceMember>");
    }

    private static String solid(String system, String members) {
        return "<b:lod2Solid><gml:Solid srsName='" + system + "'><gml:exterior><gml:CompositeSurface>" + members
                + "</gml:CompositeSurface></gml:exterior></gml:Solid></b:lod2Solid>";
    }

    private static String city(String... buildings) {
        return "<CityModel xmlns='http://www.opengis.net/citygml/2.0' xmlns:b='http://www.opengis.net/citygml/building/2.0'"
                + " xmlns:gml='http://www.opengis.net/gml' xmlns:xlink='http://www.w3.org/1999/xlink'>\n"
                + IntStream.range(0, buildings.length)
                        .mapToObj(i -> "<cityObjectMember><b:Building gml:id='b" + i + "'><gml:name>Süd</gml:name>"
                                + buildings[i] + "</b:Building></cityObjectMember>\n")
                        .collect(Collectors.joining())
                + "</CityModel>";
    }

    private Path exported(Path source, String crs, String name) {
        try (ModelFiles models = ModelFiles.open(List.of(source), crs)) {
            Path file = folder.resolve(name);
            try (OutputStream out = Files.newOutputStream(file);
                    ModelWriter writer = ExportFormat.of(file).open(out, models.system(), models.near())) {
                models.read(writer::write);
                writer.finish();
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Both orders of these coordinates lie in Poland. */
    @Test
    void anExportFollowsItsSystemsAxesAndAnEarlierOneStillReads() throws IOException {
        String earlier = city(solid("urn:ogc:def:crs:EPSG::2180", inline(520_000, 480_000, false)))
                .replace("gml:id='p", "gml:id='rl1-")
                .replace('\'', '"');
        Path export = exported(Files.writeString(folder.resolve("earlier.gml"), earlier), null, "now.gml");
        assertThat(export).content().contains("<gml:lowerCorner>480000.0 520000.0", "<gml:Solid srsName=");
        try (ModelFiles models = ModelFiles.open(List.of(export), null)) {
            assertThat(models.readAll().get(0).bounds().minX()).isEqualTo(520_000);
        }
    }

    @Test
    void ellipsoidalHeightsOutlastExportsAndAreConvertedForACityAtSeaLevel() throws IOException {
        Path source = Files.writeString(
                folder.resolve("in.gml"), city(solid("EPSG:32631", inline(593_000, 5_763_000, false))));
        Path export = exported(exported(source, "EPSG:32631+4979", "out.gml"), null, "out.city.json");
        try (ModelFiles alone = ModelFiles.open(List.of(export), null);
                ModelFiles joined = new ModelFiles(List.of(export), null, CoordinateSystem.parse("EPSG:7415"))) {
            assertThat(alone.system().hasEllipsoidalHeights()).isTrue();
            assertThat(joined.readAll().get(0).bounds().minZ()).isBetween(-44.0, -43.0);
        }
    }

    private static final String PLAIN = city(solid("urn:adv:crs:ETRS89_UTM32", inline(458_000, 5_438_000, false)));
    private static final String LINKS = members(i -> "<gml:surfaceMember xlink:href='#p" + i + "'/>");

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<Building> read(Path... files) {
        try (ModelFiles models = ModelFiles.open(List.of(files), null)) {
            return models.readAll();
        }
    }

    private static void assertIsTheCube(Building building, double x, double y) {
        assertThat(building.bounds()).isEqualTo(new Bounds(x, y, 0, x + 6, y + 8, 5));
        assertThat(building.visibleSurfaces()).hasSize(6);
        assertThat(building.parts().get(0).finest().volume()).isCloseTo(240, within(1e-6));
        assertThat(building.attributes()).containsExactly(entry("name", "Süd"));
    }

    @Test
    void anyEncodingOrPackingGivesTheSameBuilding() throws IOException {
        Path gzipped = folder.resolve("a.gml.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzipped))) {
            out.write(PLAIN.getBytes(StandardCharsets.UTF_8));
        }
        Path zipped = folder.resolve("a.ZIP");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zipped), Charset.forName("IBM437"))) {
            for (String name : List.of("Blätter/Süd.xml", "__MACOSX/Süd.xml", "readme.txt")) {
                out.putNextEntry(new ZipEntry(name));
                out.write((name.startsWith("B") ? PLAIN : "x").getBytes(StandardCharsets.UTF_8));
            }
        }
        for (Path file : List.of(
                gzipped,
                zipped,
                file("bom", "\uFEFF" + PLAIN.replace("\n", "\r\n")),
                file("blank.gml", "\n <?xml version='1.0'?>" + PLAIN),
                Files.writeString(folder.resolve("wide.gml"), PLAIN, StandardCharsets.UTF_16),
                Files.writeString(
                        folder.resolve("latin.gml"),
                        "<?xml version='1.0' encoding='ISO-8859-1'?>" + PLAIN,
                        StandardCharsets.ISO_8859_1))) {
            assertThat(read(file))
                    .as("%s", file)
                    .singleElement()
                    .satisfies(building -> assertIsTheCube(building, 458_000, 5_438_000));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void py3dtilers150ViennaLandsOnOneSpotWhicheverAxisComesFirst(boolean northFirst) throws IOException {
        assertIsTheCube(
                read(file("wien.gml", city(solid("EPSG:31256", inline(2_000, 341_000, northFirst)))))
                        .get(0),
                2_000,
                341_000);
    }

    @Test
    void aSystemThatCannotHoldTheModelIsRefused() throws IOException {
        Path file = file("local.gml", city(solid("EPSG:3946", inline(100, 100, false))));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("outside the area of EPSG:3946");
    }

    @Test
    void citydb223AndCitygmlTools7LinksLeadForwardIntoInstallationsAndIntoOtherBuildings() throws IOException {
        String lender = "<b:outerBuildingInstallation><b:BuildingInstallation><b:lod2Geometry><gml:MultiSurface>"
                + inline(458_000, 5_438_000, false)
                + "</gml:MultiSurface></b:lod2Geometry></b:BuildingInstallation></b:outerBuildingInstallation>";
        assertThat(read(file("links.gml", city(solid("EPSG:25832", LINKS), solid("EPSG:25832", LINKS) + lender))))
                .hasSize(2)
                .allSatisfy(building -> assertIsTheCube(building, 458_000, 5_438_000));
    }

    @Test
    void importerExporter201ALinkToNothingIsListedAndTheRestIsKept() throws IOException {
        Path file = file(
                "open.gml",
                PLAIN.replace(
                        "</gml:CompositeSurface>", "<gml:surfaceMember xlink:href='#gone'/></gml:CompositeSurface>"));
        try (ModelFiles models = ModelFiles.open(List.of(file), null)) {
            assertThat(models.readAll().get(0).visibleSurfaces()).hasSize(6);
            assertThat(models.defects()).singleElement().asString().contains("b0", "#gone");
        }
    }

    @Test
    void citygmlTools27CornersThatRoundingJoinsCountOnce() throws IOException {
        String text = PLAIN.replaceFirst("458000.0 5438008.0 0.0", "$0 458000.0003 5438008.0 0.0");
        assertThat(Defect.of(read(file("close.gml", text)).get(0))).isEmpty();
    }

    @Test
    void aBuildingOnTwoSheetsCountsOnceAndANamesakeGetsASuffix() throws IOException {
        assertThat(read(file("1.gml", PLAIN), file("2.gml", PLAIN), file("3.gml", PLAIN.replace("4580", "4590"))))
                .map(Building::id)
                .containsExactly("b0", "b0-2");
    }

    @Test
    void aCutOffFileIsRefusedAndLeavesNoOutput() throws IOException {
        Path file = file("cut.gml", PLAIN.substring(0, PLAIN.indexOf("</gml:Solid>")));
        Path output = folder.resolve("out.city.json");
        assertThatThrownBy(() -> Conversion.run(
                        List.of(file), List.of(), List.of(), null, Export.of(output), output, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut.gml: it is cut off in line 2");
        assertThat(output).doesNotExist();
    }

    @Test
    void aModelReachesNoOtherFile() throws IOException {
        Path secret = Files.write(folder.resolve("private.jpg"), new byte[] {-1, -40, -1, 0});
        Path file = file(
                "entity.gml",
                "<!DOCTYPE c [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>" + PLAIN.replace("Süd", "&e;"));
        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContaining("XML is damaged");

        ModelImages images = new ModelImages();
        Path model = Files.createDirectory(folder.resolve("model")).resolve("a.gml");
        assertThat(images.find(images.name(model, "../private.jpg"))).isEmpty();
        assertThat(images.find(images.name(model, secret.toString()))).isEmpty();
        assertThat(images.find(images.name(file, "C:\\work\\PRIVATE.JPG"))).contains(secret);
    }

    @Test
    void oddIdsAndAttributesSurviveCityGml() throws IOException {
        Building cube = read(file("a.gml", PLAIN)).get(0);
        Map<String, Object> attributes = new LinkedHashMap<>(Map.of(
                "flag",
                true,
                "long",
                1L << 40,
                "list",
                List.of(1, "a"),
                "blank",
                " ",
                "<b>",
                "a\u0001&\n",
                "function",
                7));
        attributes.put("none", null);
        Building odd = new Building("0503 {x}", attributes, cube.parts(), null);
        for (ExportFormat format : List.of(ExportFormat.CITYGML, ExportFormat.CITYGML3)) {
            RoundTrip.check(List.of(odd), CoordinateSystem.parse("EPSG:25832"), Images.NONE, format, folder);
        }
    }
}
