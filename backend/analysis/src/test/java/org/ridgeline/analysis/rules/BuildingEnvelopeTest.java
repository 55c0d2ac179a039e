package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.result.Result;

class BuildingEnvelopeTest {
    private static final double[][] PLOT = box(-20, -10, 20, 10);

    private static Town street() {
        return new Town().building("home", box(-5, 25, 5, 35), 9);
    }

    private static Town.Answer envelope(Town town, String rule, double[][] plot) {
        return town.ask("envelope", "rule", rule, "plot", plot, "step", 10, "cell", 8);
    }

    @Test
    void aProposalOnThePlotGivesWay() {
        Town.Answer empty = envelope(street(), "sun", PLOT);
        Town.Answer built = envelope(
                street().proposal("tower", box(-18, -8, 18, 8), 45).proposal("astride", box(15, -5, 60, 5), 45),
                "sun",
                PLOT);
        assertThat(built.fact("Volume")).isEqualTo(empty.fact("Volume"));
        assertThat(built.result().massing().replaced()).containsExactly("tower", "astride");
    }

    @Test
    void theHeightAskedForHoldsWhereNobodyIsShaded() {
        Town town = new Town().building("south", box(-5, -60, 5, -50), 9);
        assertThat(town.ask("envelope", "rule", "sun", "plot", box(-5, -5, 5, 5), "maxHeight", 10, "step", 10)
                        .fact("Volume"))
                .isEqualTo("1,000 m³");
    }

    /** At the equinox the sun's rays lie in one plane, which rises at 37.5° toward the south. */
    @Test
    void aWindowThatCanSpareNothingKeepsTheSunsPlaneFree() {
        Town town = new Town().building("home", box(-5, 20, 5, 30), 9).window("parlour", at(0, 20, 2), "");
        Town.Answer answer = town.ask("envelope", "rule", "sun", "plot", box(-100, 0, 100, 10), "step", 5, "cell", 10);
        double lowest = answer.result().massing().blocks().stream()
                .mapToDouble(block -> block.top())
                .min()
                .orElseThrow();
        assertThat(lowest).isCloseTo(2 + 10 * Math.tan(Math.toRadians(37.9)), within(0.3));
        assertThat(answer.rows("cells", "%5$s")).contains("the window parlour", "the height asked for");
    }

    @Test
    void aMetreMoreFails() {
        Result.Massing massing = envelope(street(), "two-days", PLOT).result().massing();
        assertThat(street().build(massing, 1)
                        .ask("rule", "rule", "two-days", "step", 10)
                        .verdict())
                .isEqualTo("fail");
    }

    @Property(tries = 12, seed = "16", shrinking = ShrinkingMode.OFF)
    void itPassesItsOwnRuleWhateverStandsOnThePlot(@ForAll long seed) {
        for (String rule : new String[] {"sun", "two-days", "share", "sky", "probable"}) {
            Random random = new Random(seed);
            Town town = new Town();
            for (int i = 0; i < 5; i++) {
                double bearing = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / 5;
                double distance = 36 + 15 * random.nextDouble();
                double east = distance * Math.sin(bearing);
                double north = distance * Math.cos(bearing);
                town.building("home " + i, box(east - 4, north - 4, east + 4, north + 4), 4 + 8 * random.nextDouble());
            }
            town.building("old", box(-8, -5, 0, 5), 3 + 20 * random.nextDouble());
            town.proposal("tower", box(2, -6, 8 + 20 * random.nextDouble(), 6), 20 + 40 * random.nextDouble());
            double[][] plot = box(-20, -14, 20, 14);
            for (double[] corner : plot) {
                corner[0] += 8 * random.nextDouble() - 4;
                corner[1] += 8 * random.nextDouble() - 4;
            }
            town.build(envelope(town, rule, plot).result().massing(), 0);
            assertThat(town.ask("rule", "rule", rule, "step", 10).verdict())
                    .as(rule)
                    .isEqualTo("pass");
        }
    }
}
