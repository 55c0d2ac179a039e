package org.ridgeline.reconstruct.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.reconstruct.faces.SampledRoof.NORTH;
import static org.ridgeline.reconstruct.faces.SampledRoof.SOUTH;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.reconstruct.Scene;

/** Each case starts from the true faces, and tells the square metres that each plane keeps. */
class FacePrunerTest {
    private static long[] pruned(DoubleBinaryOperator height, Plane... planes) {
        SampledRoof roof = new SampledRoof(height, planes);
        Arrangement cells = roof.squares();
        int[] labels = new int[cells.cellCount()];
        for (int cell = 0; cell < labels.length; cell++) {
            double x = cells.centreX(cell);
            double y = cells.centreY(cell);
            for (int label = 0; label < planes.length; label++) {
                if (Math.abs(planes[label].heightAt(x, y) - height.applyAsDouble(x, y)) < 1e-6) {
                    labels[cell] = label;
                }
            }
        }
        FacePruner.prune(
                roof.evidence,
                cells,
                new CellCosts(roof.evidence, cells, roof.segmentation),
                labels,
                FacePrice.forBuilding(roof.evidence));
        return roof.areas(cells, labels);
    }

    /** A square box on a flat roof. */
    private static long[] box(int side, double height) {
        return pruned(
                (x, y) -> x > 4 && x < 4 + side && y > 3 && y < 3 + side ? 6 + height : 6,
                Plane.level(6),
                Plane.level(6 + height));
    }

    @Test
    void aGableKeepsBothSlopes() {
        assertThat(pruned(Scene.GABLE, SOUTH, NORTH)).containsExactly(80, 80);
    }

    @Test
    void aPenthouseStays() {
        assertThat(box(4, 3)).containsExactly(144, 16);
    }

    @Test
    void aChimneyGoes() {
        assertThat(box(1, 1)).containsExactly(160, 0);
    }

    @Test
    void aSmallFaceStaysOnlyIfItStandsOutFar() {
        assertThat(box(2, 0.3)).containsExactly(160, 0);
        assertThat(box(2, 2)).containsExactly(156, 4);
    }

    @Test
    void aStepWithinTheNoiseGoesToTheLargerFace() {
        assertThat(pruned((x, y) -> x < 12 ? 6 : 6.03, Plane.level(6), Plane.level(6.03)))
                .containsExactly(160, 0);
    }

    @Test
    void aChimneyOnASlopeGoesToThatSlope() {
        DoubleBinaryOperator roof = (x, y) -> x > 4 && x < 5 && y > 6 && y < 7 ? 8.8 : Scene.GABLE.applyAsDouble(x, y);
        assertThat(pruned(roof, SOUTH, NORTH, Plane.level(8.8))).containsExactly(80, 80, 0);
    }
}
