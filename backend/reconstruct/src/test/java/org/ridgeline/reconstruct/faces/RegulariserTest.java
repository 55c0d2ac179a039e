package org.ridgeline.reconstruct.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.faces.SampledRoof.NORTH;
import static org.ridgeline.reconstruct.faces.SampledRoof.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Plane;

/** Planes over a footprint whose walls run east and north. */
class RegulariserTest {
    private static List<Plane> regularised(Plane... planes) {
        Segmentation faces = SampledRoof.convex(planes).segmentation;
        Regulariser.regularise(faces.segments(), new double[] {0, Math.PI / 2}, faces.tolerance());
        return faces.planes();
    }

    @Test
    void aRoofThatFallsByCentimetresIsLevel() {
        Plane plane = regularised(new Plane(8, 5, 6, 0.002, -0.002)).get(0);
        assertThat(plane.gradient()).isZero();
        assertThat(plane.heightAt(0, 0)).isCloseTo(6, within(0.005));
    }

    @Test
    void aFallOfTwoPerCentStays() {
        assertThat(regularised(new Plane(8, 5, 6, 0.02, 0)).get(0).slopeX()).isCloseTo(0.02, within(0.001));
    }

    @Test
    void aSlightlyTwistedSlopeGetsLevelEaves() {
        Plane plane = regularised(new Plane(8, 5, 6, 0.003, 0.5)).get(0);
        assertThat(plane.slopeX()).isCloseTo(0, within(1e-12));
        assertThat(plane.slopeY()).isCloseTo(0.5, within(0.002));
    }

    @Test
    void aDiagonalSlopeStays() {
        Plane diagonal = new Plane(8, 5, 9, 0.3, 0.3);
        assertThat(regularised(diagonal)).containsExactly(diagonal);
    }

    @Test
    void nearlyEqualSidesOfAGableShareTheirPitch() {
        List<Plane> gable = regularised(new Plane(0, 5, 9, 0, 0.79), new Plane(0, 5, 9, 0, -0.81));
        assertThat(gable.get(0).slopeY()).isCloseTo(0.8, within(0.002));
        assertThat(gable.get(1).slopeY()).isCloseTo(-gable.get(0).slopeY(), within(1e-12));
    }

    @Test
    void aSaltboxKeepsBothPitches() {
        List<Plane> gable = regularised(new Plane(0, 5, 9, 0, 0.5), new Plane(0, 5, 9, 0, -0.9));
        assertThat(gable.get(0).slopeY()).isCloseTo(0.5, within(0.005));
        assertThat(gable.get(1).slopeY()).isCloseTo(-0.9, within(0.005));
    }

    @Test
    void aHipTakesThePitchOfTheMainRoof() {
        List<Plane> roof = regularised(SOUTH, NORTH, new Plane(0, 0, 5, 0.815, 0));
        assertThat(roof.get(2).gradient()).isCloseTo(roof.get(0).gradient(), within(1e-12));
    }
}
