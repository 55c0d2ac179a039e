package org.ridgeline.pipeline.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.CityBuilder;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.Reconstruction;
import org.ridgeline.pipeline.buildings.SurfacePoints;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.models.ModelFiles;

class MeshingTest {
    private static final double WEST = 500_000;
    private static final double SOUTH = 5_700_000;
    private static final Grid GRID = new Grid(WEST, SOUTH + 40, 0.5, 0.5, 300, 80);
    private static final SurfaceMesh.Options OPTIONS = new SurfaceMesh.Options(null, 0.5, true, 2);

    private Path folder;

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    /** On ground at 50 m: a gabled house of 20 by 10 m with its ridge at 60 m, and a flat one that is 6 m high. */
    private static double street(double x, double y) {
        boolean row = y > 15 && y < 25;
        return row && x > 10 && x < 30 ? 60 - 0.75 * Math.abs(y - 20) : row && x > 55 && x < 75 ? 56 : 50;
    }

    private Path tiff(String name, Grid grid, String crs, DoubleBinaryOperator height) {
        float[] values = new float[grid.columns() * grid.rows()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) height.applyAsDouble(grid.x(i % grid.columns()), grid.y(i / grid.columns()));
        }
        WholeFile.write(
                folder.resolve(name), out -> GeoTiffWriter.write(grid, values, CoordinateSystem.parse(crs), out));
        return folder.resolve(name);
    }

    private Path tiff(String name, Grid grid) {
        return tiff(name, grid, "EPSG:25832", (x, y) -> street(x - WEST, y - SOUTH));
    }

    /** Red where the gabled house is, and green elsewhere. */
    private Path orthophoto(String name) throws IOException {
        BufferedImage image = new BufferedImage(600, 160, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 600 * 160; i++) {
            int row = i / 600;
            image.setRGB(i % 600, row, street(i % 600 / 4.0, 40 - row / 4.0) > 56 ? 0xFF0000 : 0x00FF00);
        }
        ImageIO.write(image, "tiff", folder.resolve(name + ".tif").toFile());
        Files.writeString(folder.resolve(name + ".tfw"), "0.25\n0\n0\n-0.25\n500000.125\n5700039.875\n");
        return folder.resolve(name + ".tif");
    }

    private Meshing.Result run(Path raster, String output, Path... photos) {
        return Meshing.run(List.of(raster), List.of(photos), OPTIONS, folder.resolve(output), Progress.NONE);
    }

    private List<String> lines(String file, String start) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.startsWith(start))
                .toList();
    }

    /** Around the vertices that are higher than a level. */
    private Bounds above(String file, double level) throws IOException {
        return lines(file, "v ").stream()
                .map(line -> Bounds.of(Arrays.stream(line.substring(2).split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray()))
                .filter(vertex -> vertex.minZ() > level)
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    @Test
    void sheetsOfBothFormatsGiveTheMeshOfTheWhole() throws IOException {
        tiff("sheets/b.tif", new Grid(WEST, SOUTH + 40, 0.5, 0.5, 45, 80));
        StringBuilder text =
                new StringBuilder("ncols 260\nnrows 80\nxllcorner 500020\nyllcorner 5700000\ncellsize 0.5\n");
        for (int i = 0; i < 260 * 80; i++) {
            text.append(street(GRID.x(40 + i % 260) - WEST, GRID.y(i / 260) - SOUTH))
                    .append(' ');
        }
        Files.writeString(folder.resolve("sheets/a.asc"), text);

        assertThat(run(tiff("whole.tif", GRID), "whole.obj").objects()).isEqualTo(2);
        assertThat(run(folder.resolve("sheets"), "mosaic.obj").cells()).isEqualTo(300 * 80);
        assertThat(lines("mosaic.obj", "v ")).isEqualTo(lines("whole.obj", "v "));
        assertThat(lines("whole.obj", "o "))
                .filteredOn(line -> line.startsWith("o object-"))
                .hasSize(2);
        assertThat(above("whole.obj", 55).minX()).isCloseTo(WEST + 10, within(0.15));
        assertThat(above("whole.obj", 55).maxZ()).isCloseTo(60, within(0.15));
    }

    @Test
    void feetAndDegreesBecomeMetres() throws IOException {
        double foot = CoordinateSystem.US_SURVEY_FOOT;
        Path feet = tiff(
                "feet.tif",
                new Grid(1e6, 200_130, 2, 2, 150, 65),
                "EPSG:2263",
                (x, y) -> street((x - 1e6) * foot, (y - 200_000) * foot) / foot);
        CoordinateSystem utm = CoordinateSystem.parse("EPSG:32632");
        double[] corner = utm.toWgs84(WEST, SOUTH + 40);
        Path degrees = tiff("degrees.tif", new Grid(corner[0], corner[1], 5e-6, 5e-6, 260, 72), "EPSG:4326", (x, y) -> {
            double[] place = utm.fromWgs84(x, y);
            return street(place[0] - WEST, place[1] - SOUTH);
        });
        for (Path raster : List.of(feet, degrees)) {
            Meshing.Result result = run(raster, "out.obj");
            assertThat(result.system().unit()).isEqualTo(1);
            assertThat(result.notes().get(0)).asString().contains("was converted");
            assertThat(above("out.obj", 55).maxZ()).isCloseTo(60, within(0.4));
            assertThat(above("out.obj", 55).envelope().getWidth()).isCloseTo(65, within(1.0));
        }
        assertThat(above("out.obj", 55).minX()).isCloseTo(WEST + 10, within(0.6));
    }

    @Test
    void theOrthophotoLiesOnTheMeshAndOnEveryLevelOfItsTiles() throws IOException {
        Path raster = tiff("dsm.tif", GRID);
        Path photo = orthophoto("photo");
        run(raster, "city.obj", photo);
        BufferedImage texture =
                ImageIO.read(folder.resolve("city-textures/photo_0_0_0.jpg").toFile());
        List<String> vertices = lines("city.obj", "v ");
        List<String> places = lines("city.obj", "vt ");
        int checked = 0;
        for (String face : lines("city.obj", "f ")) {
            double[] mean = new double[3];
            double lowest = 100;
            for (String corner : face.substring(2).split(" ", -1)) {
                String[] numbers = corner.split("/", -1);
                String[] uv = places.get(Integer.parseInt(numbers[1]) - 1).split(" ", -1);
                double z = Double.parseDouble(
                        vertices.get(Integer.parseInt(numbers[0]) - 1).split(" ", -1)[3]);
                mean[0] += Double.parseDouble(uv[1]) / 3;
                mean[1] += Double.parseDouble(uv[2]) / 3;
                mean[2] += z / 3;
                lowest = Math.min(lowest, z);
            }
            if (lowest > 55 && mean[2] > 57) {
                Color colour = new Color(texture.getRGB(
                        (int) (mean[0] * texture.getWidth()), (int) ((1 - mean[1]) * texture.getHeight())));
                checked += colour.getRed() > 200 && colour.getGreen() < 60 ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThanOrEqualTo(4);

        run(raster, "tiles", photo);
        List<String> tiles = Pattern.compile("\"uri\":\"([^\"]+)\"")
                .matcher(Files.readString(folder.resolve("tiles/tileset.json")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(tiles)
                .containsExactly("ridgeline-tiles/1_0_0.glb", "ridgeline-tiles/0_0_0.glb", "ridgeline-tiles/0_1_0.glb");
        for (String tile : tiles) {
            assertThat(folder.resolve("tiles").resolve(tile))
                    .content(StandardCharsets.ISO_8859_1)
                    .contains("image/jpeg", "EXT_mesh_features");
        }
    }

    @Test
    void whatIsNoHeightRasterIsRefusedByNameAndNothingIsWritten() throws IOException {
        byte[] whole = Files.readAllBytes(tiff("dsm.tif", GRID));
        ImageIO.write(
                new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("a.png").toFile());
        ImageIO.write(
                new BufferedImage(9, 9, BufferedImage.TYPE_BYTE_GRAY),
                "tiff",
                folder.resolve("grey.tif").toFile());
        refused(orthophoto("photo"), "photo.tif: it is a colour image, not a height raster");
        refused(folder.resolve("a.png"), "a.png: it is a plain image");
        refused(folder.resolve("grey.tif"), "does not say where it lies");
        Files.copy(folder.resolve("photo.tfw"), folder.resolve("grey.tfw"));
        refused(folder.resolve("grey.tif"), "8-bit image");
        refused(Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, whole.length / 2)), "ends before its data");
        refused(tiff("void.tif", GRID, "EPSG:25832", (x, y) -> Double.NaN), "no cell has a height");
        refused(tiff("counts.tif", GRID, "EPSG:25832", (x, y) -> 40_000), "its values are no heights");
        assertThatThrownBy(() -> run(folder.resolve("dsm.tif"), "out.obj", folder.resolve("dsm.tif")))
                .hasMessageContaining("it is no orthophoto");
    }

    private void refused(Path raster, String message) {
        assertThatThrownBy(() -> run(raster, "out.obj"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(folder.resolve("out.obj")).doesNotExist();
    }

    @Test
    void aDeliveredRasterBecomesObjectsOnItsOwnGround() throws IOException {
        tiff("heights.tif", GRID);
        tiff("dtm.tif", GRID, "EPSG:25832", (x, y) -> 50);
        orthophoto("photo");
        List<Building> objects = new ArrayList<>();
        try (Delivery delivery = Delivery.open(List.of(folder), null)) {
            assertThat(delivery.inspect().files())
                    .extracting(InputFile::kind)
                    .containsExactly(InputFile.Kind.SURFACE, InputFile.Kind.ORTHOPHOTO, InputFile.Kind.TERRAIN);
            City city = delivery.build(BuildOptions.of(null, null, 2), LayerWriters.of(objects::add), Progress.NONE);
            assertThat(city.terrain().heightAt(WEST + 20, SOUTH + 20)).isCloseTo(50, within(0.1));
        }
        assertThat(objects)
                .extracting(object -> Measures.of(object).volume())
                .satisfiesExactly(
                        gabled -> assertThat(gabled).isCloseTo(200 * 8.125, within(50.0)),
                        flat -> assertThat(flat).isCloseTo(200 * 6, within(50.0)));
    }

    @Test
    void aRasterStandsInForPoints() {
        List<Building> buildings = new ArrayList<>();
        SurfacePoints.inPlaceOfRasters(
                List.of(tiff("dsm.tif", GRID)),
                null,
                null,
                Progress.NONE,
                points -> CityBuilder.build(
                        points, BuildOptions.of(null, null, 2), LayerWriters.of(buildings::add), Progress.NONE));
        assertThat(buildings)
                .extracting(building ->
                        Objects.requireNonNull(building.assessment()).roofType())
                .containsExactlyInAnyOrder(RoofType.GABLE, RoofType.FLAT);
        assertThat(buildings)
                .allMatch(building -> building.parts().get(0).finest().solid());
    }

    @Test
    void aTerrainBesideTheSurfaceIsNoSheetAndNeedNotCoverIt() throws IOException {
        DoubleBinaryOperator hill = (x, y) -> 0.1 * Math.max(0, x - WEST - 80);
        Path surface = tiff(
                "both/dom/1.tif", GRID, "EPSG:25832", (x, y) -> street(x - WEST, y - SOUTH) + hill.applyAsDouble(x, y));
        Path terrain = tiff("both/dgm/1.tif", new Grid(WEST, SOUTH + 40, 1, 1, 40, 40), "EPSG:25832", (x, y) -> 50);
        assertThat(run(folder.resolve("both"), "folders.glb").objects()).isEqualTo(2);

        List<Path> named = List.of(
                Files.copy(terrain, folder.resolve("dgm1.tif")), Files.copy(surface, folder.resolve("dom1.tif")));
        assertThat(Meshing.run(named, List.of(), OPTIONS, folder.resolve("named.obj"), Progress.NONE)
                        .objects())
                .isEqualTo(2);
    }

    @Test
    void heightsThatTheUserGivesInFeetAreConvertedOnceOnTheWayToSolids() {
        Path raster = tiff(
                "dsm.tif", GRID, "EPSG:26910", (x, y) -> street(x - WEST, y - SOUTH) / CoordinateSystem.US_SURVEY_FOOT);
        Path model = folder.resolve("solids.city.jsonl");
        String crs = "EPSG:26910+6360";
        SurfacePoints.inPlaceOfRasters(
                List.of(raster),
                null,
                crs,
                Progress.NONE,
                points -> Reconstruction.toFile(points, null, BuildOptions.of(crs, null, 2), model, Progress.NONE));

        try (ModelFiles files = ModelFiles.open(List.of(model), null)) {
            assertThat(files.readAll())
                    .extracting(house -> Math.round(house.bounds().maxZ()))
                    .containsExactlyInAnyOrder(60L, 56L);
        }
    }
}
