package org.ridgeline.analysis.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.analysis.Town;

/** A wall of 5 m stands 20 m east of an eye that is 10 m high, so it hides the ground from there to 42 m. */
class SightScenariosTest {
    private static final double[] EYE = at(0, 0, 10);

    private static Town wall() {
        return new Town().building("wall", box(20, -50, 21, 50), 5);
    }

    @Test
    void aWallHidesTheGroundBehindIt() {
        Town.Answer view = wall().ask("viewshed", "from", EYE, "radius", 60);
        assertThat(view.at(18.5, 0.5)).isOne();
        assertThat(view.at(22.5, 0.5)).isZero();
        assertThat(view.at(40.5, 0.5)).isZero();
        assertThat(view.at(42.5, 0.5)).isOne();
    }

    @Test
    void aLineOfSightNamesWhatStopsIt() {
        assertThat(wall().ask("sight-line", "from", EYE, "to", at(30, 0, 0.5)).fact("Blocked by"))
                .isEqualTo("wall");
        assertThat(wall().ask("sight-line", "from", EYE, "to", at(30, 0, 3.5)).fact("Visible"))
                .isEqualTo("yes");
    }

    @Test
    void aProposalHidesWhatIsSeenToday() {
        Town.Answer line =
                new Town().proposal("tower", box(20, -5, 30, 5), 45).ask("sight-line", "from", EYE, "to", at(99, 0, 9));
        assertThat(line.fact("Visible today") + ", then " + line.fact("Visible"))
                .isEqualTo("yes, then no");
    }

    /** At 3 GHz the first Fresnel zone of a link of 40 m has a radius of 1 m midway. */
    @Test
    void aLinkNeedsMoreRoomThanALineOfSight() {
        Town.Answer grazing = wall().ask("sight-line", "from", at(0, 0, 5.3), "to", at(40, 0, 5.3), "frequency", 3);
        assertThat(grazing.fact("Its radius midway")).isEqualTo("1.00 m");
        assertThat(grazing.fact("Visible") + ", " + grazing.fact("Fresnel zone"))
                .isEqualTo("yes, obstructed");
        assertThat(wall().ask("sight-line", "from", at(0, 0, 5.7), "to", at(40, 0, 5.7), "frequency", 3)
                        .fact("Fresnel zone"))
                .isEqualTo("clear");
    }

    @Test
    void aSecondMastFillsTheFirstOnesShadow() {
        assertThat(wall().ask("antenna", "masts", new double[][] {EYE}, "radius", 50)
                        .at(25, 1))
                .isZero();
        assertThat(wall().ask("antenna", "masts", new double[][] {EYE, at(60, 0, 10)}, "radius", 50)
                        .at(25, 1))
                .isEqualTo(2);
    }

    /** The view's floor is 10 m high at the tower's near side. */
    @Test
    void aTowerRisesIntoAViewByWhatIsAboveItsFloor() {
        Town.Answer view = new Town()
                .proposal("tower", box(50, -5, 60, 5), 14)
                .ask("corridor", "from", at(0, 0, 2), "to", at(100, 0, 18));
        assertThat(view.verdict()).isEqualTo("fail");
        assertThat(view.rows("buildings", "%2$s by %4$.1f m")).containsExactly("tower by 4.0 m");
        assertThat(view.result().certainty().toString()).contains("fails for sure: 1 building rises");
    }

    /** The house ends 0.3 m under the view's floor. */
    @ParameterizedTest
    @CsvSource({"0.1, Sure: the verdict holds", "0.6, Too close to call (1): house."})
    void aHouseJustUnderAViewIsTooCloseToCallIfItsModelFitsBadly(double rmse, String said) {
        Town.Answer view = new Town()
                .building("house", box(50, -5, 60, 5), 9.7, Map.of(), rmse)
                .ask("corridor", "from", at(0, 0, 2), "to", at(100, 0, 18));
        assertThat(view.verdict()).isEqualTo("pass");
        assertThat(view.result().certainty().toString()).contains(said);
    }

    @Test
    void aViewshedCountsTheHomesThatAVariantHides() {
        Town street = new Town()
                .building("near", box(20, -4, 28, 4), 7)
                .building("other", box(-28, -4, -20, 4), 7)
                .proposal("slab", box(8, -15, 10, 15), 20);
        assertThat(street.ask("viewshed", "from", at(0, 0), "radius", 40, "compare", "today")
                        .result()
                        .summary()
                        .toString())
                .startsWith("In view today: 2 homes");
        assertThat(street.ask("viewshed", "from", at(0, 0), "radius", 40, "compare", "difference")
                        .result()
                        .summary()
                        .toString())
                .startsWith("The variant hides from view: 1 home,");
    }
}
