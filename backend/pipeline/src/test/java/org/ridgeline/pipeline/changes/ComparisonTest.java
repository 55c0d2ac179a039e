package org.ridgeline.pipeline.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.las.LasPulses;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.points.Trajectory;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.simulation.Simulation;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.ForwardLaser;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.survey.strips.Correction;
import org.ridgeline.survey.strips.Sensors;
import org.ridgeline.survey.strips.StripRays;

/** Boxes on level ground, flown four ways, and then once from the south with a navigation error. */
class ComparisonTest {
    private static final double X = 560_000;
    private static final double Y = 5_380_000;
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25832");
    private static final Bounds AREA = new Bounds(X, Y, 0, X + 150, Y + 130, 0);

    private static final List<Building> STANDING = List.of(
            gabled("a", 10, 10, true),
            gabled("b", 40, 10, false),
            gabled("c", 120, 100, true),
            gabled("d", 120, 10, false),
            box("host", 70, 10, 90, 22, 9),
            box("tower", 10, 80, 50, 88, 30));
    private static final List<Building> EARLIER = with(
            box("razed", 10, 45, 25, 55, 8),
            box("raised", 40, 45, 55, 55, 6),
            box("lowered", 70, 45, 85, 55, 12),
            box("hidden", 20, 93, 35, 101, 4),
            box("car", 100, 30, 104.5, 32, 1.5));
    private static final List<Building> LATER = with(
            box("raised", 40, 45, 55, 55, 9),
            box("lowered", 70, 45, 85, 55, 6),
            box("new", 100, 60, 116, 72, 10),
            box("wing", 90, 10, 98, 18, 5));

    @TempDir
    static Path folder;

    private static List<Path> before;
    private static List<Path> trajectories;
    private static Path after;

    private static Building box(String id, double west, double south, double east, double north, double top) {
        return Built.ofBlocks(id, List.of(new Proposal.Block(List.of(corners(west, south, east, north)), 0, top)));
    }

    private static List<double[]> corners(double west, double south, double east, double north) {
        return List.of(
                new double[] {X + west, Y + south},
                new double[] {X + east, Y + south},
                new double[] {X + east, Y + north},
                new double[] {X + west, Y + north});
    }

    private static Building gabled(String id, double west, double south, boolean wide) {
        return Built.of(
                        Proposal.drawn(
                                id,
                                corners(west, south, west + (wide ? 20 : 12), south + (wide ? 12 : 20)),
                                6,
                                "gable"),
                        new CityScenes(CityModel.of(SYSTEM, BuildingLayer.of(List.of()))
                                        .withTerrain(Terrain.level(AREA.envelope(), 0)))
                                .ground(),
                        file -> {
                            throw new IllegalStateException();
                        })
                .building();
    }

    private static List<Building> with(Building... more) {
        return Stream.concat(STANDING.stream(), Stream.of(more)).toList();
    }

    private static List<Path> fly(
            List<Building> buildings, String name, double start, double density, ForwardLaser.Errors errors) {
        Town town = new Town(
                SYSTEM,
                Terrain.level(AREA.envelope(), 0),
                buildings,
                List.of(),
                List.of(),
                Rings.FACTORY.createPolygon(),
                List.of());
        return Simulation.forward(
                town,
                new ForwardLaser(town, AREA, new Flight(density, 0.025, false), errors, start, (long) start),
                folder.resolve(name),
                2,
                Progress.NONE);
    }

    @BeforeAll
    static void fly() {
        before = fly(EARLIER, "before", 1000, 12, ForwardLaser.Errors.NONE).subList(1, 5);
        after = fly(LATER, "after", 9000, 16, ForwardLaser.Errors.NONE).get(2);
        trajectories = List.of(folder.resolve("before/trajectory.csv"), folder.resolve("after/trajectory.csv"));
    }

    private static Comparison reference(Workers workers) {
        return new Comparison(
                new Comparison.Reference(before, null, null, null, true), trajectories, workers, Progress.NONE);
    }

    private static String describe(Change change) {
        Coordinate inside = change.outline().getCentroid().getCoordinate();
        return change.type().label() + " "
                + (change.appeared() ? LATER : EARLIER)
                        .stream()
                                .filter(building -> building.bounds().envelope().contains(inside))
                                .map(building -> building.id() + " " + Math.round(2 * change.height()) / 2.0)
                                .findFirst()
                                .orElse("nothing");
    }

    private static void assertTheSeenChangesAreFound(List<Change> changes) {
        assertThat(changes)
                .extracting(ComparisonTest::describe)
                .containsExactlyInAnyOrder(
                        "demolished razed 8.0",
                        "raised raised 9.0",
                        "lowered lowered 12.0",
                        "new new 10.0",
                        "extended wing 5.0",
                        "other car 1.5");
    }

    @Test
    void tellsEachKindOfChangeAndLeavesWhatWasHiddenUnknown() throws IOException {
        List<byte[]> outputs = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            Path output = folder.resolve(threads + ".geojson");
            assertTheSeenChangesAreFound(ChangeDetection.toFiles(
                            new ChangeDetection.Surveys(before, List.of(after), trajectories, null, true),
                            output,
                            folder.resolve("points.las"),
                            threads,
                            Progress.NONE)
                    .changes());
            outputs.add(Files.readAllBytes(output));
        }
        assertThat(outputs.get(0)).isEqualTo(outputs.get(1));
        Set<Integer> classes = new TreeSet<>();
        LasPulses.read(LasFile.open(folder.resolve("points.las")), pulse -> classes.add(pulse.pointClass));
        assertThat(classes).containsExactly(64, 65, 66, 67, 68);
    }

    @Test
    void shiftedChunksGiveTheSameChangesAndEachRebuildsItsBuilding() {
        Strip whole = new FlownSurvey(List.of(after), null, null, new ArrayList<>())
                .read(null, Progress.NONE)
                .get(0);
        StripRays shifted = Sensors.of(whole, Trajectory.NONE)
                .corrected(new Correction(Boresight.NONE, new double[3], new double[] {0.3, -0.4, 0.5}, new double[3]));
        try (Workers workers = new Workers(2)) {
            Comparison comparison = reference(workers);
            List<Integer> counts = new ArrayList<>();
            for (int chunk = 0; chunk < 3; chunk++) {
                Strip part = shifted.part(chunk * shifted.size() / 3, (chunk + 1) * shifted.size() / 3)
                        .strip();
                Path file = folder.resolve("chunk-" + chunk + ".las");
                WholeFile.write(file, out -> LasWriter.write(List.of(part), SYSTEM, out));
                comparison.add(List.of(file), trajectories, workers, Progress.NONE, window -> {});
                counts.add(comparison.changes().size());
            }
            assertThat(counts.get(0)).isBetween(1, 5);
            assertTheSeenChangesAreFound(comparison.changes());

            Map<String, String> edits = new TreeMap<>();
            for (Change change :
                    comparison.changes().stream().filter(Change::isBuilding).toList()) {
                Rebuilding.Edit edit = comparison.rebuild(change, List.of(), EARLIER);
                edit.removed().forEach(id -> edits.put(id, "removed"));
                edit.made().forEach(made -> {
                    Bounds box = made.building().bounds();
                    edits.put(
                            made.building().id().replaceAll("-.*", ""),
                            Math.round(box.maxX() - box.minX()) + " wide, " + Math.round(box.maxZ()) + " high");
                });
            }
            assertThat(edits)
                    .isEqualTo(Map.of(
                            "razed",
                            "removed",
                            "raised",
                            "15 wide, 9 high",
                            "lowered",
                            "15 wide, 6 high",
                            "new",
                            "16 wide, 10 high",
                            "host",
                            "28 wide, 9 high"));

            Map<Change.Type, Change> byType =
                    comparison.changes().stream().collect(Collectors.toMap(Change::type, change -> change));
            Building both = box("both", 40, 45, 85, 55, 6);
            Change raised = byType.get(Change.Type.RAISED);
            assertThat(comparison
                            .rebuild(byType.get(Change.Type.LOWERED), List.of(raised), List.of(both))
                            .made()
                            .get(0)
                            .building()
                            .bounds()
                            .maxZ())
                    .as("a second change keeps the first")
                    .isCloseTo(9, within(0.3));
        }
    }

    @Test
    void refusesSurveysThatMissEachOtherAndTrajectoriesThatMissThePoints() throws IOException {
        PointCloud far = new PointCloud(1);
        far.add(X + 5000, Y, 0, 0);
        Path elsewhere = folder.resolve("elsewhere.las");
        WholeFile.write(elsewhere, out -> LasWriter.write(List.of(Strip.of(far)), SYSTEM, out));
        Path output = folder.resolve("refused.geojson");
        Path brief = Files.writeString(folder.resolve("brief.csv"), "time,x,y,z\n1,0,0,0\n2,0,0,0\n");

        assertThatThrownBy(() -> ChangeDetection.toFiles(
                        new ChangeDetection.Surveys(before, List.of(elsewhere), List.of(), null, true),
                        output,
                        null,
                        2,
                        Progress.NONE))
                .hasMessageContaining("do not overlap");
        assertThatThrownBy(() -> ChangeDetection.toFiles(
                        new ChangeDetection.Surveys(before.subList(0, 1), List.of(after), List.of(brief), null, false),
                        output,
                        null,
                        2,
                        Progress.NONE))
                .hasMessageContaining("brief.csv: it covers 0 % of the points' times");
        assertThat(output).doesNotExist();
    }
}
