package org.ridgeline.reconstruct.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.reconstruct.Scene;

/** Steps on a flat roof of 16 by 10 m, or on an L, with points half a metre apart. */
class StepLinesTest {
    private static final double SPACING = 0.5;

    private static StepLines on(String footprint) {
        return new StepLines(
                new Contour((Polygon) new Scene(footprint).outline), SPACING, List.of(new Segment(false)), 4);
    }

    /** Samples a step whose lower side is on the right. */
    private static void step(StepLines lines, double x0, double y0, double x1, double y1) {
        double length = Math.hypot(x1 - x0, y1 - y0);
        double dx = (x1 - x0) / length;
        double dy = (y1 - y0) / length;
        for (int i = 0; i * SPACING <= length; i++) {
            lines.add(0, new StepLines.Sample(x0 + i * SPACING * dx, y0 + i * SPACING * dy, dy, -dx, 0.25, 0.25));
        }
    }

    private static List<String> text(StepLines lines) {
        return lines.lines().stream()
                .map(cut -> String.format(
                        Locale.ROOT,
                        "%.2f %.2f, %.2f %.2f",
                        cut.x(cut.from()),
                        cut.y(cut.from()),
                        cut.x(cut.to()),
                        cut.y(cut.to())))
                .toList();
    }

    @Test
    void aLineRunsOneAndAHalfSpacingsPastItsSamples() {
        StepLines lines = on(Scene.RECTANGLE);
        step(lines, 6, 2, 6, 8);
        assertThat(text(lines)).containsExactly("6.00 1.25, 6.00 8.75");
    }

    @Test
    void aCornerGivesTwoLinesTheBetterSupportedFirst() {
        StepLines lines = on(Scene.RECTANGLE);
        step(lines, 12, 2, 12, 5);
        step(lines, 11.5, 6, 3.5, 6);
        assertThat(text(lines)).containsExactly("12.25 6.00, 2.75 6.00", "12.00 1.25, 12.00 5.75");
    }

    @Test
    void aNearlySquareStepBecomesSquare() {
        StepLines lines = on(Scene.RECTANGLE);
        step(lines, 5.9, 2, 6.1, 8);
        assertThat(text(lines)).containsExactly("6.00 1.25, 6.00 8.75");
    }

    @Test
    void threeSamplesGiveNoLine() {
        StepLines lines = on(Scene.RECTANGLE);
        step(lines, 6, 2, 6, 3);
        assertThat(text(lines)).isEmpty();
    }

    @Test
    void aLongObliqueStepKeepsItsDirection() {
        StepLines lines = on(Scene.RECTANGLE);
        step(lines, 3, 1, 11, 9);
        assertThat(text(lines)).containsExactly("2.47 0.47, 11.31 9.31");
    }

    @Test
    void aStepThatNearlyContinuesAWallDoesSoExactly() {
        StepLines lines = on("POLYGON((0 0, 16 0, 16 5, 8 5, 8 10, 0 10, 0 0))");
        step(lines, 8.15, 1, 8.15, 4.5);
        assertThat(text(lines)).containsExactly("8.00 0.25, 8.00 5.25");
    }

    @Test
    void inAWideGapTheStepStaysNearTheHighPoints() {
        StepLines lines = on(Scene.RECTANGLE);
        for (int y = 2; y <= 8; y++) {
            lines.add(0, new StepLines.Sample(7, y, 1, 0, 1, 1));
        }
        assertThat(text(lines)).containsExactly("6.35 1.25, 6.35 8.75");
    }
}
