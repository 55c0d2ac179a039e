package org.ridgeline.analysis.wind.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Tree;

class SolverTest {
    private static final Inflow OVER_GRASS = Inflow.logarithmic(0.005, 10, 5);
    private static final Flow AROUND_CUBE = solve(Land.CUBE, 0);

    private static Flow solve(Land land, double degrees) {
        Flow flow = Solver.solve(land.mesh(0), OVER_GRASS, Math.toRadians(degrees), null);
        assertThat(flow.hasSettled()).isTrue();
        return flow;
    }

    private static double[] velocity(Flow flow, double x, double y, double height) {
        return flow.velocity(flow.mesh.probe(x, y, height));
    }

    @Test
    void emptyLandKeepsAnOddProfileFromAnyDirection() {
        Inflow odd = Inflow.measured(
                List.of(new Inflow.Level(2, 2.5, 0.3), new Inflow.Level(10, 2.8, 0.6), new Inflow.Level(100, 7, 0.2)));
        for (double angle : new double[] {0, 2, 4.4}) {
            Flow flow = Solver.solve(Land.EMPTY.mesh(0.3), odd, angle, null);
            for (double height : new double[] {2.3, 30}) {
                double speed = odd.at(height).speed();
                assertThat(velocity(flow, 20, -30, height))
                        .containsExactly(
                                new double[] {speed * Math.cos(angle), speed * Math.sin(angle), 0},
                                within(0.02 * speed));
            }
        }
    }

    @Test
    void aCubeTurnsTheAirDownInFrontAndBackBehind() {
        assertThat(velocity(AROUND_CUBE, -13, 0, 6)[2]).isLessThan(-0.3);
        assertThat(velocity(AROUND_CUBE, 20, 0, 4)[0]).isLessThan(-0.5);
        assertThat(AROUND_CUBE.speed(AROUND_CUBE.mesh.probe(-3, 18, 4)))
                .isGreaterThan(AROUND_CUBE.speed(AROUND_CUBE.mesh.probe(-40, 40, 4)));
        assertThat(AROUND_CUBE.mesh.probe(0, 0, 5).isOpen()).isFalse();
    }

    /** Case C of the Architectural Institute of Japan, at full scale and in coarse cells. */
    @Test
    void theSpeedsAmongNineCubesAreThoseOfAWindTunnel() {
        CsvTable profile = CsvTable.read(TestData.path("wind/C_inflow.csv"));
        Inflow inflow = Inflow.measured(IntStream.range(0, profile.size())
                .mapToObj(row -> new Inflow.Level(
                        100 * profile.number(row, 0), profile.number(row, 1), Math.pow(profile.number(row, 2), 2)))
                .toList());
        Land cubes = Land.EMPTY.with((x, y) -> {
            double fromMiddle = Math.max(Math.abs(x), Math.abs(y));
            double fromOwn = Math.max(Math.abs(Math.IEEEremainder(x, 40)), Math.abs(Math.IEEEremainder(y, 40)));
            return fromMiddle < 10 ? 40 : fromMiddle < 50 && fromOwn < 10 ? 20 : 0;
        });
        Flow flow = Solver.solve(new Mesh(new Layout(0, 0, 0, 55, 55, 40, 2.5, 1.7), cubes), inflow, 0, null);

        CsvTable points = CsvTable.read(TestData.path("wind/C_points.csv"));
        double[] errors = IntStream.range(0, points.size())
                .filter(row -> points.number(row, 0) == 0)
                .mapToDouble(row ->
                        flow.speed(flow.mesh.probe(100 * points.number(row, 2), 100 * points.number(row, 3), 2))
                                        / (inflow.at(2).speed() * points.number(row, points.column("ratio_2h")))
                                - 1)
                .toArray();
        assertThat(errors).hasSize(120);
        assertThat(Arrays.stream(errors)
                        .filter(error -> Math.abs(error) <= 0.25)
                        .count())
                .isGreaterThan(90);
    }

    @Test
    void theFlowTurnsWithTheWind() {
        Flow turned = solve(Land.CUBE, -90);

        for (double[] place : new double[][] {{-15, 5}, {0, 15}, {25, -5}}) {
            assertThat(turned.speed(turned.mesh.probe(place[1], -place[0], 2)))
                    .isCloseTo(AROUND_CUBE.speed(AROUND_CUBE.mesh.probe(place[0], place[1], 2)), withinPercentage(3));
        }
    }

    @Test
    void aRowOfTreesSheltersAndLetsAirThrough() {
        Flow flow = solve(
                Land.EMPTY.with(IntStream.rangeClosed(-6, 6)
                        .mapToObj(i -> new Tree(0, 6 * i, 0, 1, 12, 4))
                        .toList()),
                0);

        assertThat(velocity(flow, 25, 0, 6)[0] / OVER_GRASS.at(6).speed()).isBetween(0.3, 0.75);
    }

    /** Potential flow gains H/L on the crest of this shape; a boundary layer gains up to twice that (Jackson and Hunt 1975). */
    @Test
    void aRidgeSpeedsTheWindUpOnItsCrest() {
        Flow flow = solve(new Land((x, y) -> 8 / (1 + x * x / 1600), (x, y) -> 0, List.of()), 0);

        assertThat(velocity(flow, 0, 0, 4)[0] / OVER_GRASS.at(4).speed()).isBetween(1.15, 1.45);
        assertThat(velocity(flow, -23, 0, 2)[2]).isPositive();
    }

    @Test
    void allOfAGasPassesDownwindAndTwiceAsMuchGivesTwiceTheAmount() {
        Mesh mesh = AROUND_CUBE.mesh;
        Plume plume = new Plume(AROUND_CUBE);
        float[] releases = mesh.field();
        mesh.probe(20, 0, 1).add(3, releases);

        assertThat(plume.spread(releases)).isTrue();

        double passing = 0;
        for (int y = -149; y < 150; y += 2) {
            for (double z = 0.5; z < 100; z++) {
                Probe place = mesh.probe(150, y, z);
                passing += 2 * plume.at(place) * AROUND_CUBE.velocity(place)[0];
            }
        }
        assertThat(passing).isCloseTo(3, withinPercentage(10));
        Probe atWall = mesh.probe(12, 0, 5);
        double once = plume.at(atWall);
        assertThat(once).isGreaterThan(20 * plume.at(mesh.probe(-30, 0, 5)));
        mesh.probe(20, 0, 1).add(3, releases);
        plume.spread(releases);
        assertThat(plume.at(atWall)).isCloseTo(2 * once, withinPercentage(1));
    }
}
