package org.ridgeline.reconstruct.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.faces.SampledRoof.NORTH;
import static org.ridgeline.reconstruct.faces.SampledRoof.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Plane;

class AlignmentTest {
    /** How much higher the north eaves of a gable are than the south eaves, afterwards. */
    private static double eavesApart(double before) {
        SampledRoof roof = SampledRoof.convex(SOUTH, NORTH.moved(0, 0, before));
        new Alignment(0.09).levelEaves(roof.segmentation.segments(), roof.evidence);
        List<Plane> planes = roof.segmentation.planes();
        return planes.get(1).heightAt(8, 10) - planes.get(0).heightAt(8, 0);
    }

    @Test
    void eavesThatDifferByCentimetresAreLevelled() {
        assertThat(eavesApart(0.03)).isCloseTo(0, within(1e-6));
    }

    @Test
    void eavesStayApartWhereThePointsSaySo() {
        assertThat(eavesApart(0.15)).isCloseTo(0.15, within(1e-6));
    }

    @Test
    void theFourFacesOfATentMeetInOneApex() {
        Plane west = new Plane(0, 0, 5.02, 0.5, 0);
        Plane east = new Plane(16, 0, 5.02, -0.5, 0);
        Segmentation tent = SampledRoof.convex(SOUTH, east, NORTH, west).segmentation;

        new Alignment(0.09).meet(tent.segments());

        double apex = tent.planes().get(0).heightAt(8, 5);
        assertThat(apex).isBetween(9.0, 9.02);
        assertThat(tent.planes())
                .allSatisfy(plane -> assertThat(plane.heightAt(8, 5)).isCloseTo(apex, within(0.001)));
    }
}
