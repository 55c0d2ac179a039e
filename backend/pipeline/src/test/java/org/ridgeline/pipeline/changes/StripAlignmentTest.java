package org.ridgeline.pipeline.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.points.Trajectory;
import org.ridgeline.pipeline.simulation.Demo;
import org.ridgeline.pipeline.simulation.Simulation;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.ForwardLaser;
import org.ridgeline.simulate.lidar.Laser;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.survey.strips.Alignment;
import org.ridgeline.survey.strips.Sensors;
import org.ridgeline.survey.strips.StripRays;

class StripAlignmentTest {
    private static final Town TOWN = Town.generate(Demo.SEED);

    @TempDir
    Path folder;

    static Bounds middle(double half) {
        Bounds all = TOWN.terrain().bounds();
        return new Bounds(
                all.centreX() - half,
                all.centreY() - half,
                all.minZ(),
                all.centreX() + half,
                all.centreY() + half,
                all.maxZ());
    }

    private List<Path> fly(Boresight boresight, double... shift) {
        ForwardLaser laser = new ForwardLaser(
                TOWN, middle(120), new Flight(6, 0.025, false), new ForwardLaser.Errors(boresight, shift), 4e8, 1);
        return Simulation.forward(TOWN, laser, folder.resolve("in"), 2, Progress.NONE).stream()
                .filter(file -> file.toString().endsWith(".las"))
                .toList();
    }

    private StripAlignment.Result align(List<Path> strips, String output) {
        return StripAlignment.toFolder(
                strips, List.of(folder.resolve("in/trajectory.csv")), null, folder.resolve(output), 2, Progress.NONE);
    }

    @Test
    void recoversABoresightErrorAndOneStripsShiftTogether() {
        List<Path> strips = fly(new Boresight(0.2, -0.15, 0.3), 0.4, -0.3, 0.2);
        Alignment found = align(strips, "out").alignment();

        assertThat(new double[] {
                    found.boresight().roll(),
                    found.boresight().pitch(),
                    found.boresight().yaw()
                })
                .containsExactly(new double[] {0.2, -0.15, 0.3}, within(0.01));
        assertThat(found.undetermined()).isEmpty();
        assertThat(found.strips().get(3).correction().shift())
                .containsExactly(new double[] {-0.4, 0.3, -0.2}, within(0.03));
        assertThat(found.strips().get(0).correction().shift()).containsExactly(new double[3], within(0.03));
        assertThat(found.residual().after())
                .isLessThan(0.04)
                .isLessThan(found.residual().before() / 10);
        assertThat(JsonText.at(JsonText.read(folder.resolve("out/alignment.json")), "strips", 3, "source"))
                .hasToString("4");

        Alignment again = StripAlignment.toFolder(
                        List.of(folder.resolve("out")), List.of(), null, folder.resolve("twice"), 2, Progress.NONE)
                .alignment();
        assertThat(again.residual().before()).as("in the written files").isLessThan(0.04);
    }

    @Test
    void levelGroundDeterminesHeightsAlone() throws IOException {
        List<Strip> strips = new ArrayList<>();
        Random random = new Random(1);
        for (int number = 1; number <= 2; number++) {
            PointCloud points = new PointCloud(0);
            for (int i = 0; i < 20_000; i++) {
                points.add(
                        560_000 + 80 * random.nextDouble(),
                        5_380_000 + 80 * random.nextDouble(),
                        0.1 * number + 0.02 * random.nextGaussian(),
                        0);
            }
            strips.add(new Strip(number, points, new double[points.size()], new float[points.size()]));
        }
        Path file = folder.resolve("field.las");
        WholeFile.write(file, out -> LasWriter.write(strips, TOWN.system(), out));
        StripAlignment.Result result =
                StripAlignment.toFolder(List.of(file), List.of(), null, folder.resolve("out"), 2, Progress.NONE);

        List<Alignment.Fit> fits = result.alignment().strips();
        assertThat(fits.get(0).undetermined()).containsExactly("shift x", "shift y", "turn z");
        assertThat(Vectors.plus(
                        fits.get(0).correction().shift(),
                        -1,
                        fits.get(1).correction().shift()))
                .containsExactly(new double[] {0, 0, 0.1}, within(0.005));
        assertThat(result.sentences())
                .map(Object::toString)
                .anyMatch(sentence -> sentence.contains("boresight angles cannot be determined"));
        assertThatThrownBy(() -> StripAlignment.toFolder(List.of(file), List.of(), null, folder, 2, Progress.NONE))
                .hasMessageContaining("also an input");
    }

    @Test
    void withoutATrajectoryTheSensorIsFoundFromEchoesOrAngles() {
        Strip strip = new Laser(TOWN, new Flight(1, 0.02, false), 1).scan(2);
        PointCloud last = new PointCloud(0);
        for (int i = 0; i < strip.points().size(); i++) {
            last.add(strip.points().x(i), strip.points().y(i), strip.points().z(i), 0);
        }
        StripRays byEchoes =
                Sensors.of(new Strip(2, strip.points(), strip.times(), new float[last.size()]), Trajectory.NONE);
        StripRays byAngles = Sensors.of(new Strip(2, last, strip.times(), strip.scanAngles()), Trajectory.NONE);

        assertThat(List.of(
                        byEchoes.origin(),
                        byAngles.origin(),
                        Sensors.of(Strip.of(last), Trajectory.NONE).origin()))
                .containsExactly(StripRays.Origin.ECHOES, StripRays.Origin.SCAN_ANGLES, StripRays.Origin.VERTICAL);
        for (StripRays beams : List.of(byEchoes, byAngles)) {
            for (int i = 0; i < beams.size(); i += 997) {
                float[] back = beams.toSensor();
                assertThat(Math.toDegrees(Math.atan2(-back[3 * i + 1], back[3 * i + 2])))
                        .isCloseTo(strip.scanAngles()[i], within(0.5));
                assertThat(Math.toDegrees(Math.atan2(back[3 * i], back[3 * i + 2])))
                        .isCloseTo(0, within(0.5));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"zurich-strips.laz, EPSG:21781", "france-strips.laz, EPSG:27572"})
    void realStripsComeNearerAndShowNoChangedBuilding(String name, String crs) {
        Path file = TestData.path("bare-points/" + name);
        Alignment.Residual residual = StripAlignment.toFolder(List.of(file), List.of(), crs, folder, 2, Progress.NONE)
                .alignment()
                .residual();
        assertThat(residual.after()).isLessThan(residual.before());

        FlownSurvey survey = new FlownSurvey(List.of(file), crs, null, new ArrayList<>());
        List<Strip> strips = survey.read(null, Progress.NONE);
        List<Path> halves = List.of(folder.resolve("first.las"), folder.resolve("second.las"));
        WholeFile.write(
                halves.get(0), out -> LasWriter.write(strips.subList(0, strips.size() / 2), survey.system, out));
        WholeFile.write(
                halves.get(1),
                out -> LasWriter.write(strips.subList(strips.size() / 2, strips.size()), survey.system, out));
        assertThat(ChangeDetection.toFiles(
                                new ChangeDetection.Surveys(
                                        halves.subList(0, 1), halves.subList(1, 2), List.of(), crs, true),
                                folder.resolve("c.geojson"),
                                null,
                                2,
                                Progress.NONE)
                        .changes())
                .noneMatch(Change::isBuilding);
    }
}
