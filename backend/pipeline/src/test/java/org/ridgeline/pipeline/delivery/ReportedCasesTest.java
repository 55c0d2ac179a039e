package org.ridgeline.pipeline.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.pipeline.buildings.Hamlet.CRS;
import static org.ridgeline.pipeline.buildings.Hamlet.X;
import static org.ridgeline.pipeline.buildings.Hamlet.Y;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.PointLoader;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.tiles.StaticTiles;

/**
 * Faults that were reported of other programs. Each test's name begins with the project and the number of the report.
 *
 * <p>Others stand beside their fixtures, and are named likewise: py3dtilers 150, 3dcitydb 223, citygml-tools 7 and 27,
 * importer-exporter 201, 3dfier 97, 3dbag-viewer 88, entwine 305, roofer 134, ifc-lite 1376 and 1411, PDAL 893 and 3348,
 * City3D 15, 53 and 55, meshoptimizer 583, pg2b3dm 84, UMEP 161 and 306, astro-simulations 1814, and Cesium 9641.
 *
 * <p>Cesium 9924, on drawn shadows that change with the zoom, does not apply: no stated hour comes from the drawing, and
 * no analysis knows the camera.
 */
class ReportedCasesTest {
    private static final String CUBE = """
            {'type':'Solid','lod':'%s','boundaries':[[[[0,3,2,1]],[[4,5,6,7]],[[0,1,5,4]],[[1,2,6,5]],[[2,3,7,6]],[[3,0,4,7]]]]}""";

    @TempDir
    Path folder;

    private Hamlet hamlet() {
        return new Hamlet(folder);
    }

    private Path sparse() {
        return hamlet().points("a.las", CRS, 1, i -> i % 3 == 0);
    }

    /** The same points in another layout, whose records are edited one by one. */
    private Path rewritten(int format, int length, Consumer<ByteBuffer> edit) throws IOException {
        ByteBuffer old = ByteBuffer.wrap(Files.readAllBytes(sparse())).order(ByteOrder.LITTLE_ENDIAN);
        int start = old.getInt(96);
        ByteBuffer made = ByteBuffer.allocate(start + 4000 * length).order(ByteOrder.LITTLE_ENDIAN);
        made.put(0, old, 0, start).put(104, (byte) format).putShort(105, (short) length);
        for (int i = 0; i < 4000; i++) {
            edit.accept(made.slice(start + i * length, length).put(0, old, start + i * 30, Math.min(30, length)));
        }
        return Files.write(folder.resolve("b.las"), made.array());
    }

    private static List<List<Double>> points(Path file) {
        List<List<Double>> points = new ArrayList<>();
        LasFile.open(file)
                .read((x, y, z, pointClass, number, count) -> points.add(List.of(x, y, z, (double) pointClass)));
        return points;
    }

    private Path cityGml(String system, double x, double y) {
        return hamlet().text("a.gml", String.format(Locale.ROOT, """
                <CityModel xmlns='http://www.opengis.net/citygml/2.0' xmlns:b='http://www.opengis.net/citygml/building/2.0'
                xmlns:g='http://www.opengis.net/gml'><cityObjectMember><b:Building><b:lod2MultiSurface><g:MultiSurface srsName='%s'>
                <g:surfaceMember><g:Polygon><g:exterior><g:LinearRing><g:posList>%2$f %3$f 9 %4$f %3$f 9 %2$f %5$f 9 %2$f %3$f 9</g:posList>
                </g:LinearRing></g:exterior></g:Polygon></g:surfaceMember></g:MultiSurface></b:lod2MultiSurface></b:Building>
                </cityObjectMember></CityModel>""", system, x, y, x + 9, y + 9));
    }

    private static void assertLiesAt(Path model, String code, double longitude, double latitude) {
        try (ModelFiles files = ModelFiles.open(List.of(model), null)) {
            assertThat(files.system().code()).isEqualTo(code);
            assertThat(files.system()
                            .toWgs84(files.near().centreX(), files.near().centreY()))
                    .containsExactly(new double[] {longitude, latitude}, within(0.02));
        }
    }

    /** Objects on the corners of a cube of 10 m. */
    private Path cityJson(String objects) {
        return hamlet().text("a.city.json", ("""
                {'type':'CityJSON','version':'2.0','transform':{'scale':[10,10,10],'translate':[85000,447000,0]},
                'metadata':{'referenceSystem':'EPSG:7415'},
                'vertices':[[0,0,0],[1,0,0],[1,1,0],[0,1,0],[0,0,1],[1,0,1],[1,1,1],[0,1,1]],'CityObjects':{""" + objects + "}}").replace('\'', '"'));
    }

    private static List<Building> buildings(Path model) {
        try (ModelFiles files = ModelFiles.open(List.of(model), null)) {
            return files.readAll();
        }
    }

    @Test
    void py3dtilers181ACompoundUrnIsSplit() {
        assertLiesAt(
                cityGml("urn:ogc:def:crs,crs:EPSG::3948,crs:EPSG::5720", 1_352_000, 7_222_500),
                "EPSG:3948+5720",
                -1.68,
                48.11);
    }

    @Test
    void citygmlTools16AdvNamesAreKnownAndOthersQuoted() {
        assertLiesAt(
                cityGml("urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH", 356_600, 5_645_200), "EPSG:25832+7837", 6.96, 50.94);
        assertThatThrownBy(() -> buildings(cityGml("urn:adv:crs:Nowhere", 1, 2)))
                .hasMessageContaining("'urn:adv:crs:Nowhere'");
    }

    @Test
    void libcitygml53TheSystemMayStandOnTheGeometryAlone() {
        assertLiesAt(cityGml("EPSG:28992", 155_000, 463_000), "EPSG:28992", 5.387, 52.155);
    }

    @Test
    void pdal4814HeightsInFeetAreConvertedUnderAPlanInMetres() {
        Path file = hamlet().points("a.las", Hamlet.UNNAMED, 1, i -> i == 0);
        Inputs inputs = new Inputs(List.of(file), null);
        double[] height = {0};
        PointLoader.placing(
                        new Systems(inputs, "EPSG:5070+6360", new ArrayList<>()),
                        inputs.points.get(0),
                        (x, y, z, pointClass, number, count) -> height[0] = z)
                .accept(X, Y, 100, 2, 1, 1);
        assertThat(height[0]).isCloseTo(30.48006, within(1e-5));
    }

    @Test
    void cjio84AnExtentComesFromTheVertices() {
        Path model = cityJson("'a':{'type':'Building','geographicalExtent':[4,52,0,5,53,1],'geometry':["
                + String.format(CUBE, 1) + "]}");
        Path output = folder.resolve("out.city.json");
        Conversion.run(List.of(model), List.of(), List.of(), null, Export.of(output), output, Progress.NONE);
        assertThat(JsonText.at(JsonText.read(output), "CityObjects", "a", "geographicalExtent"))
                .isNull();
        assertThat(buildings(output).get(0).bounds()).isEqualTo(new Bounds(85_000, 447_000, 0, 85_010, 447_010, 10));
    }

    @Test
    void laszip4j175CompressedColourWithInfraredIsReadToTheEnd() {
        Path file = TestData.path("formats/las/fullwave.laz");
        assertThat(points(file)).hasSize(10_750);
    }

    @Test
    void tinfour90Formats1And6GiveTheSameGround() throws IOException {
        Path legacy = rewritten(
                1,
                28,
                record -> record.put(14, (byte) 0b1001).put(15, record.get(16)).put(16, (byte) 0));
        assertThat(points(legacy)).isEqualTo(points(sparse())).anyMatch(point -> point.get(3) == PointClass.GROUND);
    }

    @Test
    void las12TheOldCountMayBeZero() throws IOException {
        assertThat(ByteBuffer.wrap(Files.readAllBytes(sparse())).getInt(107)).isZero();
        assertThat(points(sparse())).hasSize(4000);
    }

    @Test
    void laspy157SurplusBytesOfARecordAreSkipped() throws IOException {
        assertThat(points(rewritten(6, 34, record -> record.putInt(30, -1)))).isEqualTo(points(sparse()));
    }

    @Test
    void pdal2634PointsWithoutReturnNumbersOrClassesHaveAGround() throws IOException {
        Hamlet.Built built = Hamlet.build(
                rewritten(6, 30, record -> record.put(14, (byte) 0).put(16, (byte) 0)), hamlet().footprints());
        assertThat(built.city().terrain().heightAt(X + 5, Y + 5)).isCloseTo(30, within(0.1));
        assertThat(built.buildings().get(0).bounds().maxZ()).isCloseTo(38, within(0.1));
    }

    @Test
    void pdal2106PointsInDegreesAreProjectedFirst() {
        CoordinateSystem system = CoordinateSystem.parse(CRS);
        Path degrees = hamlet().text(
                        "a.xyz",
                        points(sparse()).stream()
                                .map(point -> {
                                    double[] place = system.toWgs84(point.get(0), point.get(1));
                                    return place[0] + " " + place[1] + " " + point.get(2) + "\n";
                                })
                                .collect(Collectors.joining()));
        Hamlet.Built built = Hamlet.build(BuildOptions.of("EPSG:4269", null, 2), degrees, hamlet().footprints());
        assertThat(built.city().crs().code()).isEqualTo("EPSG:32618");
        assertThat(built.buildings().get(0).parts().get(0).finest().volume()).isCloseTo(800, within(10.0));
    }

    @Test
    void pg2b3dm210AMultiPolygonInDegreesKeepsItsPartsAndYards() {
        CoordinateSystem system = CoordinateSystem.parse(CRS);
        String parts = IntStream.of(0, 20)
                .mapToObj(east -> IntStream.of(5, 2)
                        .mapToObj(half -> IntStream.of(0, 1, 3, 2, 0)
                                .mapToObj(corner -> {
                                    double[] place = system.toWgs84(
                                            X + east + 5 + half * (corner % 2 * 2 - 1),
                                            Y + 5 + half * (corner < 2 ? -1 : 1));
                                    return List.of(place[0], place[1], 12);
                                })
                                .toList())
                        .toList())
                .toList()
                .toString();
        Path footprints =
                hamlet().footprints(null, "{'id':'a','geometry':{'type':'MultiPolygon','coordinates':" + parts + "}}");
        Hamlet.Built built = Hamlet.build(sparse(), footprints);
        assertThat(built.ids()).containsExactly("a");
        assertThat(built.buildings().get(0).parts())
                .hasSize(2)
                .allSatisfy(part -> assertThat(part.finest().volume()).isCloseTo(84 * 8, within(10.0)));
    }

    @Test
    void roofer133ABuildingDoesNotDependOnItsNeighboursFootprints() {
        Building among =
                Hamlet.build(sparse(), hamlet().footprints()).buildings().get(1);
        Building alone = Hamlet.build(sparse(), hamlet().footprints(CRS, Hamlet.house(1, "'id':'b'")))
                .buildings()
                .get(0);
        assertThat(alone.attributes()).isEqualTo(among.attributes());
        assertThat(alone.visibleSurfaces().stream().flatMap(surface -> surface.rings().stream()))
                .containsExactlyElementsOf(among.visibleSurfaces().stream()
                        .flatMap(surface -> surface.rings().stream())
                        .toList());
    }

    @Test
    void tyler44AParentWithoutGeometryHasItsParts() {
        assertThat(buildings(cityJson("'a':{'type':'Building','attributes':{'use':'school'},'children':['b']},"
                        + "'b':{'type':'BuildingPart','parents':['a'],'geometry':[" + String.format(CUBE, 2) + "]}")))
                .singleElement()
                .satisfies(building -> {
                    assertThat(building.attributes()).containsEntry("use", "school");
                    assertThat(building.visibleSurfaces()).hasSize(6);
                });
    }

    @Test
    void val3dity133OneLevelOfDetailCounts() {
        Building both = buildings(cityJson("'a':{'type':'Building','geometry':[" + String.format(CUBE, 1) + ","
                        + String.format(CUBE, 2) + "]}"))
                .get(0);
        assertThat(both.lods()).hasSize(2);
        assertThat(both.visibleSurfaces()).hasSize(6);
    }

    @Test
    void tyler39EveryListedTileExists() throws IOException {
        Path model =
                cityJson("'a':{'type':'Building','geometry':[" + String.format(CUBE, 1) + "]},'b':{'type':'Building'}");
        Path tiles = folder.resolve("tiles");
        try (BuildingSpool spool = new BuildingSpool(folder)) {
            buildings(model).forEach(spool::add);
            StaticTiles.write(CityModel.of(CoordinateSystem.parse("EPSG:7415"), spool), tiles, 1, Progress.NONE);
        }
        assertThat(Pattern.compile("\"uri\"\\s*:\\s*\"([^\"?]+)")
                        .matcher(Files.readString(tiles.resolve("tileset.json")))
                        .results())
                .isNotEmpty()
                .allSatisfy(uri -> assertThat(tiles.resolve(uri.group(1))).isNotEmptyFile());
    }

    @Test
    void umep118TheSunFollowsFromTheSystem() {
        Observer delft = Observer.at(CoordinateSystem.parse("EPSG:28992"), 85_000, 447_000);
        // Of the sun's centre, without refraction, 16.5 hours.
        assertThat(delft.day(LocalDate.of(2025, 6, 25), 0, 1).size() / 60.0).isBetween(16.4, 16.8);
    }
}
