package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.Plans;

class ZoningTest {
    private static final Town FAR_FROM_ALL = new Town().building("south", box(-5, -160, 5, -150), 9);

    private static List<Proposal.Block> blocks(double[][] plot, Object... limits) {
        Object[] parameters = Stream.concat(Stream.of("rule", "sun", "plot", plot, "step", 30), Stream.of(limits))
                .toArray();
        return FAR_FROM_ALL.ask("envelope", parameters).result().massing().blocks();
    }

    @Test
    void wallsAtTheLeastDistanceAreSevenAndAHalfMetresHigh() {
        assertThat(blocks(box(-12, -12, 12, 12), "distanceFactor", 0.4, "cell", 6).stream()
                        .map(block -> Math.rint(10 * block.top()) / 10))
                .containsExactlyInAnyOrder(7.5, 7.5, 7.5, 7.5, 22.5, 7.5, 7.5, 7.5, 7.5);
    }

    @Test
    void distanceAreasMayLieOnTheStreet() {
        assertThat(blocks(box(-5, -5, 5, 5), "distanceFactor", 0.5, "distanceLand", box(-15, -15, 15, 15), "cell", 10))
                .singleElement()
                .satisfies(block -> assertThat(block.top()).isBetween(19.98, 20.0));
    }

    @Test
    void limitsThatLeaveNothingAreRefused() {
        assertThatThrownBy(() -> blocks(box(-5, -5, 5, 5), "setback", 6)).hasMessageContaining("leave nothing");
    }

    @Property(tries = 40, seed = "20", shrinking = ShrinkingMode.OFF)
    void everyBlockKeepsEveryLimitAndReachesOne(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] plot = new double[5 + random.nextInt(5)][];
        for (int i = 0; i < plot.length; i++) {
            double turn = 2 * Math.PI * (i + 0.4 * random.nextDouble()) / plot.length;
            double reach = 16 + 30 * random.nextDouble();
            plot[i] = at(reach * Math.cos(turn), reach * Math.sin(turn));
        }
        double setback = 6 * random.nextDouble();
        double factor = 0.2 + 0.8 * random.nextDouble();
        double least = 1 + 4 * random.nextDouble();
        double highest = 8 + 30 * random.nextDouble();
        Polygon land = Plans.polygon(List.of(plot));

        assertThat(blocks(
                        plot,
                        "setback",
                        setback,
                        "distanceFactor",
                        factor,
                        "minDistance",
                        least,
                        "maxElevation",
                        highest,
                        "cell",
                        6))
                .isNotEmpty()
                .allSatisfy(block -> {
                    Polygon outline = Plans.polygon(block.rings().get(0));
                    double distance = land.getBoundary().distance(outline);
                    double allowed = Math.min(highest, distance / factor);
                    assertThat(land.covers(outline)).isTrue();
                    assertThat(distance).isGreaterThanOrEqualTo(Math.max(setback, least));
                    assertThat(block.top()).isBetween(allowed - 0.03, allowed);
                });
    }
}
