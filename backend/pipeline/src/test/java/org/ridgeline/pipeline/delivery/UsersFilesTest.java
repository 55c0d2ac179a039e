package org.ridgeline.pipeline.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.pipeline.buildings.Hamlet.CRS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.classes.Classification;
import org.ridgeline.pipeline.ingest.Inputs;

/** Surveys in other formats, systems and orders of axes give the same houses. */
class UsersFilesTest {
    @TempDir
    Path folder;

    private Hamlet hamlet() {
        return new Hamlet(folder);
    }

    private Path xyz(String name, String header, String form) throws IOException {
        StringBuilder text = new StringBuilder(header);
        Path las = hamlet().points("a.las", CRS, 1, i -> i % 3 == 0);
        LasFile.open(las)
                .read((x, y, z, pointClass, number, count) ->
                        text.append(String.format(Locale.GERMANY, form, x, y, z, pointClass)));
        Files.delete(las);
        return hamlet().text(name, text.toString());
    }

    private static void assertFirstHouse(Hamlet.Built built) {
        Bounds box = built.buildings().get(0).bounds();
        assertThat(new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxZ()})
                .containsExactly(new double[] {Hamlet.X, Hamlet.Y, 30, Hamlet.X + 10, 38}, within(0.1));
    }

    @Test
    void xyzInAFolderIsASurveyWithTheSystemOfItsPrj() throws IOException {
        xyz("Flug 1.TXT", "X;Y;Z;Classification\n", "%.3f;%.3f;%.3f;%d\r\n");
        hamlet().text("flug 1.prj", CoordinateSystem.parse(CRS).wkt());
        hamlet().footprints();
        List<Building> buildings = new ArrayList<>();
        try (Delivery delivery = Delivery.open(List.of(folder), null)) {
            assertFirstHouse(new Hamlet.Built(
                    delivery.build(BuildOptions.of(null, null, 2), LayerWriters.of(buildings::add), Progress.NONE),
                    buildings));
        }
    }

    @Test
    void xyzIsClassifiedIntoLas() throws IOException {
        Path points = xyz("a.xyz", "", "%.3f %.3f %.3f 77\n");
        hamlet().text("a.prj", CoordinateSystem.parse(CRS).wkt());
        Path output = folder.resolve("out.las");
        new Classification(List.of(points), null, 2, Progress.NONE).classify(null, output, null);
        List<Boolean> right = new ArrayList<>();
        LasFile.open(output)
                .read((x, y, z, pointClass, number, count) ->
                        right.add(x > Hamlet.X - 11 && (z < 31) == (pointClass == PointClass.GROUND)));
        assertThat(right).hasSize(4000).containsOnly(true);
        assertThat(LasFile.open(output).system()).contains(CoordinateSystem.parse(CRS));
    }

    @Test
    void tablesAndGridsBesideASurveyAreNotItsPoints() {
        Path points = hamlet().points();
        hamlet().text("places.csv", "x,y,z\n1,2,3\n4,5,6\n7,8,9\n");
        hamlet().text("grid.xyz", "0 0 1\n1 0 1\n2 0 1\n0 1 1\n");
        Path more = hamlet().text("more.xyz", "0 0 1\n1 2 1\n2 1 1\n");
        assertThat(new Inputs(List.of(folder), null).points)
                .extracting(LasFile::path)
                .containsExactlyInAnyOrder(points, more);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32115, true", "EPSG:4326, true", "EPSG:2260, false", "EPSG:26918, true", "EPSG:3857, false"})
    void footprintsInAnySystemAndOrderLandOnThePoints(String system, boolean swapped) {
        Transform transform = CoordinateSystem.parse(CRS).transformTo(CoordinateSystem.parse(system));
        double[][] ring = Arrays.stream(Hamlet.corners(0))
                .map(corner -> transform.apply(corner[0], corner[1]))
                .map(corner -> swapped ? new double[] {corner[1], corner[0]} : corner)
                .toArray(double[][]::new);
        Hamlet.Built built = Hamlet.build(
                hamlet().points("a.las", CRS, 1, i -> i % 3 == 0),
                hamlet().footprints(system, Hamlet.feature("", ring)));
        assertFirstHouse(built);
        assertThat(built.city().notes().toString().contains("exchanged")).isEqualTo(swapped);
    }

    @Test
    void footprintsDoNotFollowPointsThatAreSwapped() throws IOException {
        Path points = xyz("a.xyz", "", "%2$.3f %1$.3f %3$.3f\n");
        assertThatThrownBy(() -> Hamlet.build(BuildOptions.of(CRS, null, 2), points, hamlet().footprints()))
                .hasMessageContaining("points' x and y seem to be swapped");
    }
}
