package org.ridgeline.reconstruct.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.reconstruct.edit.Plans.GABLE;
import static org.ridgeline.reconstruct.edit.Plans.terrace;
import static org.ridgeline.reconstruct.edit.Plans.text;

import org.junit.jupiter.api.Test;

class StoreysTest {
    @Test
    void aGableIsOneBlockAtSeventyPerCentOfItsRise() {
        assertThat(text(Storeys.of(GABLE))).containsExactly("160: 7.8-7.8");
    }

    @Test
    void blocksPartOnlyAtAStepOfAStorey() {
        assertThat(text(Storeys.of(terrace(6, 7, 12, 12.5)))).containsExactly("80: 7.0-7.0", "80: 12.5-12.5");
    }

    @Test
    void aRidgeJoinsCellsIntoOneRoofButAStepOrASplitDoesNot() {
        assertThat(Storeys.roofs(GABLE)).containsExactly(0, 0);
        assertThat(Storeys.roofs(terrace(6, 7))).containsExactly(0, 1);
        assertThat(Storeys.roofs(terrace(6, 6))).containsExactly(0, 1);
    }
}
