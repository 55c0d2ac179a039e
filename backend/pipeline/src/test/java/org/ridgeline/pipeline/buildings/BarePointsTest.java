package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.simulation.Demo;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.Laser;
import org.ridgeline.simulate.town.Town;

/** A part of the generated town, across the corner of four blocks, from points without classes. */
class BarePointsTest {
    private static final Town TOWN = Town.generate(Demo.SEED);
    private static final Envelope AREA = new Envelope(560_020, 560_330, 5_379_990, 5_380_190);
    private static final BuildOptions OPTIONS = BuildOptions.of(null, null, 2);
    private static final PointCloud POINTS = new PointCloud(0);

    @TempDir
    Path folder;

    @BeforeAll
    static void fly() {
        Laser laser = new Laser(TOWN, new Flight(3, 0.03, false), 1);
        for (int strip = 2; strip <= Laser.STRIPS; strip++) {
            PointCloud all = laser.scan(strip).points();
            for (int i = 0; i < all.size(); i++) {
                if (AREA.contains(all.x(i), all.y(i))) {
                    POINTS.add(all, i);
                }
            }
        }
    }

    /** Deals the points out to some files. */
    private List<Path> files(int count, boolean echoes) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int file = 0; file < count; file++) {
            PointCloud share = new PointCloud(0);
            for (int i = POINTS.size() - 1 - file; i >= 0; i -= count) {
                if (echoes || POINTS.returnNumber(i) == 1) {
                    share.add(
                            POINTS.x(i),
                            POINTS.y(i),
                            POINTS.z(i),
                            0,
                            POINTS.returnNumber(i),
                            echoes ? POINTS.returnCount(i) : 1);
                }
            }
            files.add(folder.resolve(count + "-" + file + ".las"));
            try (OutputStream out = Files.newOutputStream(files.get(file))) {
                LasWriter.write(List.of(Strip.of(share)), TOWN.system(), out);
            }
        }
        return files;
    }

    private static List<Footprint> within() {
        return TOWN.footprints().stream()
                .filter(real -> AREA.contains(real.outline().getEnvelopeInternal()))
                .toList();
    }

    private static Geometry outline(Building building) {
        return Rings.project(
                building.parts().get(0).shapeUpTo(0).surfaces().get(0).rings(), 2);
    }

    private static void assertTheTownIsFound(List<Building> buildings) {
        List<Geometry> found = buildings.stream().map(BarePointsTest::outline).toList();
        assertThat(within().stream()
                        .filter(real -> found.stream().noneMatch(real.outline().getInteriorPoint()::within)))
                .isEmpty();
        assertThat(found.stream()
                        .filter(outline ->
                                TOWN.footprints().stream().noneMatch(real -> outline.intersects(real.outline()))))
                .as("false buildings")
                .isEmpty();
        assertThat(found.size())
                .as("rows are split, except where the roofs run on")
                .isBetween(within().size() / 2, 3 * within().size() / 2);
    }

    @Test
    void housesAndTreesAreFoundWhateverTheFilesAndAlsoAfterAnInterruption() throws IOException {
        Path whole = folder.resolve("whole.city.jsonl");
        Path resumed = folder.resolve("resumed.city.jsonl");
        Path trees = folder.resolve("trees.csv");
        Reconstruction.toFiles(
                files(1, true), null, OPTIONS, new Reconstruction.Outputs(whole, null, trees), Progress.NONE);
        List<Path> dealt = files(7, true);
        assertThatThrownBy(() -> Reconstruction.toFile(dealt, null, OPTIONS, resumed, (stage, done, total) -> {
                    if (stage.toString().equals("Finding outlines") && done == 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        Path kept = folder.resolve(".resumed.city.jsonl.resume");
        try (Stream<Path> files = Files.list(kept)) {
            Files.write(files.sorted().findFirst().orElseThrow(), new byte[] {31, -117, 8}); // cut off
        }
        assertThatThrownBy(() -> Reconstruction.toFile(dealt, null, OPTIONS, resumed, (stage, done, total) -> {
                    if (stage.toString().equals("Reconstructing buildings") && done == total - 1) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(kept).isDirectoryContaining("glob:**_roofs_*");
        Reconstruction.toFile(dealt, null, BuildOptions.of(null, null, 1), resumed, Progress.NONE);

        assertThat(resumed).hasSameBinaryContentAs(whole);
        assertThat(kept).doesNotExist();
        try (ModelFiles model = ModelFiles.open(List.of(whole), null)) {
            assertTheTownIsFound(model.readAll());
        }
        CsvTable table = CsvTable.read(trees, "x", "y", "height", "radius", "trunk");
        double real = (double) TOWN.trees().stream()
                .filter(tree -> AREA.contains(tree.x(), tree.y()))
                .count();
        assertThat(table.size() / real).isBetween(0.8, 1.2);
    }

    @Test
    void aFinishedBlockIsNotMadeAgainUnlessTheInputHasChanged() throws IOException {
        Path input = Files.writeString(folder.resolve("input"), "a");
        Path output = folder.resolve("output");
        Block block = new Block(1, -2);
        Checkpoints.in(output, List.of(input), "").get("stage", block, () -> new byte[] {1});

        assertThat(Checkpoints.in(output, List.of(input), "").get("stage", block, () -> new byte[] {2}))
                .containsExactly(1);
        assertThat(Checkpoints.in(output, List.of(input), "x").get("stage", block, () -> new byte[] {3}))
                .containsExactly(3);
        Files.writeString(input, "ab");
        assertThat(Checkpoints.in(output, List.of(input), "").get("stage", block, () -> new byte[] {4}))
                .containsExactly(4);
    }

    @Test
    void aCloudWithoutEchoesWorksToo() throws IOException {
        assertTheTownIsFound(Hamlet.build(OPTIONS, files(1, false).get(0)).buildings());
    }

    @Test
    void buildingsThatTheFootprintsLackAreAddedAndFlagged() throws IOException {
        Footprint lost = within().stream()
                .filter(real -> "villa".equals(real.attributes().get("use")))
                .findFirst()
                .orElseThrow();
        Path footprints = folder.resolve("footprints.geojson");
        try (OutputStream out = Files.newOutputStream(footprints)) {
            GeoJsonWriter.write(
                    TOWN.footprints().stream()
                            .filter(real -> !real.id().equals(lost.id()))
                            .toList(),
                    TOWN.system(),
                    out);
        }
        Hamlet.Built built = Hamlet.build(
                new BuildOptions(null, null, Method.AUTO, false, 2, 0, true, null),
                files(1, true).get(0),
                footprints);

        assertThat(built.buildings().stream()
                        .filter(building -> building.attributes().containsKey("found_in_points")))
                .singleElement()
                .satisfies(added -> assertThat(
                                outline(added).symDifference(lost.outline()).getArea())
                        .isLessThan(0.1 * lost.outline().getArea()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare-points/canada-forest-hills.laz", "../faults/forest-buildings/ravine.laz"})
    void aForestHasNoBuildings(String forest) {
        assertThat(Hamlet.build(new BuildOptions(null, null, Method.AUTO, true, 2), TestData.path(forest))
                        .buildings())
                .isEmpty();
    }

    /** Thirty houses of 14 m, each a storey above or below the last, from x = 40 to 460 of two blocks. */
    @Test
    void aRowAcrossTwoBlocksIsBuiltOnce() throws IOException {
        PointCloud points = new PointCloud(0);
        for (int column = 0; column < 1000; column++) {
            for (int row = 0; row < 60; row++) {
                double x = 0.5 * column + 0.04 * (row % 7) + 0.1;
                double y = 0.5 * row + 0.04 * (column % 5) + 0.1;
                boolean roof = x > 40 && x < 460 && y > 10 && y < 20;
                points.add(512_000 + x, 5_376_100 + y, roof ? 6 + 3 * ((int) ((x - 40) / 14) % 2) : 0, roof ? 6 : 2);
            }
        }
        Path file = folder.resolve("row.las");
        try (OutputStream out = Files.newOutputStream(file)) {
            LasWriter.write(List.of(Strip.of(points)), TOWN.system(), out);
        }
        assertThat(Hamlet.build(OPTIONS, file).buildings())
                .hasSize(30)
                .allSatisfy(house -> assertThat(outline(house).getArea()).isBetween(130.0, 150.0));
    }

    /** Sheets of 150 m with a house each. The western one has classes. */
    private Path[] halfClassified() throws IOException {
        Path[] files = {folder.resolve("west.las"), folder.resolve("east.las")};
        for (int sheet = 0; sheet < 2; sheet++) {
            PointCloud points = new PointCloud(0);
            for (int at = 0; at < 250 * 160; at++) {
                int row = at / 250;
                double x = 0.6 * (at % 250) + 0.04 * (row % 7);
                double y = 0.6 * row + 0.04 * (at % 5);
                boolean roof = x > 60 && x < 80 && y > 40 && y < 52;
                points.add(512_030 + 150 * sheet + x, 5_376_100 + y, roof ? 8 : 0, sheet == 1 ? 1 : roof ? 6 : 2);
            }
            try (OutputStream out = Files.newOutputStream(files[sheet])) {
                LasWriter.write(List.of(Strip.of(points)), TOWN.system(), out);
            }
        }
        return files;
    }

    @Test
    void aRawSheetBesideAClassifiedOneGetsItsBuildings() throws IOException {
        Path[] sheets = halfClassified();
        List<Building> found = Hamlet.build(OPTIONS, sheets).buildings();
        assertThat(found).hasSize(2);

        Path footprints = folder.resolve("footprints.geojson");
        try (OutputStream out = Files.newOutputStream(footprints)) {
            GeoJsonWriter.write(
                    found.stream()
                            .map(house -> new Footprint(house.id(), outline(house)))
                            .toList(),
                    TOWN.system(),
                    out);
        }
        assertThat(Hamlet.build(OPTIONS, sheets[0], sheets[1], footprints).buildings())
                .extracting(house -> Math.round(house.bounds().maxZ()))
                .containsExactly(8L, 8L);
    }

    @Test
    void aResumedDeliveryGivesTheSameBuildingsAndPoints() throws IOException {
        List<List<Object>> runs = new ArrayList<>();
        try (Delivery delivery = Delivery.open(List.of(halfClassified()), null)) {
            for (int run = 0; run < 2; run++) {
                List<Object> seen = new ArrayList<>();
                delivery.build(
                        OPTIONS,
                        folder.resolve("resume"),
                        LayerWriters.ofArrivals(arrival -> {
                            seen.add(ByteBuffer.wrap(BuildingCodec.encode(arrival.building())));
                            seen.add(arrival.points().size());
                        }),
                        Progress.NONE);
                assertThat(folder.resolve("resume")).isDirectoryContaining("glob:**_roofs_*");
                runs.add(seen);
            }
        }
        assertThat(runs.get(1)).hasSize(4).isEqualTo(runs.get(0));
    }
}
