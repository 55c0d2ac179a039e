package org.ridgeline.pipeline.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.models.Defect;
import org.ridgeline.pipeline.models.RoundTrip;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.simulate.town.TownHall;

/** The demo's survey goes through the normal pipeline, and the result is held against the town that was scanned. */
class DemoTest {
    private static Town truth;
    private static City city;
    private static Map<String, Building> found;

    @BeforeAll
    static void build(@TempDir Path folder) {
        truth = Town.generate(Demo.SEED);
        Hamlet.Built built = Hamlet.build(Demo.write(folder, 2, Progress.NONE).toArray(Path[]::new));
        city = built.city();
        found = built.buildings().stream().collect(Collectors.toMap(Building::id, building -> building));
    }

    /** The share of buildings for which a test of the true and the reconstructed one holds. */
    private static double share(BiPredicate<Building, Building> test) {
        return truth.buildings().stream()
                        .filter(real -> test.test(real, found.get(real.id())))
                        .count()
                / (double) found.size();
    }

    @Test
    void everyBuildingIsAValidSolidOnItsGround() {
        assertThat(city.notes()).map(Object::toString).isEmpty();
        assertThat(found).hasSameSizeAs(truth.buildings());
        for (Building real : truth.buildings()) {
            Building model = found.get(real.id());
            assertThat(Demo.PUBLIC_ATTRIBUTES).containsAll(model.attributes().keySet());
            assertThat(model.parts().get(0).finest().solid()).isTrue();
            assertThat(SolidValidator.problem(model.parts().get(0).finest())).isEmpty();
            assertThat(model.bounds().minZ()).isCloseTo(real.bounds().minZ(), within(0.3));
        }
    }

    @Test
    void theTerrainIsTrueUnderHousesTreesAndWater() {
        Bounds area = truth.terrain().bounds();
        double squares = 0;
        int count = 0;
        for (double x = area.minX() + 2; x < area.maxX() - 2; x += 3.1) {
            for (double y = area.minY() + 2; y < area.maxY() - 2; y += 3.1, count++) {
                double error = city.terrain().heightAt(x, y) - truth.terrain().heightAt(x, y);
                assertThat(Math.abs(error)).isLessThan(0.6);
                squares += error * error;
            }
        }
        assertThat(Math.sqrt(squares / count)).isLessThan(0.04);
    }

    @Test
    void roofsHaveTheirTrueHeightVolumeAndType() {
        assertThat(share((real, model) ->
                        Math.abs(model.bounds().maxZ() - real.bounds().maxZ()) < 0.3))
                .as("height")
                .isGreaterThan(0.97);
        assertThat(share((real, model) ->
                        Math.abs(Measures.of(model).volume() / Measures.of(real).volume() - 1) < 0.03))
                .as("volume")
                .isGreaterThan(0.97);
        assertThat(share((real, model) -> model.assessment()
                        .roofType()
                        .label()
                        .equals(real.attributes().get("roof_type"))))
                .as("type")
                .isGreaterThan(0.88);
    }

    @Test
    void aSimulationGivesTheSameBytesForAnyNumberOfThreads(@TempDir Path folder) {
        Flight flight = new Flight(0.2, 0.03, true);
        List<Path> one = Simulation.lidar(5, flight, folder.resolve("one"), 1, Progress.NONE);
        List<Path> three = Simulation.lidar(5, flight, folder.resolve("three"), 3, Progress.NONE);
        assertThat(one).hasSize(5).zipSatisfy(three, (a, b) -> assertThat(a).hasSameBinaryContentAs(b));
    }

    @Test
    void theTownHallIsAValidSolidWithOpeningsAndRooms(@TempDir Path folder) {
        Building hall = TownHall.of(truth);
        Shape shell = hall.parts().get(0).finest();

        assertThat(hall.lods()).map(Lod::level).containsExactly(0, 1, 2, 3, 4);
        assertThat(Defect.of(hall)).isEmpty();
        assertThat(shell.surfaces(SurfaceType.WINDOW)).hasSizeGreaterThan(60);
        assertThat(shell.surfaces(SurfaceType.DOOR)).hasSize(2);
        assertThat(hall.members())
                .filteredOn(member -> member.kind() == Member.Kind.ROOM)
                .hasSize(9);
        assertThat(hall.bounds()).isEqualTo(shell.bounds());
        RoundTrip.check(List.of(hall), truth.system(), Images.NONE, ExportFormat.CITYJSONSEQ, folder);
    }
}
