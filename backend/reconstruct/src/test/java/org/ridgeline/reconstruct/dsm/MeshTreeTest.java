package org.ridgeline.reconstruct.dsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.SurfaceDistance;

class MeshTreeTest {
    private static final double CELL = 0.5;

    /** Turned houses on a noisy slope, a bush, and perhaps a pond without data. */
    private static Scene town(long seed, int columns, int rows, boolean pond) {
        double[] r = new Random(seed).doubles(20).toArray();
        return new Scene(columns, rows, CELL, (x, y) -> {
            double noise = new SplittableRandom(Double.doubleToLongBits(x + 1000 * y)).nextDouble();
            double height = 0.05 * x + 0.1 * noise;
            for (int house = 0; house < 15; house += 5) {
                double dx = x - r[house] * columns * CELL;
                double dy = y - r[house + 1] * rows * CELL;
                double u = Math.abs(dx * Math.cos(3 * r[house + 2]) + dy * Math.sin(3 * r[house + 2]));
                double v = Math.abs(dy * Math.cos(3 * r[house + 2]) - dx * Math.sin(3 * r[house + 2]));
                height = u < 6 && v < 3 ? Math.max(height, 7 + 9 * r[house + 3] - v * r[house + 4]) : height;
            }
            height += Math.hypot(x - 20 * r[15], y - 20 * r[16]) < 2 ? 6 * noise : 0;
            return pond && Math.hypot(x - 20 * r[17], y - 20 * r[18]) < 1 + 4 * r[19] ? Double.NaN : height;
        });
    }

    @Property(tries = 14, seed = "8", shrinking = ShrinkingMode.OFF)
    void meshAndSurfaceAreWithinTheToleranceOfEachOther(@ForAll long seed) {
        Random random = new Random(seed);
        double tolerance = 0.1 + 1.5 * random.nextDouble();
        Scene town = town(seed, 30 + random.nextInt(25), 30 + random.nextInt(25), true);
        List<double[]> mesh = town.mesh(new MeshTree.Options(tolerance, true, 24), 1);
        List<double[]> surface = town.surface();

        SurfaceDistance toMesh = Scene.distanceTo(mesh);
        double farthest = 0;
        for (double[] t : surface) {
            farthest = Math.max(farthest, Math.max(toMesh.squared(t[0], t[1], t[2]), toMesh.squared(t[6], t[7], t[8])));
        }
        SurfaceDistance toSurface = Scene.distanceTo(surface);
        for (int sample = 0; sample < 1500; sample++) {
            double[] t = mesh.get(sample % mesh.size());
            double u = random.nextDouble();
            double v = sample % 3 == 0 ? 0 : random.nextDouble() * (1 - u);
            farthest = Math.max(
                    farthest,
                    toSurface.squared(
                            t[0] + u * (t[3] - t[0]) + v * (t[6] - t[0]),
                            t[1] + u * (t[4] - t[1]) + v * (t[7] - t[1]),
                            t[2] + u * (t[5] - t[2]) + v * (t[8] - t[2])));
        }
        assertThat(Math.sqrt(farthest)).isLessThanOrEqualTo(tolerance);
        assertThat(mesh.size()).isLessThan(surface.size() / 3);
    }

    @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
    void anyMixOfLevelsCoversTheRasterOnceWithoutCracks(@ForAll long seed) {
        Random random = new Random(seed);
        Scene town = town(seed, 60 + random.nextInt(40), 60 + random.nextInt(40), false);
        List<double[]> mesh = town.meshed(new MeshTree.Options(0.5, true, 16), 2, tree -> {
            try (Workers workers = new Workers(2)) {
                Square root = tree.coarsen(workers, Progress.NONE);
                assertThat(tree.patch(root).triangles())
                        .isLessThan(town.triangles(tree, tree.level(0)).size() / 2);
                List<Square> shown = new ArrayList<>();
                root.children().forEach(child -> choose(tree, child, random, shown));
                return town.triangles(tree, shown);
            }
        });
        double east = (town.columns() - 1) * CELL;
        double north = (town.rows() - 1) * CELL;
        Set<List<Double>> open = new HashSet<>();
        double area = 0;
        for (double[] t : mesh) {
            area += Math.abs((t[3] - t[0]) * (t[7] - t[1]) - (t[4] - t[1]) * (t[6] - t[0])) / 2;
            for (int a = 6, b = 0; b < 9; a = b, b += 3) {
                if (!open.remove(List.of(t[b], t[b + 1], t[b + 2], t[a], t[a + 1], t[a + 2]))) {
                    open.add(List.of(t[a], t[a + 1], t[a + 2], t[b], t[b + 1], t[b + 2]));
                }
            }
        }
        assertThat(area).isCloseTo(east * north, within(1e-6));
        assertThat(open)
                .allMatch(edge -> (edge.get(0).equals(edge.get(3)) && edge.get(0) % east == 0)
                        || (edge.get(1).equals(edge.get(4)) && edge.get(1) % north == 0));
    }

    private static void choose(MeshTree tree, Square square, Random random, List<Square> shown) {
        if (tree.has(square) && (square.level() == 0 || random.nextInt(3) == 0)) {
            shown.add(square);
        } else if (tree.has(square)) {
            square.children().forEach(child -> choose(tree, child, random, shown));
        }
    }

    @Example
    void threadsDoNotChangeTheMeshAndSeamsCostLittle() {
        Scene town = town(4, 120, 100, true);
        List<double[]> tiled = town.mesh(new MeshTree.Options(0.7, true, 32), 1);
        assertThat(town.mesh(new MeshTree.Options(0.7, true, 32), 3)).containsExactlyElementsOf(tiled);
        assertThat(tiled.size())
                .as("12 tiles have 544 nodes on their seams, which would cost over 1,000 triangles")
                .isLessThan(town.mesh(new MeshTree.Options(0.7, true, 256), 1).size() + 150);
    }

    @Example
    void loneSpikesAndPitsGoButAChimneyStays() {
        Scene scene = new Scene(40, 40, CELL, (x, y) -> {
            boolean chimney = x >= 10 && x < 11 && y >= 10 && y < 11;
            return chimney ? 8 : x == 4 && y == 4 ? 60 : x == 15 && y == 4 ? -30 : x == 4 && y == 15 ? Double.NaN : 0;
        });
        assertThat(scene.surface()).hasSize(2 * 39 * 39);
        var heights = scene.mesh(new MeshTree.Options(0.3, true, 64), 1).stream()
                .flatMap(t -> List.of(t[2], t[5], t[8]).stream())
                .mapToDouble(z -> z)
                .summaryStatistics();
        assertThat(heights.getMin()).isCloseTo(0, within(0.3));
        assertThat(heights.getMax()).isCloseTo(8, within(0.3));
    }

    @Example
    void aHouseAcrossSeveralPatchesIsOneComponentAndACarIsGround() {
        Scene scene = new Scene(100, 60, CELL, (x, y) -> {
            boolean street = y > 5 && y < 22;
            return street && x > 3 && x < 30 ? 9 : street && x > 34 && x < 45 ? 6 : y > 25 && x < 5 ? 1.5 : 0;
        });
        Map<Integer, Components.Component> found =
                scene.meshed(new MeshTree.Options(0.5, true, 16), 1, tree -> Components.label(tree, CELL, (x, y) -> 0));
        assertThat(found.values())
                .extracting(component -> Math.round(component.bounds().maxZ() * CELL))
                .containsExactlyInAnyOrder(9L, 6L);
    }
}
