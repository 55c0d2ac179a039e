package org.ridgeline.reconstruct.dsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.ridgeline.model.raster.Raster;

/** A ridge along y = 2 between slopes of 45°, over 5 by 5 nodes. */
class QuadricsTest {
    private final Raster field = Surfaces.filtered(new Scene(5, 5, 1, (x, y) -> 9 - Math.abs(y - 2)), 0, 0, 5, 5);
    private final Patch patch = FirstMesh.of(field, new ShapeMap(25), 0, -1);
    private final Quadrics quadrics = new Quadrics(new Mesh(patch, new double[] {0, 0, 4, 4}));

    private static int at(int x, int y) {
        return 5 * y + x;
    }

    @Test
    void movingInAPlaneOrAlongARidgeCostsOnlyForTheLength() {
        assertThat(quadrics.cost(at(2, 1), at(2, 0))).isCloseTo(0.001, within(1e-9));
        assertThat(quadrics.cost(at(2, 2), at(3, 2))).isCloseTo(0.001, within(1e-9));
    }

    @Test
    void leavingTheRidgeCostsTheSquaredDistanceToEachTriangleBeyond() {
        assertThat(quadrics.cost(at(2, 2), at(2, 1))).isCloseTo(3 * 2 + 0.001, within(1e-9));
    }

    @Test
    void aVertexAnswersForThoseMergedIntoIt() {
        quadrics.merge(at(2, 3), at(2, 2));
        assertThat(quadrics.cost(at(2, 2), at(2, 1))).isCloseTo((3 + 6) * 2 + 0.001, within(1e-9));
    }
}
