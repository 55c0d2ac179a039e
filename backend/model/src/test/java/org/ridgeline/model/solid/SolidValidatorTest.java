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

    @Test
    void verticesAMillimetreApartAreOneUntilTheyAreWelded() {
        List<Surface> crowded = prism(0, 0, 4, 0, 4, 4, 3.999, 4, 0, 3);
        assertThat(problem(crowded)).isEqualTo("two vertices lie within a millimetre");
        assertThat(problem(mended(crowded))).isEqualTo("valid");
        assertThat(problem(prism(0, 0, 4, 0, 4, 4, 3.998, 4, 0, 3))).isEqualTo("valid");
    }

    @Test
    void aSliverFoldsThoughItsWallIsPlanarWithinACentimetre() {
        Shape spiked = new Shape(true, prism(0, 0, 4, 0, 4, 4, 2.004, 4, 2.002, 4.004, 2, 4, 0, 4));
        List<Surface> folded = SliversTest.moved(
                        spiked, p -> p[2] > 4 && p[1] == 0 ? new double[] {p[0], 0.003, p[2]} : p)
                .surfaces();
        assertThat(problem(spiked.surfaces())).isEqualTo("valid");
        assertThat(problem(folded)).isEqualTo("a wall has a sliver that folds out of it");
        assertThat(problem(mended(folded))).isEqualTo("valid");
        assertThat(mended(folded)).hasSize(folded.size() + 1);
    }

    private List<Surface> withCopyAt(double x, double y, double z) {
        List<Surface> both = new ArrayList<>(cube);
        both.addAll(moved(p -> new double[] {p[0] + x, p[1] + y, p[2] + z}));
        return both;
    }

    private List<Surface> moved(UnaryOperator<double[]> move) {
        return SliversTest.moved(new Shape(true, cube), move).surfaces();
    }

    /** A solid with upright sides, whose south wall has these corners in x and z. */
    private static List<Surface> prism(double... profile) {
        int count = profile.length / 2;
        double[] south = new double[3 * count];
        double[] north = new double[3 * count];
        List<Surface> surfaces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = profile[2 * i];
            double z = profile[2 * i + 1];
            double nextX = profile[(2 * i + 2) % profile.length];
            double nextZ = profile[(2 * i + 3) % profile.length];
            System.arraycopy(new double[] {x, 0, z}, 0, south, 3 * i, 3);
            System.arraycopy(new double[] {x, 4, z}, 0, north, 3 * (count - 1 - i), 3);
            double[] ring = {x, 0, z, x, 4, z, nextX, 4, nextZ, nextX, 0, nextZ};
            surfaces.add(new Surface(SurfaceType.ROOF, List.of(ring)));
        }
        surfaces.add(new Surface(SurfaceType.WALL, List.of(south)));
        surfaces.add(new Surface(SurfaceType.WALL, List.of(north)));
        return surfaces;
    }

    private static List<Surface> mended(List<Surface> surfaces) {
        return Mending.of(new Shape(true, surfaces)).surfaces();
    }

    private static String problem(List<Surface> surfaces) {
        return SolidValidator.problem(new Shape(true, surfaces))
                .map(Message::toString)
                .orElse("valid");
    }
}
