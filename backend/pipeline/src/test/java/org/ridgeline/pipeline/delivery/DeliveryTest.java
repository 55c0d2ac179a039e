package org.ridgeline.pipeline.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.formats.terrain.HeightGrid;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.ExportArea;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.models.Defect;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.terrain.SheetArea;

/** Terrain files, other footprint formats, and the exports that are no city model. */
class DeliveryTest {
    @TempDir
    Path folder;

    private static City build(List<Building> buildings, Path... files) {
        try (Delivery delivery = Delivery.open(List.of(files), null)) {
            return delivery.build(BuildOptions.of(null, null, 1), LayerWriters.of(buildings::add), Progress.NONE);
        }
    }

    private static Path model(String name) {
        return TestData.path("citymodels/" + name);
    }

    private Path convert(String source, String name, String area, boolean withTerrain) {
        Path output = folder.resolve(name);
        Conversion.run(
                List.of(model(source)),
                List.of(),
                List.of(),
                "EPSG:28992",
                Export.of(
                        output,
                        null,
                        area == null ? null : ExportArea.parse(area, "--area"),
                        Export.FINEST,
                        withTerrain),
                output,
                Progress.NONE);
        return output;
    }

    private Path cityJson(String objects) throws IOException {
        String text = "{'type':'CityJSON','version':'2.0','metadata':{'referenceSystem':'EPSG:25833'},'CityObjects':{"
                + objects + "},'vertices':[[390000,5819000,30],[390010,5819000,30],[390010,5819010,35],[0,0,30]]}";
        return Files.writeString(folder.resolve("model.city.json"), text.replace('\'', '"'));
    }

    private static String faces(String boundaries) {
        return "'geometry':[{'type':'MultiSurface','lod':'2','boundaries':" + boundaries + "}]";
    }

    @Test
    void aFaultStaysWithItsBuildingWhenPartsAreListedApart() throws IOException {
        Path file = cityJson("'p':{'type':'BuildingPart','parents':['bad']," + faces("[[[0,1,2]],[[0,1,99]]]") + "},"
                + "'sound':{'type':'Building'," + faces("[[[0,1,2]]]")
                + "},'bad':{'type':'Building','children':['p']}");
        try (ModelFiles models = ModelFiles.open(List.of(file), null)) {
            assertThat(models.readAll()).hasSize(2);
            assertThat(models.defects()).extracting(Defect::building).containsExactly("bad");
        }
    }

    @Test
    void bagViewer88AStrayVertexIsListedAndDoesNotStretchTheTerrain() throws IOException {
        Path file = cityJson("'sound':{'type':'Building'," + faces("[[[0,1,2]]]") + "},'stray':{'type':'Building',"
                + faces("[[[1,2,3]]]") + "}");
        assertThat(build(new ArrayList<>(), file).terrain().bounds().longestSide())
                .isLessThan(200);
        try (ModelFiles models = ModelFiles.open(List.of(file), null)) {
            assertThat(models.readAll()).hasSize(2);
            assertThat(models.defects())
                    .map(defect -> defect.building() + ": " + defect.fault())
                    .containsExactly("stray: it measures 5819 km, so a vertex is probably astray");
        }
    }

    @Test
    void addedSheetsLeaveTheGroundBetweenThemAndItsCellsAlone() {
        Terrain earlier = new GridTerrain(0, 0, 1, 2100, 2100, new float[2100 * 2100]);
        Terrain joined = SheetArea.join(
                earlier,
                Terrain.level(new Envelope(0, 2000, 0, 2000), 7),
                List.of(new Envelope(0, 10, 0, 10), new Envelope(1990, 2000, 0, 10)),
                List.of(new Envelope(60, 70, 0, 10)));
        assertThat(joined.cellSize()).isEqualTo(1);
        assertThat(Stream.of(5, 25, 55, 1000, 1920, 1995).map(x -> joined.heightAt(x, 5)))
                .containsExactly(7.0, 7.0, 0.0, 0.0, 7.0, 7.0);
    }

    @Test
    void threeDfier97WithoutATerrainFileTheBuildingsStandOnTheGround() {
        List<Building> buildings = new ArrayList<>();
        Terrain terrain = build(buildings, model("essen-nrw-lod2.gml")).terrain();
        double[] gaps = buildings.stream()
                .flatMap(building -> building.parts().get(0).finest().surfaces(SurfaceType.GROUND).stream())
                .map(ground -> ground.rings().get(0))
                .mapToDouble(ring -> Math.abs(ring[2] - terrain.heightAt(ring[0], ring[1])))
                .sorted()
                .toArray();
        assertThat(gaps[gaps.length * 9 / 10]).isLessThan(0.3);
    }

    @Test
    void anOfficialGeoTiffIsFollowedCellByCell() {
        Path file = TestData.path("rasters/delft/dtm.tif");
        City city = build(new ArrayList<>(), model("delft-3dfier-lod1.city.json"), file.getParent());
        assertThat(city.notes()).map(Object::toString).contains("The terrain comes from dtm.tif.");
        HeightGrid grid = RasterFile.open(file).orElseThrow();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        grid.read(
                grid.extent(),
                (x, y, z) -> errors.accept(Math.abs(city.terrain().heightAt(x, y) - z)));
        assertThat(errors.getCount()).isGreaterThan(1000);
        assertThat(errors.getMax()).isLessThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%.2f %.2f %.2f\n", "%.1f,%.1f,%.2f\r\n", "  %.0f\t%.0f\t%.2f\n", "%.2f;%.2f;%.2f\r\n"})
    void anXyzGridIsReadHoweverItWasSaved(String line) throws IOException {
        StringBuilder text = new StringBuilder(line.contains("\r") ? "\uFEFFX Y Z\r\n" : "");
        for (int i = 0; i < 400; i++) {
            text.append(String.format(
                    line.contains(";") ? Locale.GERMANY : Locale.ROOT,
                    line,
                    458_840.0 + i % 20 * 5,
                    5_438_310.0 + i / 20 * 5,
                    i == 210 ? -9999 : 111 + i % 20 / 4.0));
        }
        Terrain terrain = build(
                        new ArrayList<>(),
                        model("ogc-building-lod4-v2.gml"),
                        Files.writeString(folder.resolve("dgm5.txt"), text))
                .terrain();
        assertThat(terrain.heightAt(458_882, 5_438_333)).isCloseTo(113.1, within(0.001));
        assertThat(terrain.heightAt(458_890, 5_438_360))
                .as("where the grid has no data")
                .isCloseTo(113.5, within(1.6));
    }

    @Test
    void aTerrainOfAnotherPlaceIsRefused() {
        assertThatThrownBy(() ->
                        build(new ArrayList<>(), model("essen-nrw-lod2.gml"), TestData.path("rasters/delft/dtm.tif")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("dtm.tif: the terrain has no height near the buildings");
    }

    @Test
    void aShapefileAZippedOneAndAGeoPackageHoldTheSameFootprints() throws IOException {
        Path source = TestData.path("formats/footprints");
        Path zipped = folder.resolve("footprints.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zipped))) {
            for (String extension : List.of("shp", "shx", "dbf", "prj")) {
                out.putNextEntry(new ZipEntry("layer/Delft." + extension.toUpperCase(Locale.ROOT)));
                Files.copy(source.resolve("delft." + extension), out);
            }
        }
        List<Footprint> expected = GeoJsonReader.read(TestData.path("lidar/delft/footprints.geojson"))
                .footprints();
        for (Path file : List.of(source.resolve("delft.shp"), zipped, source.resolve("delft.gpkg"))) {
            Inputs inputs = new Inputs(List.of(TestData.path("lidar/delft")), file).usable();
            assertThat(inputs.layers).hasSize(1);
            assertThat(inputs.layers.get(0).system().orElseThrow().horizontalCode())
                    .hasValue(28992);
            assertThat(inputs.layers.get(0).footprints())
                    .hasSameSizeAs(expected)
                    .allSatisfy(footprint -> {
                        assertThat(footprint.attributes()).isNotEmpty();
                        assertThat(expected)
                                .anyMatch(other -> Math.abs(other.outline().getArea()
                                                        - footprint.outline().getArea())
                                                < 0.02
                                        && other.outline()
                                                        .getCentroid()
                                                        .distance(footprint
                                                                .outline()
                                                                .getCentroid())
                                                < 0.01);
                    });
        }
    }

    @Test
    void objDxfAndVrmlHoldTheSameTriangles() throws IOException {
        String source = "fzk-haus/lod2.gml";
        List<String> obj = Files.readAllLines(convert(source, "a.obj", null, false));
        List<double[]> vertices = obj.stream()
                .filter(line -> line.startsWith("v "))
                .map(DeliveryTest::numbers)
                .toList();
        List<Surface> faces = obj.stream()
                .filter(line -> line.startsWith("f "))
                .map(line -> Arrays.stream(numbers(line))
                        .flatMap(index -> Arrays.stream(vertices.get((int) index - 1)))
                        .toArray())
                .map(ring -> new Surface(SurfaceType.WALL, List.of(ring)))
                .toList();
        assertThat(SolidValidator.problem(new Shape(true, faces))).isEmpty();
        assertThat(new Shape(true, faces).volume())
                .as("12 by 10 m under a gable roof")
                .isCloseTo(608.9, within(1.0));
        assertThat(folder.resolve("a.mtl")).content().contains("newmtl roof_");
        assertThat(Files.readAllLines(convert(source, "a.dxf", null, false)))
                .endsWith("EOF")
                .filteredOn("3DFACE"::equals)
                .hasSameSizeAs(faces);
        assertThat(Files.readAllLines(convert(source, "a.wrl", null, false)))
                .startsWith("#VRML V2.0 utf8")
                .filteredOn(line -> line.endsWith(" -1"))
                .hasSameSizeAs(faces);
    }

    @Test
    void anAreaGoesIntoAZipWithItsPictureAndItsTerrain() {
        String source = "rotterdam-textured/rotterdam_subset.city.json";
        Path zipped = convert(source, "part.gml.zip", "90900,435600 91010,435600 90900,435720", true);
        try (ModelFiles models = ModelFiles.open(List.of(zipped), null)) {
            List<Surface> relief = new ArrayList<>();
            List<Building> buildings = new ArrayList<>();
            models.read((building, defect) -> buildings.add(building), relief::addAll, Progress.NONE);
            assertThat(buildings).hasSizeBetween(1, 15);
            assertThat(relief.stream().mapToDouble(Surface::area).sum()).isCloseTo(110 * 120 / 2.0, within(5.0));
            assertThat(buildings.stream().flatMap(building -> building.visibleSurfaces().stream()))
                    .anyMatch(surface -> surface.texture() != null
                            && models.images().find(surface.texture().image()).isPresent());
        }
        assertThatThrownBy(() -> convert(source, "none.glb", "0,0,10,10", false))
                .hasMessageContaining("no building lies in it");
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(" ", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
