package org.ridgeline.reconstruct.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.reconstruct.edit.Plans.FLAT;
import static org.ridgeline.reconstruct.edit.Plans.GABLE;
import static org.ridgeline.reconstruct.edit.Plans.all;
import static org.ridgeline.reconstruct.edit.Plans.cells;
import static org.ridgeline.reconstruct.edit.Plans.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.InputException;
import org.ridgeline.reconstruct.edit.RoofHeights.Handle;

class RoofHeightsTest {
    private static List<String> moved(Selection cells, Handle handle, double elevation) {
        return text(RoofHeights.move(cells, handle, elevation, true));
    }

    @Test
    void theRidgeMovesAndTheEavesStay() {
        assertThat(moved(all(GABLE), Handle.RIDGE, 11)).containsExactly("80: 5.0-11.0", "80: 5.0-11.0");
    }

    @Test
    void theEavesMoveAndTheRidgeStays() {
        assertThat(moved(all(GABLE), Handle.EAVE, 3)).containsExactly("80: 3.0-9.0", "80: 3.0-9.0");
    }

    @Test
    void onlyTheChosenCellsMove() {
        assertThat(moved(cells(GABLE, 1), Handle.ROOF, 10)).containsExactly("80: 5.0-9.0", "80: 6.0-10.0");
    }

    @Test
    void aFlatRoofMovesWholeByAnyHandle() {
        assertThat(moved(all(FLAT), Handle.EAVE, 8)).containsExactly("160: 8.0-8.0");
    }

    @Test
    void aHeightSnapsToPointsWithinHalfAMetreAndNoFurther() {
        Selection cells = all(FLAT, (x, y) -> 8.3);
        assertThat(moved(cells, Handle.ROOF, 8)).containsExactly("160: 8.3-8.3");
        assertThat(moved(cells, Handle.ROOF, 7)).containsExactly("160: 7.0-7.0");
        assertThat(text(RoofHeights.move(cells, Handle.ROOF, 8, false))).containsExactly("160: 8.0-8.0");
    }

    @ParameterizedTest
    @CsvSource({"RIDGE, 4", "EAVE, 10", "EAVE, 0", "ROOF, 3", "ROOF, 2000", "ROOF, NaN"})
    void aRoofIsNeitherInvertedNorBuriedNorSkyHigh(Handle handle, double elevation) {
        assertThatThrownBy(() -> moved(all(GABLE), handle, elevation)).isInstanceOf(InputException.class);
    }
}
