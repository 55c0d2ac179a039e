package org.ridgeline.survey.strips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.Boresight;

/** Strips of exact planar patches over 200 by 200 m, seen from 500 m above. */
class AdjustmentTest {
    private static final double[] NORTH = {0, 1, 0};

    /** The same patches in every strip: roofs that face any way, or level ground. */
    private static List<Facet> strip(double slope, double trackX, double[] forward, Boresight error, double... shift) {
        Random random = new Random(17);
        List<Facet> facets = new ArrayList<>();
        for (int x = -100; x <= 100; x += 20) {
            for (int y = -100; y <= 100; y += 20) {
                double azimuth = 2 * Math.PI * random.nextDouble();
                double[] normal = {
                    Math.sin(slope) * Math.cos(azimuth), Math.sin(slope) * Math.sin(azimuth), Math.cos(slope)
                };
                double[] sensor = {trackX, y, 500};
                double[] beam = new Boresight(-error.roll(), -error.pitch(), -error.yaw())
                        .turn(new double[] {x - trackX, 0, -490}, forward);
                facets.add(new Facet(Vectors.plus(Vectors.plus(sensor, 1, beam), 1, shift), normal, beam, forward));
            }
        }
        return facets;
    }

    private static List<Facet> shifted(double slope, double... shift) {
        return strip(slope, 0, NORTH, Boresight.NONE, shift);
    }

    private static void assertShift(Alignment alignment, int strip, double... expected) {
        assertThat(alignment.strips().get(strip).correction().shift()).containsExactly(expected, within(0.01));
    }

    @Test
    void aStripIsShiftedBackOntoTheReference() {
        Alignment alignment = Adjustment.of(List.of(shifted(0.7, 0, 0, 0), shifted(0.7, 0.4, -0.3, 0.1)), true);
        assertShift(alignment, 0, 0, 0, 0);
        assertShift(alignment, 1, -0.4, 0.3, -0.1);
        assertThat(alignment.residual().matches()).isEqualTo(121);
        assertThat(alignment.residual().after()).isLessThan(0.005);
    }

    @Test
    void withoutAReferenceTheOneStripThatDisagreesMoves() {
        Alignment alignment =
                Adjustment.of(List.of(shifted(0.7, 0, 0, 0), shifted(0.7, 0, 0, 0.5), shifted(0.7, 0, 0, 0)), false);
        assertShift(alignment, 0, 0, 0, 0);
        assertShift(alignment, 1, 0, 0, -0.5);
        assertShift(alignment, 2, 0, 0, 0);
    }

    @Test
    void levelGroundGivesTheHeightAndLeavesThePlanOpen() {
        Alignment alignment = Adjustment.of(List.of(shifted(0, 0, 0, 0), shifted(0, 0.4, -0.3, 0.1)), true);
        assertShift(alignment, 1, 0, 0, -0.1);
        assertThat(alignment.strips().get(1).undetermined()).containsExactly("shift x", "shift y", "turn z");
    }

    @Test
    void roofsThatWereRaisedSinceDoNotPullTheStrip() {
        List<Facet> later = shifted(0.7, 0, 0, 0.1);
        List<Facet> raised = shifted(0.7, 0, 0, 1.1);
        for (int i = 0; i < later.size(); i += 8) {
            later.set(i, raised.get(i));
        }
        assertShift(Adjustment.of(List.of(shifted(0.7, 0, 0, 0), later), true), 1, 0, 0, -0.1);
    }

    @Test
    void stripsInOppositeDirectionsGiveTheBoresight() {
        Boresight truth = new Boresight(0.05, -0.04, 0.08);
        double[] south = {0, -1, 0};

        Alignment alignment = Adjustment.of(
                List.of(
                        strip(0.7, -200, NORTH, truth, 0, 0, 0),
                        strip(0.7, 0, south, truth, 0, 0, 0),
                        strip(0.7, 200, NORTH, truth, 0, 0, 0)),
                false);

        Boresight found = alignment.boresight();
        assertThat(new double[] {found.roll(), found.pitch(), found.yaw()})
                .containsExactly(new double[] {0.05, -0.04, 0.08}, within(0.002));
        assertThat(alignment.undetermined()).isEmpty();
    }

    @Test
    void stripsThatDoNotOverlapStay() {
        Alignment alignment = Adjustment.of(List.of(shifted(0.7, 0, 0, 0), shifted(0.7, 500, 0, 0)), false);
        assertShift(alignment, 1, 0, 0, 0);
        assertThat(alignment.residual().matches()).isZero();
        assertThat(alignment.undetermined()).containsExactly("roll", "pitch", "yaw");
    }
}
