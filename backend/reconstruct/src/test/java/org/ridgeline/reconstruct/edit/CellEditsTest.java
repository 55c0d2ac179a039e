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

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.SolidValidator;

class CellEditsTest {
    private static RoofPlan split(Selection cells, double x0, double y0, double x1, double y1) {
        return CellEdits.split(cells, new Coordinate(x0, y0), new Coordinate(x1, y1));
    }

    @Test
    void aShortStrokeSplitsTheChosenCellAllTheWay() {
        assertThat(text(split(cells(GABLE, 0), 4, 1, 4, 2)))
                .containsExactlyInAnyOrder("20: 5.0-9.0", "60: 5.0-9.0", "80: 5.0-9.0");
    }

    @Test
    void aLineThatWouldCutOffASliverChangesNothing() {
        assertThat(text(split(all(FLAT), 0.1, 0, 0, 0.1))).containsExactly("160: 6.0-6.0");
    }

    @Test
    void aLineNeedsALength() {
        assertThatThrownBy(() -> split(all(FLAT), 4, 4, 4, 4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no length");
    }

    @Test
    void mergedCellsTakeThePlaneThatThePointsShow() {
        assertThat(text(CellEdits.merge(all(terrace(6, 9), (x, y) -> 9)))).containsExactly("160: 9.0-9.0");
    }

    @Test
    void mergedCellsGetANewPlaneIfNoneOfTheirsFits() {
        assertThat(text(CellEdits.merge(all(terrace(6, 9), (x, y) -> 4 + 0.25 * x))))
                .containsExactly("160: 4.0-8.0");
    }

    @Test
    void cellsThatDoNotAdjoinAreNotMerged() {
        assertThatThrownBy(() -> CellEdits.merge(cells(terrace(6, 7, 8, 9), 0, 2)))
                .isInstanceOf(InputException.class);
    }

    @Property(tries = 100, seed = "17")
    void anySplitsKeepTheSolidAndAMergeLeavesOneRectangle(@ForAll long seed) {
        Random random = new Random(seed);
        RoofPlan plan = GABLE;
        for (int i = 0; i < 3; i++) {
            double x = random.nextInt(17);
            double y = 10 * random.nextDouble();
            plan = split(all(plan), x, y, x + random.nextInt(9) - 4, y + 1);
        }
        Shape solid = Extruder.extrude(plan);
        assertThat(SolidValidator.problem(solid)).isEmpty();
        assertThat(solid.volume()).isCloseTo(1120, within(0.2));
        assertThat(CellEdits.merge(all(plan)).faces())
                .singleElement()
                .satisfies(face -> assertThat(face.outline().getNumPoints()).isEqualTo(5));
    }
}
