package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.Town;

/** A pass needs evidence, and no neighbour in reach left untested. */
class VerdictTest {
    private static final double[][] PLOT = box(-30, -10, 30, 10);

    private static Town homeBehind(double height) {
        return new Town().building("home", box(-5, 25, 5, 35), 9).proposal("slab", PLOT, height);
    }

    private static Town.Answer screen(Town town, String rule) {
        return town.ask("rule", "rule", rule, "step", 10, "cell", 5);
    }

    private static Town.Answer screen(Town town, String rule, double[][] area) {
        return town.ask("rule", "rule", rule, "step", 10, "cell", 5, "area", area);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sun", "two-days", "sky", "probable"})
    void thePlotAloneGivesNoVerdict(String rule) {
        assertThat(screen(homeBehind(45), rule).verdict()).isEqualTo("fail");
        Town.Answer onPlot = screen(homeBehind(45), rule, box(-31, -11, 31, 11));
        assertThat(onPlot.verdict()).isEqualTo("none");
        assertThat(onPlot.result().summary())
                .asString()
                .startsWith("There is no verdict")
                .doesNotContain("pushes no neighbour");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sun", "two-days", "sky", "probable"})
    void anUnharmedNeighbourDoesNotSpeakForAnother(String rule) {
        Town town = homeBehind(45).building("south", box(-5, -120, 5, -110), 9);
        assertThat(screen(town, rule, box(-20, -130, 20, -100)).verdict()).isEqualTo("none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sun", "two-days", "sky", "probable", "tower"})
    void aLowBuildingPassesThoughTheCityGoesOn(String rule) {
        assertThat(screen(homeBehind(3).building("far", box(-5, 900, 5, 910), 9), rule)
                        .verdict())
                .isEqualTo("pass");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sun", "sky", "tower"})
    void withoutNeighboursThereIsNoVerdict(String rule) {
        assertThat(screen(new Town().proposal("slab", PLOT, 45), rule).verdict())
                .isEqualTo("none");
    }

    @Test
    void oneFailureIsEnough() {
        Town town = homeBehind(45).building("untested", box(20, 60, 30, 70), 9);
        assertThat(screen(town, "sun", box(-6, 24, 6, 36)).verdict()).isEqualTo("fail");
    }

    @Test
    void aTowerIsJudgedBeyondTheMapsArea() {
        assertThat(screen(homeBehind(45), "tower", PLOT).rows("buildings", "%1$s by %3$s"))
                .containsExactly("home by slab");
    }

    @Test
    void surveyedWindowsDoNotSpeakForBuildingsThatHaveNone() {
        Town town = homeBehind(45).building("south", box(-5, -60, 5, -50), 9).window("kitchen", at(0, -60, 2), "");
        assertThat(screen(town, "sun").verdict()).isEqualTo("none");
        assertThat(screen(town.window("parlour", at(0, 25, 2), ""), "sun").verdict())
                .isEqualTo("fail");
    }

    @Test
    void aSunnyGardenDoesNotSpeakForAShadedOne() {
        Town town = new Town()
                .proposal("slab", PLOT, 45)
                .garden("south", box(-5, -40, 5, -30))
                .garden("north", box(-5, 11, 5, 16));
        assertThat(screen(town, "garden", box(-10, -45, 10, -25)).verdict()).isEqualTo("none");
        assertThat(screen(town, "garden").rows("spaces", "%1$s: %5$s"))
                .containsExactly("north: Pushed below", "south: Passes");
    }

    @Test
    void aViewOutsideTheModelGivesNoVerdict() {
        Town town = new Town().building("home", PLOT, 9);
        assertThat(town.ask("corridor", "from", at(-100, 50, 2), "to", at(100, 50, 30))
                        .verdict())
                .isEqualTo("pass");
        assertThat(town.ask("corridor", "from", at(-100, 9000, 2), "to", at(100, 9000, 30))
                        .verdict())
                .isEqualTo("none");
    }
}
