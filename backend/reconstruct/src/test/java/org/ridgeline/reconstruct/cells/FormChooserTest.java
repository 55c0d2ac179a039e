package org.ridgeline.reconstruct.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.faces.SampledRoof.EAST;
import static org.ridgeline.reconstruct.faces.SampledRoof.NORTH;
import static org.ridgeline.reconstruct.faces.SampledRoof.SOUTH;
import static org.ridgeline.reconstruct.faces.SampledRoof.WEST;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.reconstruct.Scene;
import org.ridgeline.reconstruct.faces.SampledRoof;

class FormChooserTest {
    private static FormChooser.Choice choose(SampledRoof roof) {
        return new FormChooser(roof.evidence, roof.segmentation)
                .choose(IntStream.range(0, roof.evidence.points().size()).toArray());
    }

    /** The chosen roof from above, north first, with each plane's number at every other metre. */
    private static String plan(SampledRoof roof) {
        Cell cell = choose(roof).cell();
        StringBuilder plan = new StringBuilder();
        for (int y = 9; y > 0; y -= 2) {
            for (int x = 1; x < 16; x += 2) {
                plan.append(cell.segmentAt(x < 8 ? x + 0.2 : x - 0.2, y + 0.1));
            }
            plan.append(' ');
        }
        return plan.toString().strip();
    }

    @Test
    void aGable() {
        assertThat(plan(SampledRoof.convex(SOUTH, NORTH))).isEqualTo("11111111 11111111 11111111 00000000 00000000");
    }

    @Test
    void aHip() {
        assertThat(plan(SampledRoof.convex(SOUTH, NORTH, WEST, EAST)))
                .isEqualTo("11111111 21111113 22111133 20000003 00000000");
    }

    @Test
    void aGableWithAFlatTop() {
        assertThat(plan(SampledRoof.convex(SOUTH, NORTH, Plane.level(7))))
                .isEqualTo("11111111 22222222 22222222 22222222 00000000");
    }

    @Test
    void aMansardPutsTwoPlanesOnEachSide() {
        SampledRoof roof = SampledRoof.convex(
                new Plane(0, 2, 8, 0, 2),
                new Plane(0, 2, 8, 0, 0.3),
                new Plane(0, 8, 8, 0, -0.3),
                new Plane(0, 8, 8, 0, -2));
        assertThat(plan(roof)).isEqualTo("33333333 22222222 22222222 11111111 00000000");
    }

    @Test
    void twoGablesCross() {
        Plane west = new Plane(8, 0, 9, 0.8, 0);
        Plane east = new Plane(8, 0, 9, -0.8, 0);
        SampledRoof roof = new SampledRoof(
                (x, y) -> 9 - 0.8 * Math.min(Math.abs(x - 8), Math.abs(y - 5)), SOUTH, NORTH, west, east);
        assertThat(plan(roof)).isEqualTo("11223311 11123111 11111111 00023000 00223300");
    }

    @Test
    void aChimneyDoesNotChangeTheForm() {
        SampledRoof roof = new SampledRoof(
                (x, y) -> Math.hypot(x - 4, y - 4) < 0.5 ? 10 : Scene.GABLE.applyAsDouble(x, y),
                SOUTH,
                NORTH,
                Plane.level(10));
        assertThat(plan(roof)).isEqualTo("11111111 11111111 11111111 00000000 00000000");
    }

    @Test
    void aStepIsInNoFormAndCostsTheAreaThatIsMissed() {
        SampledRoof stepped = new SampledRoof((x, y) -> x < 12 ? 6 : 7, Plane.level(6), Plane.level(7));
        // 40 m² missed by a metre, and a little for the noise and the one face.
        assertThat(choose(stepped).cell().cost()).isCloseTo(40 * 1.3, within(5.0));
        assertThat(choose(SampledRoof.convex(Plane.level(6))).cell().cost()).isLessThan(4);
    }
}
