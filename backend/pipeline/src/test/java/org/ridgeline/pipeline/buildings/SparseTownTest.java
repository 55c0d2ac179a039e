package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.pipeline.simulation.Demo;
import org.ridgeline.pipeline.simulation.Simulation;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.town.Town;

/** Each method on the generated town at one point per square metre. It prints figures for docs/measurements.md. */
class SparseTownTest {
    private static List<Building> truth;
    private static List<Path> survey;

    @BeforeAll
    static void fly(@TempDir Path folder) {
        truth = Town.generate(Demo.SEED).buildings();
        survey = Simulation.lidar(Demo.SEED, new Flight(1, Flight.USUAL_NOISE, true), folder, 2, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, true, 0.96, 0.97",
        "PARTITION, true, 0.9, 0.9",
        "CELLS, true, 0.8, 0.8",
        "PROJECTION, true, 0.8, 0.8",
        "PROJECTION, false, 0.7, 0.8"
    })
    void getsAllLargerFacesRight(Method method, boolean footprints, double ofAll, double ofPlain) {
        Path[] files = survey.stream()
                .filter(file -> footprints || file.toString().endsWith(".las"))
                .toArray(Path[]::new);
        Hamlet.Built built = Hamlet.build(new BuildOptions(null, null, method, false, 2), files);
        List<String> ids = built.ids();
        List<Building> right = truth.stream()
                .filter(real -> RoofMatch.isRight(
                        real,
                        truth,
                        footprints ? List.of(built.buildings().get(ids.indexOf(real.id()))) : built.buildings()))
                .toList();
        double all = (double) right.size() / truth.size();
        double plain = plain(right) / plain(truth);
        System.out.printf(
                Locale.ROOT,
                "%s, footprints %s: %.1f %% of all, %.1f %% of plain roofs%n",
                method,
                footprints,
                100 * all,
                100 * plain);

        assertThat(ids).doesNotHaveDuplicates();
        assertThat(all).isGreaterThanOrEqualTo(ofAll);
        assertThat(plain).isGreaterThanOrEqualTo(ofPlain);
    }

    private static double plain(List<Building> buildings) {
        return (double) buildings.stream()
                .filter(building ->
                        RoofMatch.PLAIN_TYPES.contains(building.attributes().get("roof_type")))
                .count();
    }
}
