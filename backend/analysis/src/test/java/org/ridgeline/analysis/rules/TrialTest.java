package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.analysis.Town.box;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.scene.Work;

class TrialTest {
    private static List<String> pushed(Town town, String rule) {
        return Trial.pushedBelow(town.study(Work.QUIET, Screening.ANALYSIS.parameters(), "rule", rule, "step", 10));
    }

    @Test
    void aNeighbourLightsUpOnceTheBuildingIsHighEnough() {
        Function<Integer, Town> street = height -> new Town()
                .building("north", box(-5, 15, 5, 25), 6)
                .building("south", box(-5, -35, 5, -25), 6)
                .proposal("slab", box(-90, -5, 90, 5), height);

        assertThat(pushed(street.apply(1), "two-days")).isEmpty();
        assertThat(pushed(street.apply(40), "two-days")).containsExactly("north");
    }

    @Property(tries = 8, seed = "20", shrinking = ShrinkingMode.OFF)
    void itNamesThoseThatTheRuleFails(@ForAll long seed) {
        Random random = new Random(seed);
        Town town =
                new Town().proposal("slab", box(-40, -6, 40 * random.nextDouble(), 6), 15 + 40 * random.nextDouble());
        for (int i = 0; i < 8; i++) {
            double north = 10 + 30 * random.nextDouble();
            town.building("home " + i, box(15 * i - 60, north, 15 * i - 46, north + 9), 4 + 8 * random.nextDouble());
        }
        for (String rule : List.of("sun", "two-days", "sky")) {
            assertThat(pushed(town, rule))
                    .as(rule)
                    .containsExactlyInAnyOrderElementsOf(
                            town.ask("rule", "rule", rule, "step", 10).rows("buildings", "%s"));
        }
    }
}
