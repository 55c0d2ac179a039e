package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.pipeline.buildings.Hamlet.CRS;
import static org.ridgeline.pipeline.buildings.Hamlet.X;
import static org.ridgeline.pipeline.buildings.Hamlet.Y;
import static org.ridgeline.pipeline.buildings.Hamlet.build;
import static org.ridgeline.pipeline.buildings.Hamlet.feature;
import static org.ridgeline.pipeline.buildings.Hamlet.house;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.Method;

class CityBuilderTest {
    private Hamlet hamlet;

    @BeforeEach
    void start(@TempDir Path folder) {
        hamlet = new Hamlet(folder);
    }

    private static void assertIsHouse(Building building) {
        Measures measures = Measures.of(building);
        assertThat(measures.groundElevation()).isCloseTo(30, within(0.1));
        assertThat(measures.height()).isCloseTo(8, within(0.1));
        assertThat(measures.footprintArea()).isCloseTo(100, within(0.1));
    }

    @Test
    void aFolderBecomesACity() {
        hamlet.points();
        hamlet.footprints();
        hamlet.text("readme.txt", "Flown in March");
        Hamlet.Built built = build(hamlet.folder());
        assertThat(built.ids()).containsExactly("a", "b", "c");
        assertThat(built.buildings()).allSatisfy(CityBuilderTest::assertIsHouse);
        assertThat(built.city().crs().code()).isEqualTo(CRS);
        assertThat(built.city().terrain().heightAt(X + 25, Y + 5)).isCloseTo(30, within(0.05));
        assertThat(built.city().notes()).map(Object::toString).isEmpty();
        assertThat(built.city().summary())
                .extracting(Summary::points, Summary::good)
                .containsExactly(12_000L, 3);
    }

    @Test
    void entwine305ASurveyInFeetGivesTheSameHousesInMetres() {
        Path feet = hamlet.points("feet.las", "EPSG:2260", CoordinateSystem.US_SURVEY_FOOT, i -> true);
        Hamlet.Built built = build(feet, hamlet.footprints());
        assertThat(built.buildings()).hasSize(3).allSatisfy(CityBuilderTest::assertIsHouse);
        assertThat(built.city().crs().code()).isEqualTo(CRS);
        assertThat(built.city().notes())
                .map(Object::toString)
                .singleElement()
                .asString()
                .contains("converted", CRS);
    }

    @Test
    void footprintsInDegreesLandOnTheirPoints() {
        CoordinateSystem system = CoordinateSystem.parse(CRS);
        double[][] degrees = Arrays.stream(Hamlet.corners(1))
                .map(corner -> system.toWgs84(corner[0], corner[1]))
                .toArray(double[][]::new);
        Building house = build(hamlet.points(), hamlet.footprints(null, feature("'id':1", degrees)))
                .buildings()
                .get(0);
        assertIsHouse(house);
        assertThat(house.bounds().minX()).isCloseTo(X + 20, within(0.002));
    }

    @Test
    void whatIsAssumedIsSaid() {
        BuildOptions reclassify = new BuildOptions(null, null, Method.AUTO, true, 2);
        Hamlet.Built built = build(reclassify, hamlet.points(), hamlet.footprints(null, house(0, "'id':1")));
        assertIsHouse(built.buildings().get(0));
        assertThat(built.buildings().get(0).assessment().reason())
                .asString()
                .contains("classified as ground", "classified as building");
        assertThat(Message.join(" ", built.city().notes()).toString())
                .contains("footprints.geojson names no coordinate system", "were ignored", "lowest points");
    }

    @Test
    void aFilesOwnSystemCountsBeforeTheUsers() {
        City city = build(BuildOptions.of("EPSG:7415", null, 1), hamlet.points(), hamlet.footprints())
                .city();
        assertThat(city.crs().code()).isEqualTo(CRS);
        assertThat(city.notes())
                .map(Object::toString)
                .singleElement()
                .asString()
                .startsWith("EPSG:7415 was not used");
    }

    @Test
    void roofer134BadFootprintsCostOnlyThemselves() {
        Path footprints = hamlet.footprints(
                CRS,
                "{'type':'Feature','properties':{'id':'null'},'geometry':null}",
                feature("'id':'vast'", new double[][] {{0, 0}, {X + 30, 0}, {X + 30, Y + 30}}),
                house(40, "'id':'far'"),
                house(1, "'id':'good'"));
        Hamlet.Built built = build(hamlet.points(), footprints);
        assertThat(built.ids()).containsExactly("good", "far", "null", "vast");
        assertIsHouse(built.buildings().get(0));
        assertThat(built.buildings().subList(1, 4).stream()
                        .map(building -> building.assessment().reason()))
                .satisfiesExactly(
                        far -> assertThat(far).asString().contains("no points"),
                        none -> assertThat(none).asString().contains("no geometry"),
                        vast -> assertThat(vast).asString().contains("2 km"));
        assertThat(built.city().summary().withoutSolid()).isEqualTo(3);
        assertThat(built.city().notes())
                .map(Object::toString)
                .containsExactly("1 footprint outside the survey got no 3D model.");
    }

    @Test
    void idsAreMadeUniqueWithoutTakingAnother() {
        Path footprints = hamlet.footprints(
                CRS, house(0, "'ID':7"), house(1, "'ID':7.0"), house(2, "'ID':'7-2'"), house(0, "'owner':'private'"));
        Hamlet.Built built = build(hamlet.points(), footprints);
        assertThat(built.ids()).containsExactly("7", "7-3", "7-2", "building-4");
        assertThat(built.city().notes())
                .map(Object::toString)
                .satisfiesExactly(
                        note -> assertThat(note).contains("got ids from their place"),
                        note -> assertThat(note).contains("repeated an id"),
                        note -> assertThat(note).contains("overlap"));
    }

    @Test
    void theIdFieldMayBeChosen() {
        Path footprints = hamlet.footprints(CRS, house(0, "'id':1,'GML_ID':'DE01'"));
        assertThat(build(BuildOptions.of(null, "gml_id", 1), hamlet.points(), footprints)
                        .ids())
                .containsExactly("DE01");
    }

    @Test
    void theBytesDependOnNeitherThreadsNorFileOrder() throws IOException {
        Path even = hamlet.points("even.las", CRS, 1, i -> i % 2 == 0);
        Path odd = hamlet.points("odd.las", CRS, 1, i -> i % 2 == 1);
        Path first = hamlet.folder().resolve("first.city.json");
        Path second = hamlet.folder().resolve("SECOND.CITY.JSON");
        Reconstruction.toFile(
                List.of(even, odd), hamlet.footprints(), BuildOptions.of(null, null, 1), first, Progress.NONE);
        Reconstruction.toFile(
                List.of(odd, even, odd), hamlet.footprints(), BuildOptions.of(null, null, 5), second, Progress.NONE);
        assertThat(Files.readString(first)).contains("RoofSurface").isEqualTo(Files.readString(second));
    }

    @Test
    void aCancelledBuildLeavesNoFileButWhatItWillResumeFrom() {
        List<Path> files = List.of(hamlet.points(), hamlet.footprints());
        Path model = hamlet.folder().resolve("model.city.jsonl");
        Progress cancel = (stage, done, total) -> {
            if (stage.toString().startsWith("Reconstructing") && done == 2) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Reconstruction.toFile(files, null, BuildOptions.of(null, null, 2), model, cancel))
                .isInstanceOf(CancellationException.class);
        assertThat(hamlet.folder().toFile().list())
                .containsExactlyInAnyOrder("points.las", "footprints.geojson", ".model.city.jsonl.resume");
    }
}
