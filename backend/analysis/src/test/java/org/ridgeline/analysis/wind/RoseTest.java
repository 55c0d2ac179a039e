package org.ridgeline.analysis.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.formats.epw.EpwFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.TestData;

class RoseTest {
    private static Rose typed(String text) {
        return Rose.of(new Town().study(Work.QUIET, WindStudy.ANALYSIS.parameters(), "rose", text));
    }

    @Test
    void aYearsCurvesGiveBackItsMeanAndItsWindyHours() {
        List<Weather.Hour> hours = EpwFile.read(TestData.path("climate/chicago_tmy3.epw")).rows().stream()
                .map(row -> new Weather.Hour(row.middle(), 0, 0, 0, 0, 0, 0, row.windFrom(), row.windSpeed()))
                .toList();
        Rose rose = Rose.of(new Weather("Chicago", 0, 0, hours, false), null);
        float[] atStation = new float[12];
        Arrays.fill(atStation, 1);

        assertThat(rose.sectors().stream()
                        .mapToDouble(one -> one.share() * one.mean())
                        .sum())
                .isCloseTo(4.56, within(0.02));
        assertThat(rose.over(5, atStation)).isCloseTo(0.403, within(0.025));
    }

    @Test
    void aRoseIsTypedInEitherNotation() {
        Rose rose = typed("240 60 5.5; 60 35 4 3");

        assertThat(typed(" 60°  35% 4 3 ;240:60:5,5;").sectors()).isEqualTo(rose.sectors());
        assertThat(rose.bearings()).containsExactly(60, 240);
        assertThat(rose.sectors().get(1).mean()).isCloseTo(5.5, within(1e-9));
    }

    @Test
    void aFaultyRoseNamesItsFault() {
        assertThatThrownBy(() -> typed("240 0.6 5; 60 0.4 4")).hasMessageContaining("add up to 1.0 %");
        assertThatThrownBy(() -> typed("240 60 5; 240 40 4")).hasMessageContaining("'240 40 4'");
        assertThatThrownBy(() -> typed("SW 100 5")).hasMessageContaining("'SW 100 5'");
    }

    @Property(tries = 200, seed = "3")
    void anyTextIsARoseOrAMessage(
            @ForAll @CharRange(from = ' ', to = ';') @StringLength(min = 1, max = 12) String text) {
        try {
            assertThat(typed("0 90 4;" + text).sectors()).isNotEmpty();
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("rose");
        }
    }

    /** With a mean of 5 m/s and a shape of 2, a place at half the station's speed is over 5 m/s in exp(-π) of the hours. */
    @Test
    void theClassesFollowTheStandardsLimits() {
        Rose rose = typed("270 100 5");

        assertThat(rose.over(5, new float[] {0.5f})).isCloseTo(Math.exp(-Math.PI), withinPercentage(1));
        assertThat(Stream.of(0.4f, 0.5f, 0.55f, 0.65f, 0.8f)
                        .map(ratio -> Comfort.NEN_8100.comfort(rose, new float[] {ratio})))
                .containsExactly(0, 1, 2, 3, 4);
        assertThat(Stream.of(0.9f, 1f, 1.2f).map(ratio -> Comfort.NEN_8100.danger(rose, new float[] {ratio})))
                .containsExactly(0, 1, 2);
        assertThat(Comfort.LAWSON.comfort(rose, new float[] {0.35f})).isZero();
        assertThat(Comfort.LAWSON_LONDON.comfort(rose, new float[] {0.35f})).isEqualTo(1);
        assertThat(Comfort.LAWSON.danger(rose, new float[] {1})).isEqualTo(2);
    }
}
