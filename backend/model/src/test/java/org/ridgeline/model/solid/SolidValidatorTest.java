package org.ridgeline.model.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.text.Message;

class SolidValidatorTest {
    private final List<Surface> cube = ExtruderTest.valid(
                    ExtruderTest.face("(0 0, 4 0, 4 4, 0 4, 0 0)", Plane.level(4)))
            .surfaces();

    @Test
    void aMissingSurfaceLeavesItOpen() {
        assertThat(problem(cube.subList(1, 6))).contains("exactly two");
    }

    @Test
    void reversedSurfacesAreInsideOut() {
        assertThat(problem(moved(p -> new double[] {-p[0], p[1], p[2]}))).contains("inside out");
    }

    @Test
    void aRaisedCornerBendsTheRoof() {
        assertThat(problem(moved(p -> p[0] + p[1] + p[2] == 12 ? new double[] {4, 4, 4.1} : p)))
                .isEqualTo("a roof is not planar");
    }

    @Test
    void twoCubesMayNotShareAnEdgeOrACornerOrNothing() {
        assertThat(problem(withCopyAt(4, 4, 0))).contains("exactly two");
        assertThat(problem(withCopyAt(4, 4, 4))).contains("single vertex");
        assertThat(problem(withCopyAt(9, 0, 0))).contains("several pieces");
    }

    @Test
    void aBowTieCrossesItself() {
        double[] ring = {0, 0, 0, 5, 0, 0, 0, 0, 2, 2, 0, 2};
        assertThat(problem(List.of(new Surface(SurfaceType.WALL, List.of(ring)))))
                .isEqualTo("a wall crosses itself");
    }

    private List<Surface> withCopyAt(double x, double y, double z) {
        List<Surface> both = new ArrayList<>(cube);
        both.addAll(moved(p -> new double[] {p[0] + x, p[1] + y, p[2] + z}));
        return both;
    }

    private List<Surface> moved(UnaryOperator<double[]> move) {
        List<Surface> surfaces = new ArrayList<>();
        for (Surface surface : cube) {
            double[] ring = surface.rings().get(0).clone();
            for (int i = 0; i < ring.length; i += 3) {
                System.arraycopy(move.apply(new double[] {ring[i], ring[i + 1], ring[i + 2]}), 0, ring, i, 3);
            }
            surfaces.add(new Surface(surface.type(), List.of(ring)));
        }
        return surfaces;
    }

    private static String problem(List<Surface> surfaces) {
        return SolidValidator.problem(new Shape(true, surfaces))
                .map(Message::toString)
                .orElse("valid");
    }
}
