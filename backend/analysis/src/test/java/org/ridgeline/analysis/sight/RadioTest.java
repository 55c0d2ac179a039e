package org.ridgeline.analysis.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.analysis.study.StudyInputs;

class RadioTest {
    @ParameterizedTest
    @CsvSource({"2.4, 1000, 5.588, 100.05", "5.8, 1000, 3.595, 107.72", "26, 200, 0.759, 106.77"})
    void knowsAFreeLink(double gigahertz, double length, double radius, double loss) {
        assertThat(new Radio(gigahertz).fresnelRadius(length, 0.5)).isCloseTo(radius, within(0.001));
        assertThat(new Radio(gigahertz).freeSpaceLoss(length)).isCloseTo(loss, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "-0.5, 1.96", "0, 6.03", "1, 13.93", "2, 19.04"})
    void knowsAKnifeEdge(double v, double loss) {
        assertThat(Radio.knifeEdgeLoss(v)).isCloseTo(loss, within(0.01));
    }

    @Test
    void aLongCorridorSagsWithTheEarth() {
        Corridor corridor = new Corridor(
                new StudyInputs.View("Long", new double[] {0, 0, 50}, new double[] {10_000, 0, 50}, 100), 0.13);
        assertThat(corridor.limitAt(5000, 0)).isCloseTo(48.29, within(0.005));
    }
}
