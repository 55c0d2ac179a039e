package org.ridgeline.reconstruct.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.edit.Plans.FLAT;
import static org.ridgeline.reconstruct.edit.Plans.GABLE;
import static org.ridgeline.reconstruct.edit.Plans.all;
import static org.ridgeline.reconstruct.edit.Plans.cells;
import static org.ridgeline.reconstruct.edit.Plans.terrace;
import static org.ridgeline.reconstruct.edit.Plans.text;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.InputException;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.reconstruct.Scene;

class RoofFitterTest {
    @Test
    void aGableFindsItsDirectionAndHeightsInThePoints() {
        Selection cells = all(FLAT, (x, y) -> 10 - 0.5 * Math.abs(x - 8));
        assertThat(text(RoofFitter.roof(cells, RoofForm.GABLE, null))).containsExactly("80: 6.0-10.0", "80: 6.0-10.0");
    }

    @Test
    void aRidgeMayLieOffTheMiddle() {
        Selection cells = all(FLAT, (x, y) -> y < 3 ? 5 + y : 8 - (y - 3) * 3 / 7);
        assertThat(text(RoofFitter.roof(cells, RoofForm.GABLE, null)))
                .containsExactlyInAnyOrder("48: 5.0-8.0", "112: 5.0-8.0");
    }

    @Test
    void aHip() {
        assertThat(text(RoofFitter.roof(all(FLAT, Scene.HIP), RoofForm.HIP, null)))
                .containsExactlyInAnyOrder("55: 5.0-9.0", "55: 5.0-9.0", "25: 5.0-9.0", "25: 5.0-9.0");
    }

    @Test
    void aShedFallsTheWayThatThePointsDo() {
        RoofPlan shed = RoofFitter.roof(all(GABLE, (x, y) -> 8 - 0.3 * y), RoofForm.SHED, null);
        assertThat(text(shed)).containsExactly("160: 5.0-8.0");
        assertThat(shed.faces().get(0).plane().slopeY()).isCloseTo(-0.3, within(0.005));
    }

    @Test
    void aChimneyDoesNotLiftAFlatRoof() {
        Selection cells = all(GABLE, (x, y) -> x < 2 && y < 4 ? 12 : 7);
        assertThat(text(RoofFitter.roof(cells, RoofForm.FLAT, null))).containsExactly("160: 7.0-7.0");
    }

    @Test
    void withoutPointsTheEavesStayAndTheRidgeRunsAsAsked() {
        RoofPlan roof = RoofFitter.roof(all(GABLE), RoofForm.GABLE, 0.0);
        assertThat(text(roof)).containsExactly("80: 5.0-9.0", "80: 5.0-9.0");
        assertThat(Math.abs(roof.faces().get(0).plane().slopeX())).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aHipsRidgeCannotRunAcrossANarrowCell() {
        Selection narrow = cells(terrace(6, 6, 6, 6, 6, 6, 6, 6), 0);
        assertThatThrownBy(() -> RoofFitter.roof(narrow, RoofForm.HIP, 90.0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too short");
    }

    @Property(tries = 100, seed = "17")
    void anyFormInAnyDirectionGivesAValidSolidOnTheSameFootprint(
            @ForAll RoofForm form, @ForAll @DoubleRange(max = 180) double direction) {
        RoofPlan roof = RoofFitter.roof(cells(terrace(6, 8), 1), form, direction);
        assertThat(text(roof).get(0)).isEqualTo("80: 6.0-6.0");
        assertThat(roof.faces().stream()
                        .mapToDouble(face -> face.outline().getArea())
                        .sum())
                .isCloseTo(160, within(1e-3));
        assertThat(SolidValidator.problem(Extruder.extrude(roof))).isEmpty();
    }
}
