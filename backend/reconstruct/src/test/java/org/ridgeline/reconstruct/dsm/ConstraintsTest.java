package org.ridgeline.reconstruct.dsm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.geometry.Rings;

/** At a tolerance that would let them go, the shapes keep what makes a building. The docs picture this scene. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConstraintsTest {
    private static final double TOLERANCE = 3;
    private static final double TURN = 0.35;

    /** A house of 20 by 12 m with eaves at 7 m and a ridge at 9.5 m, and a tower of 3.4 by 3.4 m that is 16 m high. */
    private static final Scene SCENE = new Scene(200, 160, 0.25, (x, y) -> {
        double u = (x - 20) * Math.cos(TURN) + (y - 18) * Math.sin(TURN);
        double v = (y - 18) * Math.cos(TURN) - (x - 20) * Math.sin(TURN);
        boolean tower = Math.abs(u - 18) < 1.7 && Math.abs(v) < 1.7;
        return Math.abs(u) < 10 && Math.abs(v) < 6 ? 9.5 - 2.5 * Math.abs(v) / 6 : tower ? 16 : 0;
    });

    private final List<double[]> on = SCENE.mesh(new MeshTree.Options(TOLERANCE, true, 256), 1);
    private final List<double[]> off = SCENE.mesh(new MeshTree.Options(TOLERANCE, false, 256), 1);

    /** How far the worst of some places, given along the house's axes, is from a mesh. */
    private static double miss(List<double[]> mesh, List<double[]> places) {
        SurfaceDistance distance = Scene.distanceTo(mesh);
        return places.stream()
                .mapToDouble(p -> Math.sqrt(distance.squared(
                        20 + p[0] * Math.cos(TURN) - p[1] * Math.sin(TURN),
                        18 + p[0] * Math.sin(TURN) + p[1] * Math.cos(TURN),
                        p[2])))
                .max()
                .orElseThrow();
    }

    private static List<double[]> corners(double u, double halfLength, double halfWidth, double z) {
        List<double[]> corners = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            corners.add(new double[] {u + (k < 2 ? halfLength : -halfLength), k % 2 == 0 ? halfWidth : -halfWidth, z});
        }
        return corners;
    }

    private void assertKeptOnlyWithConstraints(List<double[]> places) {
        assertThat(miss(on, places)).isLessThan(0.25);
        assertThat(miss(off, places)).isGreaterThan(0.9);
    }

    @Test
    void cornersStay() {
        assertKeptOnlyWithConstraints(corners(0, 10, 6, 7));
    }

    @Test
    void theRidgeStays() {
        assertKeptOnlyWithConstraints(
                List.of(new double[] {-10, 0, 9.5}, new double[] {0, 0, 9.5}, new double[] {10, 0, 9.5}));
    }

    @Test
    void aThinTowerStays() {
        assertKeptOnlyWithConstraints(corners(18, 1.7, 1.7, 16));
    }

    @Test
    void wallsStandUprightInFewTriangles() {
        assertThat(uprightShare(on)).isGreaterThan(0.95);
        assertThat(uprightShare(off)).isLessThan(0.5);
        assertThat(on).hasSizeLessThan(120);
    }

    private static double uprightShare(List<double[]> mesh) {
        double steep = 0;
        double upright = 0;
        for (double[] triangle : mesh) {
            double[] vector = Rings.areaVector(List.of(triangle));
            double area = Rings.length(vector);
            steep += vector[2] < area / 2 ? area : 0;
            upright += vector[2] < area * Math.sin(Math.toRadians(1)) ? area : 0;
        }
        return upright / steep;
    }
}
