package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.analysis.Town.box;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.Town;

/** A slab of 45 m stands along y = 10, and takes all equinox sun from what is just north of it. */
class HomesTest {
    private static final double[][] SLAB = box(-200, 0, 200, 10);
    private static final double[][] BEHIND = box(-5, 25, 5, 35);

    /** Too shallow for windows in its sides. */
    private static final double[][] FRONT = box(-20, 25, 20, 25.9);

    private static Town.Answer screen(Town town, String rule) {
        return town.ask("rule", "rule", rule, "step", 4);
    }

    @ParameterizedTest
    @CsvSource({
        "house, fail",
        "yes, fail",
        "'winkelfunctie,woonfunctie', fail",
        "31001_1010, fail",
        "office, pass",
        "garage, pass",
        "31001_2463, pass"
    })
    void onlyHomesAreJudged(String use, String verdict) {
        Town town = new Town()
                .building("it", BEHIND, 9, Map.of("function", use), 0.1)
                .proposal("slab", SLAB, 45);
        assertThat(screen(town, "home").verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(strings = {"home", "sky"})
    void aShedFailsNoVariant(String rule) {
        assertThat(screen(new Town().building("shed", box(0, 25, 4, 29), 3).proposal("slab", SLAB, 45), rule)
                        .verdict())
                .isEqualTo("pass");
    }

    /** The shadow of 20 m ends 6.3 m up the wall, under the top storey's window. */
    @Test
    void aHouseKeepsItsSunnyRoomButEachFlatNeedsOne() {
        Town house = new Town().building("it", box(-5, 28, 5, 31), 9).proposal("slab", SLAB, 20);
        assertThat(screen(house, "sun").verdict()).isEqualTo("fail");
        assertThat(screen(house, "home").verdict()).isEqualTo("pass");
        assertThat(screen(house, "home").rows("windows", "%10$s"))
                .contains("Falls below, as the rule allows")
                .doesNotContain("Pushed below");

        Town.Answer flats = screen(
                new Town().building("it", box(-30, 28, 30, 31), 9).proposal("slab", box(-400, 0, 400, 10), 20), "home");
        assertThat(flats.result().summary()).hasToString("The variant pushes 4 homes in 1 building below the rule.");
        assertThat(flats.rows("addresses", "%1$s %3$s: %4$s, %6$s")).containsExactly("1 it: Pushed below, 4 of 6");
    }

    @Test
    void whatFailsAlreadyAndGetsWorseIsAClassOfItsOwn() {
        Town.Answer answer = screen(slit(2).proposal("plug", box(-10, -30, 10, -20), 80), "home");
        assertThat(answer.verdict()).isEqualTo("pass");
        assertThat(answer.rows("addresses", "%3$s: %4$s")).containsExactly("it: Already below, and worse");
        assertThat(answer.rows("windows", "%10$s")).contains("Already below, and worse");
    }

    /** A house that sees the sun only through a gap in a wall of offices. */
    private static Town slit(double half) {
        return new Town()
                .building("it", box(-1.4, 25, 1.4, 35), 5)
                .building("west", box(-300, 5, -half, 6), 60, Map.of("use", "office"), 0.1)
                .building("east", box(half, 5, 300, 6), 60, Map.of("use", "office"), 0.1);
    }

    /** The offices' shadow ends 1 m under the only window. */
    @ParameterizedTest
    @CsvSource({"0.1, It fails for sure, 0", "1.5, Not sure, 1"})
    void aPoorFitMakesAVerdictTooCloseToCall(double rmse, String certainty, int close) {
        Town.Answer answer = screen(
                new Town()
                        .building("it", FRONT, 3)
                        .building("offices", box(-400, -20, 400, -10), 27.5, Map.of("use", "office"), rmse)
                        .proposal("slab", SLAB, 45),
                "home");
        assertThat(answer.verdict()).isEqualTo("fail");
        assertThat(answer.result().certainty()).asString().contains(certainty);
        assertThat(answer.rows("close", "%3$s")).hasSize(close);
    }

    /** The window is 1.5 m up, and the shadow of 13.15 m ends just under it. */
    @ParameterizedTest
    @CsvSource({"8, the verdict holds", "13.15, Not sure"})
    void soDoesAWindowAtTheShadowsEdge(double height, String certainty) {
        Town.Answer answer = screen(
                new Town().building("it", FRONT, 3, Map.of("use", "house"), 0.1).proposal("slab", SLAB, height),
                "home");
        assertThat(answer.verdict()).isEqualTo("pass");
        assertThat(answer.result().certainty()).asString().contains(certainty);
    }
}
