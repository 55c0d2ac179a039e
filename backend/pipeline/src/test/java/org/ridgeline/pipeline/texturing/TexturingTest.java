package org.ridgeline.pipeline.texturing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.photos.Orientation;
import org.ridgeline.formats.photos.PhotosJson;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Scale;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.pipeline.delivery.Conversion;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.generalisation.Generalisation;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.simulation.PhotoSimulation;
import org.ridgeline.simulate.photos.ColouredMesh;
import org.ridgeline.simulate.photos.Pattern;
import org.ridgeline.simulate.photos.PhotoFlight;
import org.ridgeline.simulate.photos.PhotoRenderer;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.texture.Pictures;
import org.ridgeline.texture.TexturedFace;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.PictureCache;
import org.ridgeline.tiles.buildings.ScaleLevel;

/** A quarter of the generated town, with narrow lanes and an avenue, from simulated photos. */
class TexturingTest {
    @TempDir
    static Path folder;

    private static Town town;
    private static List<Camera> cameras;
    private static Path flight;
    private static Path textured;
    private static double share;

    @BeforeAll
    static void photographAndTexture() {
        Town whole = Town.generate(1);
        Bounds land = whole.terrain().bounds();
        Envelope quarter =
                new Envelope(land.centreX() - 110, land.centreX() - 35, land.centreY() - 130, land.centreY() - 55);
        List<Building> buildings = whole.buildings().stream()
                .filter(building ->
                        quarter.contains(building.bounds().envelope().centre()))
                .toList();
        Bounds built = buildings.stream().map(Building::bounds).reduce(Bounds.EMPTY, Bounds::union);
        int side = 40;
        float[] heights = new float[side * side];
        double west = built.centreX() - 78;
        double south = built.centreY() - 78;
        for (int i = 0; i < heights.length; i++) {
            int row = i / side;
            heights[i] = (float) whole.terrain().heightAt(west + 4 * (i % side), south + 4 * row);
        }
        // The avenue is moved up to the houses, so that its crowns hide more of them.
        List<Town.Tree> trees = whole.trees().stream()
                .filter(tree -> quarter.distance(new Envelope(new Coordinate(tree.x(), tree.y()))) < 25)
                .map(tree -> new Town.Tree(tree.x() + 5, tree.y() + 7, tree.z() + 2, tree.radius(), tree.halfHeight()))
                .toList();
        town = new Town(
                whole.system(),
                new GridTerrain(west, south, 4, side, side, heights),
                buildings,
                List.of(),
                trees,
                whole.river(),
                List.of());
        List<PhotoFlight.Shot> shots = PhotoFlight.over(built, 20, 0.5, 1);
        cameras = shots.stream().map(PhotoFlight.Shot::camera).toList();
        flight = folder.resolve("flight");
        PhotoSimulation.write(town, shots, flight, 2, Progress.NONE);
        textured = texture(flight.resolve("town.city.jsonl"), flight.resolve("photos.json"), "out/town.city.json", 2);
        share = facades(textured);
    }

    private static Path texture(Path model, Path photos, String name, int threads) {
        return write(
                new TexturedModel.Request(
                        List.of(model),
                        List.of(photos),
                        List.of(),
                        List.of(),
                        null,
                        List.of(flight.resolve("terrain.tif")),
                        null),
                name,
                threads);
    }

    private static Path write(TexturedModel.Request request, String name, int threads) {
        TexturedModel.write(request, folder.resolve(name), threads, Progress.NONE);
        return folder.resolve(name);
    }

    private static double facades(Path model) {
        try (ModelFiles files = ModelFiles.open(List.of(model), null)) {
            FacadeScore score = FacadeScore.of(town, cameras, files.readAll(), files.images());
            assertThat(score.visible()).isGreaterThan(10_000);
            return score.share();
        }
    }

    /** The share of a kind of surface whose colour is near to that of the closest true face of that kind. */
    private static double likeness(Path model, SurfaceType type) {
        try (ModelFiles files = ModelFiles.open(List.of(model), null)) {
            List<Building> buildings = files.readAll();
            Pictures pictures = new PictureCache(files.images());
            Random random = new Random(1);
            int[] counts = new int[2];
            for (Building building : buildings) {
                Building original = town.buildings().stream()
                        .filter(other -> other.id().equals(building.id()))
                        .findFirst()
                        .orElseThrow();
                List<Pattern> truths = Pattern.of(original).stream()
                        .filter(truth -> truth.face().type() == type)
                        .toList();
                for (Surface face : building.visibleSurfaces().stream()
                        .filter(surface -> surface.type() == type)
                        .toList()) {
                    Optional<TexturedFace> texture = TexturedFace.of(face, pictures);
                    for (double[] at : FacadeScore.places(face, random)) {
                        int colour = texture.map(known -> known.colourAt(at, 0))
                                .orElseGet(() -> face.paint().rgb());
                        counts[
                                truths.stream()
                                                .anyMatch(truth ->
                                                        ColourMean.distance(colour, truth.colourAt(at[0], at[1], at[2]))
                                                                <= 25)
                                        ? 1
                                        : 0]++;
                    }
                }
            }
            return (double) counts[1] / (counts[0] + counts[1]);
        }
    }

    @Test
    void ofTheVisibleFacades98PercentGetTheirOwnColour() {
        assertThat(share).isGreaterThanOrEqualTo(0.98);
    }

    @Test
    void aColmapProjectInAZipGivesTheSameWithoutItsTrees() throws IOException {
        Path zip = folder.resolve("project.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> images = Files.list(flight.resolve("images"))) {
            for (Path file : Stream.concat(
                            images, Stream.of(flight.resolve("cameras.txt"), flight.resolve("images.txt")))
                    .toList()) {
                out.putNextEntry(new ZipEntry((file.toString().endsWith(".txt") ? "sparse/0/" : "images/")
                        + file.getFileName().toString().toUpperCase(Locale.ROOT)));
                Files.copy(file, out);
            }
        }

        assertThat(facades(texture(flight.resolve("town.city.jsonl"), zip, "colmap/town.gml", 2)))
                .isBetween(0.95, share);
    }

    @Test
    void oneThreadWritesTheSameBytes() throws IOException {
        Path again =
                texture(flight.resolve("town.city.jsonl"), flight.resolve("photos.json"), "again/town.city.json", 1);

        assertThat(again).hasSameBinaryContentAs(textured);
        try (Stream<Path> atlases = Files.list(again.resolveSibling("town-textures"))) {
            assertThat(atlases)
                    .isNotEmpty()
                    .allSatisfy(atlas -> assertThat(atlas)
                            .hasSameBinaryContentAs(
                                    textured.resolveSibling("town-textures").resolve(atlas.getFileName())));
        }
    }

    @Test
    void convertingKeepsTheTextures() {
        Path gml = folder.resolve("converted/town.gml.zip");
        Conversion.run(List.of(textured), List.of(), List.of(), null, Export.of(gml), gml, Progress.NONE);

        assertThat(facades(gml)).isCloseTo(share, within(0.001));
    }

    @Test
    void anOrthophotoTexturesRoofsAndLeavesWallsPlainOrAsTheyWere() {
        List<Path> ortho = List.of(flight.resolve("orthophoto.tif"));
        Path roofed = write(
                new TexturedModel.Request(
                        List.of(flight.resolve("town.city.jsonl")), List.of(), ortho, List.of(), null, List.of(), null),
                "ortho/town.city.jsonl",
                2);
        Path both = write(
                new TexturedModel.Request(List.of(textured), List.of(), ortho, List.of(), null, List.of(), null),
                "both/town.city.jsonl",
                2);

        assertThat(likeness(roofed, SurfaceType.ROOF)).isGreaterThan(0.98);
        try (ModelFiles files = ModelFiles.open(List.of(roofed), null)) {
            assertThat(files.readAll().stream()
                            .flatMap(building -> building.visibleSurfaces().stream())
                            .filter(face -> face.type() == SurfaceType.WALL))
                    .isNotEmpty()
                    .allMatch(wall -> wall.texture() == null && wall.paint() != null);
        }
        assertThat(facades(both)).isCloseTo(share, within(0.001));
    }

    @Test
    void generalisedBuildingsKeepTheirLook() {
        Path simplified = folder.resolve("simplified/town.city.json");
        try (ModelFiles files = ModelFiles.open(List.of(textured), null)) {
            Generalisation.toFile(files, new Generaliser(Scale.of(2000)), simplified, 2, Progress.NONE);
        }

        assertThat(likeness(simplified, SurfaceType.ROOF)).isGreaterThan(0.95);
        assertThat(likeness(simplified, SurfaceType.WALL)).isGreaterThan(0.8);
    }

    @Test
    void eachScalesTileHasOnePictureAndCoarserScalesASmallerOne() throws IOException {
        try (ModelFiles files = ModelFiles.open(List.of(textured), null);
                BuildingSpool spool = new BuildingSpool(folder, files.images())) {
            files.read(spool::add);
            BuildingTiles tiles = new BuildingTiles(CityModel.of(files.system(), spool));
            Bounds one = town.buildings().get(0).bounds();
            List<Integer> sizes = new ArrayList<>();
            for (ScaleLevel scaleLevel :
                    List.of(ScaleLevel.FULL, ScaleLevel.BUILDINGS, ScaleLevel.TERRACES, ScaleLevel.STREETS)) {
                int level = scaleLevel == ScaleLevel.STREETS ? 10 : scaleLevel == ScaleLevel.TERRACES ? 9 : 8;
                Cell cell = new Cell(
                        level,
                        ((long) one.centreX() + (1 << 27)) >> level,
                        ((long) one.centreY() + (1 << 27)) >> level);
                String tile =
                        new String(tiles.tile(cell, Detail.at(scaleLevel)).orElseThrow(), StandardCharsets.ISO_8859_1);
                assertThat(tile)
                        .containsOnlyOnce("image/jpeg")
                        .containsOnlyOnce("TEXCOORD_0")
                        .doesNotContain("roof-");
                ImageFile atlas = ImageFile.of(
                        tile.substring(tile.lastIndexOf("\377\330\377\340")).getBytes(StandardCharsets.ISO_8859_1),
                        "atlas",
                        1 << 24);
                sizes.add(atlas.width() * atlas.height());
                assertThat(new String(
                                tiles.tile(cell, Detail.at(scaleLevel), false).orElseThrow(),
                                StandardCharsets.ISO_8859_1))
                        .contains("roof-")
                        .doesNotContain("image/jpeg");
            }
            assertThat(sizes).isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Test
    void faultyPhotosAreNamedAndNothingIsWritten() throws IOException {
        Path faulty = Files.createDirectories(folder.resolve("faulty"));
        byte[] photo = Files.readAllBytes(flight.resolve("images/photo-0001.jpg"));
        Files.write(faulty.resolve("whole.jpg"), photo);
        Files.write(faulty.resolve("half.jpg"), Arrays.copyOf(photo, photo.length / 4));
        Files.writeString(faulty.resolve("text.jpg"), "Not found");
        Camera camera = cameras.get(0);
        Map<Orientation.Shot, String> faults = Map.of(
                new Orientation.Shot("half.jpg", camera), "half.jpg: the picture is cut off",
                new Orientation.Shot("text.jpg", camera), "text.jpg: it is not a JPEG",
                new Orientation.Shot("../flight/images/photo-0001.jpg", camera), "photo-0001.jpg is missing",
                new Orientation.Shot("whole.jpg", new Camera(camera.lens().resized(300, 450), camera.pose())),
                        "but its camera has 300 by 450",
                new Orientation.Shot(
                                "whole.jpg",
                                new Camera(camera.lens(), camera.pose().moved(50_000, 0, 0))),
                        "no photo shows a building");

        faults.forEach((shot, message) -> {
            WholeFile.write(
                    faulty.resolve("photos.json"), out -> PhotosJson.write(new Orientation(null, List.of(shot)), out));
            assertThatThrownBy(() -> texture(flight.resolve("town.city.jsonl"), faulty, "never.city.json", 2))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message);
        });
        assertThat(folder.resolve("never.city.json")).doesNotExist();
    }

    @Test
    void oneMorePhotoFromTheStreetSharpensOnlyTheWantedBuilding() {
        Pattern front = town.buildings().stream()
                .flatMap(building -> Pattern.of(building).stream())
                .filter(pattern -> pattern.face().type() == SurfaceType.WALL
                        && pattern.face().area() > 100
                        && pattern.face().normal()[1] < -0.7)
                .min(Comparator.comparingDouble(
                        pattern -> pattern.face().bounds().centreY()))
                .orElseThrow();
        String id = town.buildings().stream()
                .filter(building -> building.visibleSurfaces().contains(front.face()))
                .findFirst()
                .orElseThrow()
                .id();
        double[] normal = front.face().normal();
        double x = front.face().bounds().centreX() + 5 * normal[0];
        double y = front.face().bounds().centreY() + 5 * normal[1];
        Camera camera = new Camera(
                Lens.pinhole(320, 240, 200),
                Pose.looking(
                        x,
                        y,
                        town.terrain().heightAt(x, y) + 1.6,
                        Math.toDegrees(Math.atan2(-normal[0], -normal[1])),
                        20,
                        0));
        Imagery photo = Imagery.of(
                camera, PhotoRenderer.photograph(new ColouredMesh(town), camera, new double[] {0.8, 0.8, 0.8}));

        try (ModelFiles files = ModelFiles.open(List.of(textured), null);
                BuildingSpool spool = new BuildingSpool(folder, files.images());
                PictureFolder atlases = new PictureFolder()) {
            files.read(spool::add);
            List<Building> changed = new ArrayList<>();
            new Texturing(CityModel.of(town.system(), spool).withTerrain(town.terrain()), photo)
                    .run(id::equals, atlases, 1, Progress.NONE, changed::add);

            assertThat(changed).extracting(Building::id).containsExactly(id);
            TexturedFace made = TexturedFace.of(
                            FacadeScore.counterpart(front.face(), changed.get(0)), new PictureCache(atlases))
                    .orElseThrow();
            List<double[]> places = FacadeScore.places(front.face(), new Random(1)).stream()
                    .filter(at -> at[2] > town.terrain().heightAt(at[0], at[1]))
                    .toList();
            assertThat(made.texel()).isLessThan(0.05);
            assertThat((double) places.stream()
                            .filter(at -> ColourMean.distance(made.colourAt(at, 0), front.colourAt(at[0], at[1], at[2]))
                                    <= FacadeScore.TOLERANCE)
                            .count())
                    .isGreaterThan(0.85 * places.size());
        }
    }
}
