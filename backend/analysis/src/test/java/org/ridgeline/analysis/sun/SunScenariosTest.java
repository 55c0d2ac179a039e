package org.ridgeline.analysis.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.Town;

/** At 52.5° N on 21 March, noon is at 12:07 and the sun then stands about 37.9° high. */
class SunScenariosTest {
    private static final String EQUINOX = "2027-03-21";

    /** Seen from 0, 0 it spans 45° to either side of south, which the sun takes 2 h 33 min to cross. */
    private static final double[][] SLAB = box(-10, -20, 10, -10);

    @Test
    void aSlabInTheSouthTakesTheMiddleOfTheDay() {
        Town town = new Town().building("slab", SLAB, 60);
        assertThat(town.ask("sun-path", "point", at(0, 0), "date", EQUINOX).rows("times", "%5$s %2$s-%3$s"))
                .containsExactly("sun 06:07-09:34", "slab 09:34-14:40", "sun 14:40-18:09");
    }

    @Test
    void aLowWallTakesOnlyTheWinterSun() {
        Town town = new Town().building("wall", box(-500, -11, 500, -10), 5);
        assertThat(town.ask("sun-path", "point", at(0, 0), "date", "2027-06-21").rows("times", "%5$s"))
                .containsExactly("sun");
        assertThat(town.ask("sun-path", "point", at(0, 0), "date", "2027-12-21").rows("times", "%5$s"))
                .containsExactly("wall");
    }

    @Test
    void theMapLosesTheSameHours() {
        Town.Answer loss = new Town()
                .proposal("slab", box(-9.5, -19.5, 10.5, -9.5), 60)
                .ask("sun-hours", "date", EQUINOX, "area", box(-2, -30, 2, 2), "compare", "difference");
        assertThat(loss.at(0.5, 0.5)).isCloseTo(-5.1, within(0.08));
        assertThat(loss.at(0.5, -25.5)).isZero();
        assertThat(loss.at(0.5, -15.5)).isNaN();
    }

    @Test
    void aNoonShadowIsAsLongAsTheSunIsLow() {
        Town.Answer noon = new Town()
                .building("slab", SLAB, 20)
                .ask("shadow", "date", EQUINOX, "time", "12:07", "area", box(-20, -25, 20, 30));
        double tip = -10 + 20 / Math.tan(Math.toRadians(37.7));
        assertThat(noon.at(0, tip - 0.6)).isOne();
        assertThat(noon.at(0, tip + 0.6)).isZero();
        assertThat(noon.at(11, 0)).isZero();
        assertThat(Double.parseDouble(noon.fact("Shadow").replace(" m²", ""))).isCloseTo(20 * (tip + 10), within(5.0));
    }

    /** The middle of a long canyon sees the cosine of its walls' altitude. */
    @ParameterizedTest
    @ValueSource(doubles = {5, 10, 20})
    void aCanyonNarrowsTheSky(double height) {
        Town canyon = new Town()
                .building("south", box(-900, -19.5, 900, -9.5), height)
                .building("north", box(-900, 10.5, 900, 20.5), height);
        assertThat(canyon.ask("sky-view", "area", box(0, 0, 2, 2)).at(0.5, 0.5))
                .isCloseTo(Math.cos(Math.atan(height / 10)), within(0.02));
    }
}
