package org.ridgeline.reconstruct.dsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Raster;

/** Rasters of 17 by 17 nodes a metre apart, without the rules that detected shapes would add. */
class CollapserTest {
    private static final int MARGIN = 5;

    private static Raster field(DoubleBinaryOperator height) {
        return Surfaces.filtered(new Scene(17, 17, 1, height), -MARGIN, -MARGIN, 17 + 2 * MARGIN, 17 + 2 * MARGIN);
    }

    /** @param east where the raster ends; beyond 16, another patch adjoins */
    private static Patch collapsed(DoubleBinaryOperator height, double tolerance, int east) {
        Raster field = field(height);
        Patch patch = FirstMesh.of(field, new ShapeMap(field.values.length), MARGIN, tolerance);
        BitSet all = new BitSet();
        all.set(0, patch.vertices());
        return Simplifier.simplify(patch, field, east, 16, tolerance, all, false);
    }

    private static List<String> vertices(Patch patch) {
        return IntStream.range(0, patch.vertices())
                .mapToObj(v -> Math.round(patch.coordinate(v, 0)) + " " + Math.round(patch.coordinate(v, 1)))
                .toList();
    }

    private static List<double[]> triangles(Patch patch) {
        return IntStream.range(0, patch.triangles())
                .mapToObj(t -> IntStream.range(0, 9)
                        .mapToDouble(i -> patch.coordinate(patch.corner(t, i / 3), i % 3))
                        .toArray())
                .toList();
    }

    @Test
    void aSlopeEndsAsTwoTriangles() {
        Patch slope = collapsed((x, y) -> 0.25 * x + 0.5 * y, 0.1, 16);
        assertThat(vertices(slope)).containsExactlyInAnyOrder("0 0", "16 0", "16 16", "0 16");
        assertThat(slope.triangles()).isEqualTo(2);
    }

    @Test
    void aRidgeKeepsItsEnds() {
        assertThat(vertices(collapsed((x, y) -> 9 - Math.abs(y - 5), 0.1, 16)))
                .containsExactlyInAnyOrder("0 0", "16 0", "16 16", "0 16", "0 5", "16 5");
    }

    @Test
    void aBumpGoesOnlyIfItIsWithinTheTolerance() {
        DoubleBinaryOperator bump = (x, y) -> x == 6 && y == 9 ? 0.75 : 0;
        assertThat(vertices(collapsed(bump, 1, 16))).hasSize(4);
        assertThat(vertices(collapsed(bump, 0.25, 16))).contains("6 9");
    }

    @Test
    void theBorderWithAnotherPatchKeepsEveryNode() {
        assertThat(vertices(collapsed((x, y) -> 0, 0.1, 40)))
                .filteredOn(vertex -> vertex.startsWith("16 "))
                .hasSize(17);
    }

    @Test
    void aGapStaysOpen() {
        Patch holed = collapsed((x, y) -> x > 4 && x < 12 && y > 4 && y < 12 ? Double.NaN : 0, 0.1, 16)
                .visible();
        assertThat(Math.sqrt(Scene.distanceTo(triangles(holed)).squared(8, 8, 0)))
                .isCloseTo(4, within(0.5));
    }

    @Property(tries = 30, seed = "17")
    void anyHillsAreCoveredOnceWithoutFoldsAndWithinTheTolerance(@ForAll long seed) {
        Random random = new Random(seed);
        double[] wave = random.doubles(3).toArray();
        double tolerance = 0.1 + random.nextDouble();
        DoubleBinaryOperator hills =
                (x, y) -> 2 * Math.sin(wave[0] * x) * Math.cos(wave[1] * y) + (x > 16 * wave[2] ? 5 : 0);

        List<double[]> mesh = triangles(collapsed(hills, tolerance, 16));

        double[] areas = mesh.stream()
                .mapToDouble(corners -> Rings.areaVector(List.of(corners))[2])
                .toArray();
        assertThat(Arrays.stream(areas).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(areas).sum()).isCloseTo(256, within(1e-6));
        SurfaceDistance distance = Scene.distanceTo(mesh);
        Raster field = field(hills);
        for (int x = 0; x <= 16; x++) {
            for (int y = 0; y <= 16; y++) {
                assertThat(Math.sqrt(distance.squared(x, y, field.at(x + MARGIN, y + MARGIN))))
                        .isLessThan(tolerance + 1e-6);
            }
        }
    }
}
