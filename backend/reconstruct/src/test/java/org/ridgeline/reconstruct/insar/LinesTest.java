package org.ridgeline.reconstruct.insar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LinesTest {
    private static List<String> lines(String... rows) {
        String picture = String.join("", rows);
        boolean[] marks = new boolean[picture.length()];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = picture.charAt(i) == '#';
        }
        return Lines.of(marks, rows[0].length()).stream()
                .map(line -> String.format(
                        Locale.ROOT, "%.0f %.0f, %.0f %.0f", line.minX(), line.minY(), line.maxX(), line.maxY()))
                .toList();
    }

    @Test
    void aGapOfOnePixelIsBridgedAndOneOfTwoIsNot() {
        assertThat(lines("#####.#####..#####")).containsExactly("0 0, 10 0", "13 0, 17 0");
    }

    @Test
    void aCornerGivesTwoLines() {
        assertThat(lines("#######", "#......", "#......", "#......", "#......", "#......"))
                .containsExactlyInAnyOrder("0 0, 6 0", "0 0, 0 5");
    }

    @Test
    void aStaircaseIsOneLine() {
        assertThat(lines("###......", "...###...", "......###")).containsExactly("0 0, 8 2");
    }

    @Test
    void specksAreNoLines() {
        assertThat(lines("##.....#", "........", "....#...")).isEmpty();
    }
}
