package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.solid.SelfIntersections;
import org.ridgeline.reconstruct.Method;

class RealSitesTest {
    private static final BuildOptions DUTCH = BuildOptions.of("EPSG:7415", null, 2);

    private static Map<String, Bounds> boxes(Hamlet.Built built) {
        return built.buildings().stream().collect(Collectors.toMap(Building::id, Building::bounds));
    }

    @Test
    void delftStandsInOnePlaceWhateverTheFootprintsSystemAndTheClasses() {
        Path site = TestData.path("lidar/delft");
        Hamlet.Built built = Hamlet.build(DUTCH, site);
        assertThat(built.buildings()).hasSize(160);
        assertThat(built.city().summary().withoutSolid()).isZero();
        assertThat(built.city().notes()).map(Object::toString).isEmpty();
        Map<String, Bounds> bare = boxes(Hamlet.build(
                new BuildOptions("EPSG:7415", null, Method.AUTO, true, 2),
                site.resolve("points-1.laz"),
                site.resolve("points-2.laz"),
                TestData.path("formats/footprints/delft-wgs84.geojson")));
        for (Building building : built.buildings()) {
            Bounds box = building.bounds();
            Bounds other = bare.get(building.id());
            assertThat(box.envelope().centre().distance(other.envelope().centre()))
                    .isLessThan(0.1);
            assertThat(other.minZ()).isCloseTo(box.minZ(), within(0.8));
            double[] floor = building.parts()
                    .get(0)
                    .shapeUpTo(0)
                    .surfaces()
                    .get(0)
                    .rings()
                    .get(0);
            for (int i = 0; i < floor.length; i += 3) {
                assertThat(built.city().terrain().heightAt(floor[i], floor[i + 1]))
                        .isGreaterThan(box.minZ() - 0.01);
            }
        }
    }

    @Test
    void pointsInDegreesAreProjected(@TempDir Path folder) {
        Path points = TestData.path("formats/las/epsg_4326.las");
        Bounds box = LasFile.open(points).bounds();
        double x = box.centreX();
        double y = box.centreY();
        String outline = Hamlet.feature("'id':1", new double[][] {{x, y}, {x + 1e-4, y}, {x, y + 1e-4}});
        City city = Hamlet.build(points, new Hamlet(folder).footprints(null, outline))
                .city();
        assertThat(city.crs().code()).isEqualTo("EPSG:32615");
        assertThat(city.summary().points()).isEqualTo(5380);
        double[] place = city.crs().fromWgs84(x, y);
        assertThat(city.terrain().bounds().envelope().contains(place[0], place[1]))
                .isTrue();
        assertThat(city.terrain().heightAt(place[0], place[1])).isBetween(box.minZ(), box.maxZ());
    }

    /** The real ground lies within 1.5 m of zero. */
    @Test
    void aSurveyOfRoofsOnlyGetsItsGroundAndSaysSo() {
        Hamlet.Built built = Hamlet.build(DUTCH, TestData.path("lidar/delft-suburb-roofs"));
        double[] bases =
                boxes(built).values().stream().mapToDouble(Bounds::minZ).toArray();
        assertThat(Arrays.stream(bases).filter(base -> Math.abs(base) > 1.5).count())
                .isLessThan(5);
        assertThat(built.city().terrain().bounds().minZ()).isGreaterThan(-1.5);
        assertThat(built.city().terrain().bounds().maxZ()).isLessThan(1.5);
        assertThat(built.city().notes())
                .map(Object::toString)
                .satisfiesExactly(
                        // Two sheds are drawn inside larger footprints.
                        note -> assertThat(note).startsWith("2 footprints repeat or overlap"),
                        note -> assertThat(note).contains("holds no ground"));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CELLS", "PROJECTION"})
    void noSolidOfDelftCrossesItself(Method method) {
        Hamlet.Built built =
                Hamlet.build(new BuildOptions("EPSG:7415", null, method, false, 2), TestData.path("lidar/delft"));
        assertThat(built.city().summary().medianRmse()).isLessThan(method == Method.CELLS ? 0.26 : 0.19);
        assertThat(built.buildings().stream()
                        .flatMap(building -> building.parts().stream())
                        .flatMap(part -> part.shapes().values().stream())
                        .filter(Shape::solid))
                .hasSizeGreaterThanOrEqualTo(3 * 160)
                .allSatisfy(
                        solid -> assertThat(SelfIntersections.problem(solid)).isEmpty());
    }

    @Test
    void whatDelftsFootprintsLackIsAddedThoughItTouchesThem() {
        List<Building> buildings = Hamlet.build(DUTCH.addingMissing(true), TestData.path("lidar/delft"))
                .buildings();

        assertThat(buildings.stream().filter(building -> !building.attributes().containsKey(FoundFootprints.FLAG)))
                .hasSize(160);
        assertThat(buildings).hasSizeBetween(230, 300);
    }
}
