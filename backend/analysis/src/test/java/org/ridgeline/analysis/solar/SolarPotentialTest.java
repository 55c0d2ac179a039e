package org.ridgeline.analysis.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.box;

import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.Town;

class SolarPotentialTest {
    private static Town.Answer roofOf(Town town) {
        return town.building("home", box(-5, -5, 5, 5), 6).ask("solar", "area", box(-6, -6, 6, 6), "cell", 3);
    }

    private static double sunlight(Town.Answer answer) {
        return Double.parseDouble(answer.rows("roofs", "%6$s").get(0));
    }

    @Test
    void anOpenFlatRoofGetsWhatOpenGroundDoes() {
        Town.Answer open = roofOf(new Town());
        double ground =
                Double.parseDouble(open.fact("Sunlight on open level ground").replaceAll("\\D", ""));
        assertThat(open.fact("Roof area")).isEqualTo("100 m²");
        assertThat(sunlight(open)).isCloseTo(ground, within(0.02 * ground));
    }

    @Test
    void aTowerCostsMuchInTheSouthAndLittleInTheNorth() {
        double open = sunlight(roofOf(new Town()));
        assertThat(sunlight(roofOf(new Town().building("tower", box(-15, -25, 15, -10), 45))) / open)
                .isLessThan(0.55);
        assertThat(sunlight(roofOf(new Town().building("tower", box(-15, 10, 15, 25), 45))) / open)
                .isBetween(0.9, 0.999);
    }
}
