package org.ridgeline.formats.las;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.points.Strip;

class LasFileTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:7415");

    @TempDir
    Path folder;

    private static PointCloud cloud(int size) {
        Random random = new Random(size);
        PointCloud points = new PointCloud(size);
        for (int i = 0; i < size; i++) {
            points.add(
                    85_000 + random.nextDouble(900),
                    447_000 + random.nextDouble(900),
                    random.nextDouble(-5, 90),
                    i % 256,
                    1 + i % 15,
                    15);
        }
        return points;
    }

    private static byte[] written(PointCloud points) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LasWriter.write(List.of(Strip.of(points)), SYSTEM, out);
        return out.toByteArray();
    }

    private static ByteBuffer edit(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private LasFile open(byte[] bytes) throws IOException {
        return LasFile.open(Files.write(folder.resolve("Höhe 1.LAS"), bytes));
    }

    private static PointCloud read(LasFile file) {
        PointCloud points = new PointCloud(0);
        file.read(points::add);
        return points;
    }

    /** A file whose system is given by GeoTIFF keys, as pairs of key and value. */
    private LasFile withKeys(int... keys) throws IOException {
        byte[] bytes = written(cloud(1));
        int start = LasHeader.SIZE_1_4 + LasHeader.RECORD_HEADER;
        Arrays.fill(bytes, start, start + 8 + 4 * keys.length, (byte) 0);
        ByteBuffer file = edit(bytes)
                .putChar(LasHeader.SIZE_1_4 + 18, (char) LasHeader.GEO_KEYS)
                .putChar(LasHeader.SIZE_1_4 + 20, (char) (8 + 4 * keys.length));
        for (int i = 0; i < keys.length; i += 2) {
            file.putChar(start + 8 + 4 * i, (char) keys[i]).putChar(start + 14 + 4 * i, (char) keys[i + 1]);
        }
        return open(bytes);
    }

    @Test
    void whatIsWrittenIsReadToTheMillimetre() throws IOException {
        PointCloud points = cloud(20_000);
        LasFile file = open(written(points));
        PointCloud back = read(file);
        assertThat(file.system()).contains(SYSTEM);
        assertThat(file.bounds().maxY()).isCloseTo(back.bounds().maxY(), within(1e-9));
        assertThat(back.size()).isEqualTo(points.size());
        for (int i = 0; i < points.size(); i += 7) {
            assertThat(new double[] {back.x(i), back.y(i), back.z(i), back.pointClass(i), back.returnNumber(i)})
                    .containsExactly(
                            new double[] {points.x(i), points.y(i), points.z(i), i % 256, 1 + i % 15}, within(0.00051));
        }
    }

    @Test
    void withheldPointsAreLeftOut() throws IOException {
        byte[] bytes = written(cloud(3));
        bytes[bytes.length - 60 + 15] = 4;
        PointCloud back = read(open(bytes));
        assertThat(new int[] {back.size(), back.pointClass(0), back.pointClass(1)})
                .containsExactly(2, 0, 2);
    }

    @Test
    void pdal893AMissingPointGivesBothCounts() throws IOException {
        byte[] bytes = written(cloud(1065));
        assertThatThrownBy(() -> open(Arrays.copyOf(bytes, bytes.length - 30)))
                .hasMessageContainingAll("Höhe 1.LAS", "1,064 of the 1,065 points");
    }

    @Test
    void pdal3348TheOffsetOfExtendedRecordsIsIgnoredWhenThereAreNone() throws IOException {
        byte[] bytes = written(cloud(10));
        edit(bytes).putLong(235, bytes.length - 100);
        assertThat(read(open(bytes)).size()).isEqualTo(10);
    }

    @Test
    void otherFilesAndVersionsAreNamed() throws IOException {
        assertThatThrownBy(() -> open("x,y,z".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("not a LAS or LAZ");
        assertThatThrownBy(() -> open(edit(written(cloud(1))).put(24, (byte) 2).array()))
                .hasMessageContaining("LAS version 2.4");
        assertThatThrownBy(() -> LasFile.open(folder.resolve("absent.laz"))).hasMessageContaining("no such file");
    }

    @Test
    void geoTiffKeysGiveUnitsAndHeights() throws IOException {
        assertThat(withKeys(3072, 32115, 3076, 9003).system().orElseThrow().code())
                .isEqualTo("EPSG:2260");
        assertThat(withKeys(3072, 28992, 4096, 5709).system()).contains(SYSTEM);
        assertThat(withKeys(3072, 26915, 4096, 5103, 4099, 9002)
                        .system()
                        .orElseThrow()
                        .heightUnit())
                .isEqualTo(0.3048);
        assertThat(withKeys(1024, 1, 2048, 4269, 3072, 32767).system()).isEmpty();
    }

    @Test
    void nearInfraredTellsPlantsFromPaving() throws IOException {
        byte[] plain = written(cloud(3));
        int start = plain.length - 3 * LasWriter.RECORD_LENGTH;
        byte[] bytes = new byte[start + 3 * 38];
        ByteBuffer file = edit(bytes).put(plain, 0, start);
        file.put(104, (byte) 8).putShort(105, (short) 38);
        char[] infrared = {40_000, 20_000, 0};
        for (int i = 0; i < 3; i++) {
            file.put(plain, start + i * LasWriter.RECORD_LENGTH, LasWriter.RECORD_LENGTH);
            file.putChar((char) 20_000)
                    .putChar((char) 20_000)
                    .putChar((char) 20_000)
                    .putChar(infrared[i]);
        }
        List<Integer> colours = new ArrayList<>();

        open(bytes).read(new PointSink() {
            @Override
            public void accept(double x, double y, double z, int pointClass, int number, int count) {}

            @Override
            public void accept(double x, double y, double z, int pointClass, int number, int count, int colour) {
                colours.add(colour);
            }
        });

        int grey = LasFile.colour(20_000, 20_000, 20_000);
        assertThat(colours).containsExactly(grey | PointSink.LUSH, grey | PointSink.BARREN, grey);
    }
}
