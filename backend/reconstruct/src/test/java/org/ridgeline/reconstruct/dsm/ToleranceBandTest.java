package org.ridgeline.reconstruct.dsm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Level triangles over ground that has a pit 3 m deep, at a tolerance of half a metre. The margin is 4 nodes. */
class ToleranceBandTest {
    private final ToleranceBand band = new ToleranceBand(
            Surfaces.filtered(
                    new Scene(21, 21, 1, (x, y) -> Math.abs(x - 14) < 3 && Math.abs(y - 4) < 3 ? -3 : 0),
                    -4,
                    -4,
                    29,
                    29),
            0.5);

    private boolean holds(double side, double z) {
        return band.holds(new Triangle()
                .set(new double[] {4, 4, z, 4 + side, 4, z, 4 + side, 4 + side, z}, new int[] {0, 1, 2}, 0));
    }

    @Test
    void aTriangleMayLieAboveOrBelowTheSurfaceByTheTolerance() {
        assertThat(holds(9, 0.45)).isTrue();
        assertThat(holds(9, -0.45)).isTrue();
        assertThat(holds(9, 0.55)).isFalse();
        assertThat(holds(9, -0.55)).isFalse();
    }

    @Test
    void aTriangleMayNotBridgeThePitThoughItsCornersAreOnTheGround() {
        assertThat(holds(20, 0)).isFalse();
    }
}
