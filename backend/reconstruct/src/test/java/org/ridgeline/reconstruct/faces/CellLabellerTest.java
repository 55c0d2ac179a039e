package org.ridgeline.reconstruct.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.reconstruct.faces.SampledRoof.NORTH;
import static org.ridgeline.reconstruct.faces.SampledRoof.SOUTH;

import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.reconstruct.Scene;

/** Each case tells the square metres that each plane gets. The last plane is the level one for cells that no other can roof. */
class CellLabellerTest {
    private static long[] labelled(DoubleBinaryOperator height, Plane... planes) {
        SampledRoof roof = new SampledRoof(height, planes);
        Arrangement cells = roof.squares();
        CellCosts costs = new CellCosts(roof.evidence, cells, roof.segmentation);
        return roof.areas(cells, CellLabeller.label(cells, roof.segmentation.segments(), costs));
    }

    @Test
    void aGableIsPartedAtItsRidge() {
        assertThat(labelled(Scene.GABLE, SOUTH, NORTH, Plane.level(1))).containsExactly(80, 80, 0);
    }

    @Test
    void cellsWithoutPointsTakeThePlaneAroundThem() {
        DoubleBinaryOperator skylight =
                (x, y) -> x > 4 && x < 7 && y > 6 && y < 9 ? Double.NaN : Scene.GABLE.applyAsDouble(x, y);
        assertThat(labelled(skylight, SOUTH, NORTH, Plane.level(1))).containsExactly(80, 80, 0);
    }

    @Test
    void aStrayPointDoesNotWinItsCell() {
        DoubleBinaryOperator aerial = (x, y) -> Math.hypot(x - 3.4, y - 3.4) < 0.25 ? 9 : x < 10 ? 6 : 9;
        assertThat(labelled(aerial, Plane.level(6), Plane.level(9))).containsExactly(100, 60);
    }

    @Test
    void aChosenPlaneIsNotFollowedIntoTheGround() {
        Plane shed = new Plane(12, 0, 0, -0.5, 0);
        SampledRoof roof = new SampledRoof((x, y) -> Math.max(0.5, shed.heightAt(x, y)), shed, Plane.level(0.5));
        Arrangement cells = roof.squares();
        CellCosts costs = new CellCosts(roof.evidence, cells, roof.segmentation);

        int[] labels = CellLabeller.follow((x, y) -> 0, cells, roof.segmentation.segments(), costs);

        assertThat(roof.areas(cells, labels)).containsExactly(110, 50);
    }

    @Property(tries = 20, seed = "17")
    void aStepIsFoundWhereverItIs(
            @ForAll @IntRange(min = 2, max = 14) int at, @ForAll @DoubleRange(min = 0.5, max = 9) double rise) {
        assertThat(labelled((x, y) -> x < at ? 6 : 6 + rise, Plane.level(6), Plane.level(6 + rise)))
                .containsExactly(10L * at, 160 - 10L * at);
    }
}
