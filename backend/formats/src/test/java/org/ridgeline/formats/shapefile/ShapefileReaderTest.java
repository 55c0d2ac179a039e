package org.ridgeline.formats.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.InputException;

class ShapefileReaderTest {
    @TempDir
    Path folder;

    /** One shape of squares, each as its centre's x and half its side, with one text attribute. */
    private Path write(byte[] text, int[]... squares) throws IOException {
        int length = 44 + 84 * squares.length;
        ByteBuffer shp = ByteBuffer.allocate(108 + length);
        shp.putInt(9994)
                .putInt(24, (108 + length) / 2)
                .putInt(104, length / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(108);
        shp.putInt(5).position(144).putInt(squares.length).putInt(5 * squares.length);
        IntStream.range(0, squares.length).forEach(i -> shp.putInt(5 * i));
        for (int[] square : squares) {
            IntStream.of(0, 1, 2, 3, 0)
                    .forEach(i -> shp.putDouble(square[0] + (i < 2 ? -square[1] : square[1]))
                            .putDouble(i % 3 == 0 ? -square[1] : square[1]));
        }
        ByteBuffer dbf = ByteBuffer.allocate(65 + 21);
        dbf.order(ByteOrder.LITTLE_ENDIAN).putInt(4, 1).putShort(8, (short) 65).putShort(10, (short) 21);
        dbf.put(32, (byte) 'N')
                .put(43, (byte) 'C')
                .put(48, (byte) 20)
                .put(64, (byte) '\r')
                .put(65, (byte) ' ')
                .put(66, text);
        Files.write(folder.resolve("a.dbf"), dbf.array());
        return Files.write(folder.resolve("a.shp"), shp.array());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, Łódź",
        "1250, windows-1250, Łódź",
        "ANSI 1251, windows-1251, Киев",
        "88591, ISO-8859-1, Süd",
        ", UTF-8, Süd",
        ", windows-1252, Süd"
    })
    void textFollowsTheCodePage(String page, String charset, String text) throws IOException {
        if (page != null) {
            Files.writeString(folder.resolve("A.CPG"), page + "\r\n");
        }
        assertThat(ShapefileReader.read(write(text.getBytes(Charset.forName(charset)), new int[] {0, 5}))
                        .footprints()
                        .get(0)
                        .attributes())
                .containsExactly(entry("N", text));
    }

    @Test
    void holesAndIslandsAreToldByWhatLiesInWhat() throws IOException {
        Geometry outline = ShapefileReader.read(
                        write(new byte[0], new int[] {0, 3}, new int[] {50, 2}, new int[] {0, 1}, new int[] {0, 5}))
                .footprints()
                .get(0)
                .outline();
        assertThat(outline.isValid()).isTrue();
        assertThat(outline.getArea()).isEqualTo(100 - 36 + 4 + 16);
    }

    @Test
    void aCutOffFileIsRefused() throws IOException {
        Path file = write(new byte[0], new int[] {0, 5});
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
        assertThatThrownBy(() -> ShapefileReader.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut off");
    }
}
