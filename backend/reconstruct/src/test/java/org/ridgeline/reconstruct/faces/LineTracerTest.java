package org.ridgeline.reconstruct.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.reconstruct.Scene;

class LineTracerTest {
    private static LineTracer traced(double density, DoubleBinaryOperator height, double degrees) {
        LineTracer tracer = new LineTracer(SampledRoof.scan(density, height));
        tracer.trace(new double[] {Math.toRadians(degrees)}, true);
        return tracer;
    }

    /** Each face's rise in tenths, toward the east and the north. */
    private static List<String> slopes(LineTracer tracer) {
        return tracer.segmentation().planes().stream()
                .map(plane -> Math.round(10 * plane.slopeX()) + " " + Math.round(10 * plane.slopeY()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 20})
    void aGableIsTwoLines(double density) {
        assertThat(slopes(traced(density, Scene.GABLE, 0))).containsExactlyInAnyOrder("0 8", "0 -8");
    }

    @Test
    void aHipNeedsTheViewAcrossTheRidgeToo() {
        assertThat(slopes(traced(8, Scene.HIP, 0))).containsExactlyInAnyOrder("0 8", "0 -8", "8 0", "-8 0");
    }

    @Test
    void aLineEndsAtANotchThoughItGoesOnBeyond() {
        LineTracer tracer = traced(8, (x, y) -> x > 6 && x < 10 ? 3 : 5 + 0.5 * y, 0);
        assertThat(slopes(tracer)).containsExactlyInAnyOrder("0 5", "0 5", "0 0");
        assertThat(tracer.segmentation().segments())
                .allSatisfy(face -> assertThat(face.box().getWidth()).isBetween(3.0, 6.0));
    }

    @Test
    void aWrongDirectionFindsNoFaceOfAnySize() {
        assertThat(traced(8, Scene.GABLE, 30).segmentation().segments().stream()
                        .filter(face -> face.moments().count() > 30))
                .isEmpty();
    }

    @Test
    void undoingFreesThePointsForAnotherDirection() {
        LineTracer tracer = traced(8, Scene.GABLE, 30);
        tracer.undo(0);
        assertThat(tracer.segmentation().ofPoint()).containsOnly(Segmentation.NONE);
        tracer.trace(new double[] {0}, true);
        assertThat(slopes(tracer)).containsExactlyInAnyOrder("0 8", "0 -8");
    }
}
