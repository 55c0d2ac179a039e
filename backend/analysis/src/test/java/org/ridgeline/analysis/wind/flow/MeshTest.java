package org.ridgeline.analysis.wind.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MeshTest {
    private static double air(Mesh mesh) {
        return IntStream.range(0, mesh.volume.length)
                .mapToDouble(cell -> mesh.volume[cell])
                .sum();
    }

    @Property(tries = 12, seed = "1")
    void aBuildingTakesItsVolumeAtAnyAngle(
            @ForAll @DoubleRange(max = 1.5) double angle,
            @ForAll @DoubleRange(min = 12, max = 25) double half,
            @ForAll @DoubleRange(min = 6, max = 40) double height) {
        Land land = Land.EMPTY.with((x, y) -> Math.abs(x) < half && Math.abs(y) < 15 ? height : 0);

        assertThat(air(Land.EMPTY.mesh(angle)) - air(land.mesh(angle)))
                .isCloseTo(60 * half * height, withinPercentage(8));
    }

    @Property(tries = 6, seed = "2")
    void correctionsBalanceAnyFluxes(@ForAll long seed, @ForAll @DoubleRange(max = 1.5) double angle) {
        Mesh mesh = Land.CUBE.mesh(angle);
        Random dice = new Random(seed);
        float[][] flux = mesh.lattice.fields();
        for (int axis = 0; axis < 3; axis++) {
            for (int cell = 0; cell < mesh.lattice.size; cell++) {
                flux[axis][cell] = mesh.area[axis][cell] * dice.nextFloat();
            }
        }
        double before = imbalance(mesh.lattice, flux);
        Continuity continuity = new Continuity(mesh, flux);
        float[] steps = mesh.field();
        Arrays.fill(steps, 1);
        continuity.setSteps(steps);

        IntStream.range(0, 8).forEach(cycle -> continuity.correct());

        assertThat(imbalance(mesh.lattice, flux)).isLessThan(1e-3 * before);
    }

    private static double imbalance(Lattice lattice, float[][] flux) {
        return Arrays.stream(lattice.columns)
                .flatMap(column -> IntStream.rangeClosed(column + 1, column + lattice.z.count))
                .mapToDouble(cell -> Math.abs(IntStream.range(0, 3)
                        .mapToDouble(axis -> flux[axis][cell] - flux[axis][cell + lattice.strides[axis]])
                        .sum()))
                .sum();
    }

    @Test
    void onlyNarrowCellsAreJoined() {
        Axis joined = new Axis(0, 1, 2, 3, 4, 5, 10, 30).joined(1.5);

        assertThat(IntStream.rangeClosed(1, joined.count).mapToDouble(joined::end))
                .containsExactly(2.0, 4.0, 5.0, 10.0, 30.0);
    }
}
