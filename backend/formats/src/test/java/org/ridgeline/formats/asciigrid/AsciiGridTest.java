package org.ridgeline.formats.asciigrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.raster.Grid;

class AsciiGridTest {
    private static final String HEADER = "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 1\n";

    @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
    void anyWindowIsReadHoweverTheFileWasSaved(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(1200);
        int rows = 1 + random.nextInt(6);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "\ufeff" : "");
        text.append("NCOLS\t" + columns + "\nnrows   " + rows + "\n")
                .append(
                        random.nextBoolean()
                                ? "xllcorner 100\nyllcorner 200\n"
                                : "XLLCENTER 100.25\nYLLCENTER 200.25\n")
                .append("cellsize 0.5\nNODATA_value -3.4e+38\n");
        float[] values = new float[columns * rows];
        int perLine = random.nextBoolean() ? columns : 10;
        for (int i = 0; i < values.length; i++) {
            values[i] = i % 11 == 5 ? Float.NaN : (random.nextInt(90000) - 9000) / 100f;
            text.append(Float.isNaN(values[i]) ? "-3.4e+38" : values[i]).append((i + 1) % perLine == 0 ? " \n" : " ");
        }
        String saved = text.toString()
                .replace("\n", random.nextBoolean() ? "\r\n" : "\n")
                .replace('.', random.nextBoolean() ? ',' : '.');
        Path file = Files.createTempFile("grid", ".txt");
        Files.writeString(
                file, saved.strip(), random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16LE);
        try (AsciiGrid grid = AsciiGrid.open(file)) {
            assertThat(FileKind.of(file)).isEqualTo(FileKind.ASCII_GRID);
            assertThat(grid.grid()).isEqualTo(new Grid(100, 200 + rows / 2.0, 0.5, 0.5, columns, rows));
            int left = random.nextInt(columns) - 2;
            float[] expected = new float[600 * 7];
            for (int i = 0; i < expected.length; i++) {
                int x = left + i % 600;
                int y = i / 600 - 1;
                expected[i] = x < 0 || x >= columns || y < 0 || y >= rows ? Float.NaN : values[y * columns + x];
            }
            assertThat(grid.read(0, left, -1, 600, 7)).isEqualTo(expected);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aFaultIsNamed(@TempDir Path folder) throws IOException {
        for (List<String> fault : List.of(
                List.of(HEADER + "1.00 2.00 3.00\n4.00", "ends before its data does"),
                List.of(HEADER.replace("3", "2000000000") + "1 2 3", "ends before its data does"),
                List.of(HEADER + "1 2 3\n4 x5 6\n", "'x5' is not a number"),
                List.of(HEADER + "1 2 3\n4 5 6\n7 8 9\n", "more values than its header says"),
                List.of(HEADER.replace("cellsize 1\n", "") + "1 2 3\n4 5 6\n", "header lacks"))) {
            Path file = Files.writeString(folder.resolve("dsm.asc"), fault.get(0));
            assertThatThrownBy(() -> {
                        try (AsciiGrid grid = AsciiGrid.open(file)) {
                            grid.read(0, 0, 0, 3, 2);
                        }
                    })
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("dsm.asc")
                    .hasMessageContaining(fault.get(1));
        }
    }
}
