package org.ridgeline.pipeline.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.survey.classes.ClassModel;
import org.ridgeline.survey.classes.Feature;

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

    /** Its pines and hedges stop most pulses, as roofs do. */
    @Test
    void evergreensAreToldFromRoofs() {
        Path tile = TestData.path("bare-points/montpellier/77055_627760.laz");
        of(tile).classify(null, folder.resolve("a.las"), null);
        assertThat(score(read(tile), read(folder.resolve("a.las")), PointClass.BUILDING))
                .isGreaterThan(0.92);
    }

    @Test
    void aModelWithFewerFeaturesAndNoUnitsIsRead() {
        String rows = ClassModel.ROWS.stream()
                .map(row -> row + ",0," + (row.startsWith("building") ? 2 : 0) + ",0,0,0,0,0,0,0\n")
                .collect(Collectors.joining());
        ClassModel model = ClassModels.read(new Hamlet(folder)
                .text(
                        "m.csv",
                        "class,bias,height,planarity,scatter,echoes,face,roofed,beside_roof,open_below\n" + rows));
        float[] features = new float[Feature.COUNT];
        Arrays.fill(features, 1);
        double sum = Math.log(Math.exp(2) + 2);
        assertThat(model.costs(features, true)).containsExactly(new double[] {sum - 2, sum, sum}, within(1e-9));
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
