package org.ridgeline.model.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

class SelfIntersectionsTest {
    /** A cube of 10 m whose top is four triangles around a vertex. */
    private static Shape tent(double x, double y, double z) {
        double[][] plan = {{0, 0}, {10, 0}, {10, 10}, {0, 10}};
        List<Surface> surfaces = new ArrayList<>();
        surfaces.add(new Surface(SurfaceType.GROUND, List.of(new double[] {0, 0, 0, 0, 10, 0, 10, 10, 0, 10, 0, 0})));
        for (int i = 0; i < 4; i++) {
            double[] a = plan[i];
            double[] b = plan[(i + 1) % 4];
            surfaces.add(new Surface(
                    SurfaceType.WALL,
                    List.of(new double[] {a[0], a[1], 0, b[0], b[1], 0, b[0], b[1], 10, a[0], a[1], 10})));
            surfaces.add(
                    new Surface(SurfaceType.ROOF, List.of(new double[] {a[0], a[1], 10, b[0], b[1], 10, x, y, z})));
        }
        return new Shape(true, surfaces);
    }

    @Test
    void aPeakAndAHollowAreFine() {
        assertThat(SelfIntersections.problem(tent(5, 5, 14))).isEmpty();
        assertThat(SelfIntersections.problem(tent(5, 5, 0.1))).isEmpty();
        assertThat(SelfIntersections.problem(tent(5, 5, 10))).isEmpty();
    }

    @Test
    void aRoofThroughTheFloorOrAWallOrFoldedOnItselfIsFoundThoughTheShellIsClosed() {
        for (Shape broken : List.of(tent(5, 5, -2), tent(13, 5, 4), tent(13, 5, 10))) {
            assertThat(SolidValidator.problem(broken)).isEmpty();
            assertThat(SelfIntersections.problem(broken)).isPresent();
        }
    }
}
