package org.ridgeline.pipeline.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.survey.classes.ClassModel;

class ClassificationTest {
    @TempDir
    Path folder;

    private static PointCloud read(Path file) {
        PointCloud points = new PointCloud(0);
        LasFile.open(file).read(points::add);
        return points;
    }

    private static Classification of(Path file) {
        return new Classification(List.of(file), null, 2, Progress.NONE);
    }

    /** The F1 score of a class. */
    private static double score(PointCloud truth, PointCloud found, int pointClass) {
        double both = 0;
        double either = 0;
        for (int i = 0; i < truth.size(); i++) {
            int hits = (truth.pointClass(i) == pointClass ? 1 : 0) + (found.pointClass(i) == pointClass ? 1 : 0);
            both += hits == 2 ? 2 : 0;
            either += hits;
        }
        return both / either;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachClassIsCheapestOnItsOwnPrototype(boolean echoes) {
        float[][] prototypes = {
            {1, 1, 0.8f, 0, 0, 1, 1, 1, 0}, // high, flat and closed
            {1, 1, 0.2f, 0.7f, echoes ? 0.7f : 0, 0, 0, 0, 0.8f}, // high, scattered and open
            {1, 0, 0.5f, 0.2f, 0, 0, 0, 0, 0.8f} // low
        };
        for (int own = 0; own < prototypes.length; own++) {
            double[] costs = ClassModels.read(null).costs(prototypes[own], echoes);
            for (int other = 0; other < costs.length; other++) {
                assertThat(costs[other]).isGreaterThanOrEqualTo(costs[own] + (other == own ? 0 : 2));
            }
        }
    }

    @Test
    void theBuiltInModelIsTheOneThatTrainingGives() {
        ClassModels.trainOnTown(folder.resolve("town.csv"));
        ClassModel fresh = ClassModels.read(folder.resolve("town.csv"));
        assertThat(ClassModels.read(null).weights())
                .as(
                        "Run: ridgeline classify --train -o backend/pipeline/src/main/resources/org/ridgeline/pipeline/class-model.csv")
                .zipSatisfy(
                        fresh.weights(), (stored, learnt) -> assertThat(stored).containsExactly(learnt, within(0.05)));
    }

    @Test
    void aRealTileIsClassifiedInItsOwnOrderAlsoByAModelLearntFromIt() throws IOException {
        Path tile = TestData.path("lidar/amsterdam-canals/points-07.laz");
        Path model = folder.resolve("own.csv");
        PointCloud truth = read(tile);
        of(tile).classify(null, folder.resolve("a.las"), folder.resolve("a.tif"));
        of(tile).train(model);
        of(tile).classify(model, folder.resolve("b.las"), null);

        for (String name : List.of("a.las", "b.las")) {
            PointCloud found = read(folder.resolve(name));
            assertThat(IntStream.range(0, truth.size()))
                    .allMatch(i -> found.x(i) == truth.x(i) && found.z(i) == truth.z(i));
            assertThat(score(truth, found, PointClass.BUILDING)).isGreaterThan(0.92);
            assertThat(score(truth, found, PointClass.GROUND)).isGreaterThan(0.88);
        }
        assertThat(ClassModels.read(model).weights().get(0))
                .isNotEqualTo(ClassModels.read(null).weights().get(0));
        try (GeoTiff terrain = GeoTiff.open(folder.resolve("a.tif"))) {
            float[] heights = terrain.readAll();
            assertThat(IntStream.range(0, truth.size())
                            .filter(i -> truth.pointClass(i) == PointClass.GROUND)
                            .mapToDouble(i -> Math.abs(truth.z(i)
                                    - heights[
                                            terrain.grid().row(truth.y(i))
                                                            * terrain.grid().columns()
                                                    + terrain.grid().column(truth.x(i))]))
                            .average()
                            .orElseThrow())
                    .isLessThan(0.08);
        }
    }

    @Test
    void theGroundOfTheIsprsSamplesIsFound() throws IOException {
        double errors = 0;
        try (Stream<Path> files = Files.list(TestData.path("groundfilter"))) {
            for (Path sample :
                    files.filter(file -> file.toString().endsWith(".laz")).toList()) {
                of(sample).classify(null, folder.resolve("sample.las"), null);
                PointCloud truth = read(sample);
                PointCloud found = read(folder.resolve("sample.las"));
                errors += IntStream.range(0, truth.size())
                        .map(i ->
                                (truth.pointClass(i) == PointClass.GROUND) == (found.pointClass(i) == PointClass.GROUND)
                                        ? 0
                                        : 1)
                        .average()
                        .orElseThrow();
            }
        }
        assertThat(errors / 15).isBetween(0.01, 0.04);
    }

    @Test
    void badRequestsNameTheirCause() {
        Hamlet hamlet = new Hamlet(folder);
        Path points = hamlet.points();
        List<Path> mixed = List.of(points, hamlet.points("other.las", "EPSG:32116", 1, i -> true));
        assertThatThrownBy(() ->
                        new Classification(mixed, null, 1, Progress.NONE).classify(null, folder.resolve("a.las"), null))
                .hasMessageContainingAll("other.las", "coordinate system is not that of");
        assertThatThrownBy(() -> of(points).classify(null, points, null)).hasMessageContaining("also an input");
        assertThatThrownBy(() -> of(points).classify(null, folder.resolve("a.laz"), null))
                .hasMessageContaining("End its name in .las");
        assertThatThrownBy(() -> of(points)
                        .classify(hamlet.text("m.csv", "class,bias\nbuilding,1"), folder.resolve("a.las"), null))
                .hasMessageContaining("not a class model");
        assertThatThrownBy(() -> of(points).train(folder.resolve("m.csv"))).hasMessageContaining("to learn from");
    }
}
