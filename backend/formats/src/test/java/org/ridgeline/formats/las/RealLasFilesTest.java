package org.ridgeline.formats.las;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.InputException;
import org.ridgeline.model.TestData;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointSink;

class RealLasFilesTest {
    @TempDir
    Path folder;

    /** The number of points, and the sums of their classes, returns and coordinates. */
    private static double[] sums(Path file) {
        double[] sums = new double[4];
        LasFile.open(file).read((x, y, z, pointClass, number, count) -> {
            sums[0]++;
            sums[1] += pointClass;
            sums[2] += number + 2 * count;
            sums[3] += x + y + z;
        });
        return sums;
    }

    /** The expected values are what laspy reads. */
    @ParameterizedTest
    @CsvSource({
        "formats/las/1.2-with-color.copc.laz, 1065, 1341, 4100, 1488980.37",
        "formats/las/1.2-with-color.las, 1065, 1341, 4100, 1488980.37",
        "formats/las/1_4_w_evlr.las, 1000, 2000, 3090, 3516472.46",
        "formats/las/1_4_w_evlr.laz, 1000, 2000, 3090, 3516472.46",
        "formats/las/autzen-bmx-2023.las, 687, 1374, 2103, 454160.54",
        "formats/las/autzen-utm.las, 1065, 1341, 4100, 5372761.81",
        "formats/las/epsg_4326.las, 5380, 0, 0, -9.04",
        "formats/las/extra.laz, 1065, 1341, 4100, 1488980.37",
        "formats/las/extrabytes.las, 1065, 1341, 4100, 1488980.37",
        "formats/las/file_with_both_wkt_and_geotiff_vlrs.las, 25408, 100363, 76224, 3050897.88",
        "formats/las/fullwave.laz, 10750, 0, 64134, 8444404.58",
        "formats/las/lots_of_vlr.las, 1, 1, 3, 1554367.79",
        "formats/las/simple.laz, 1065, 1341, 4100, 1488980.37",
        "formats/las/simple1_1.las, 1065, 1341, 4100, 1488980.37",
        "formats/las/simple1_3.las, 999, 999, 2997, 5565937.71",
        "formats/las/simple_with_page.copc.laz, 1065, 1341, 4100, 1488980.37",
        "formats/las/test1_4.las, 1000, 2000, 3090, 3516472.46",
        "formats/las/test_utm16.las, 10, 20, 120, 5133751.08",
        "formats/las/v1.0_0.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.0_1.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.1_0.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.1_1.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.2_0.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.2_1.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.2_2.las, 1, 2, 2, 5073597.34",
        "formats/las/v1.2_3.las, 1, 2, 2, 5073597.34",
        "formats/las/vegetation_1_3.las, 10683, 117513, 32049, -235879.58",
        "bare-points/delft-small-extrabytes.laz, 39233, 105341, 144427, 532944.32",
        "bare-points/autzen-feet.laz, 110000, 136107, 392912, 1486122.53",
        "bare-points/montpellier/77050_627760.laz, 56035, 166926, 207933, 7048121.19"
    })
    void readsWhatAnotherReaderReads(String name, int points, int classes, int returns, double mean) {
        double[] sums = sums(TestData.path(name));
        assertThat(sums).startsWith(points, classes, returns);
        assertThat(sums[3] / Math.max(1, points)).isCloseTo(mean, within(0.006));
    }

    @ParameterizedTest
    @CsvSource({
        "formats/las/1.2-with-color.copc.laz, EPSG:2991+6360, 1, 0.3048006",
        "formats/las/1_4_w_evlr.laz, EPSG:2903+5703, 0.3048006, 0.3048006",
        "formats/las/file_with_both_wkt_and_geotiff_vlrs.las, EPSG:6880, 0.3048006, 0.3048006",
        "formats/las/epsg_4326.las, EPSG:4326, 1, 1",
        "formats/las/fullwave.laz, EPSG:32723, 1, 1",
        "formats/las/test_utm16.las, EPSG:26916, 1, 1",
        "formats/las/v1.0_0.las, EPSG:26915, 1, 1",
        "bare-points/autzen-feet.laz, EPSG:2994, 0.3048, 0.3048",
        "bare-points/canada-forest-hills.laz, EPSG:2949, 1, 1",
        "bare-points/delft-small-extrabytes.laz, EPSG:7415, 1, 1"
    })
    void readsTheCoordinateSystem(String name, String code, double unit, double heightUnit) {
        CoordinateSystem system = LasFile.open(TestData.path(name)).system().orElseThrow();
        assertThat(system.code()).isEqualTo(code);
        assertThat(system.unit()).isCloseTo(unit, within(1e-7));
        assertThat(system.heightUnit()).isCloseTo(heightUnit, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple.laz", "simple1_3.las", "lots_of_vlr.las"})
    void guessesNoSystem(String name) {
        assertThat(LasFile.open(TestData.path("formats/las/" + name)).system()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple.laz", "1_4_w_evlr.laz", "1.2-with-color.copc.laz", "simple1_1.las"})
    void aCutOffFileIsRefusedOnOpening(String name) throws IOException {
        byte[] whole = Files.readAllBytes(TestData.path("formats/las/" + name));
        for (int length : new int[] {100, 300, whole.length / 2, whole.length * 3 / 4}) {
            Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> LasFile.open(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(name, "cut off", "again");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1066, 2_000_000_000})
    void noPointIsInventedForACountThatIsTooHigh(int promised) throws IOException {
        byte[] bytes = Files.readAllBytes(TestData.path("formats/las/simple.laz"));
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(107, promised);
        Path file = Files.write(folder.resolve("more.laz"), bytes);
        assertThatThrownBy(() -> sums(file)).hasMessageContainingAll("more.laz", "its header promises");
    }

    @Test
    void aHeaderWithoutItsPointsIsCutOff() {
        Path file = TestData.path("formats/las/v1.2-no-points.las");
        assertThatThrownBy(() -> LasFile.open(file)).hasMessageContaining("0 of the 1,065 points");
    }

    @Test
    void aDamagedFileIsReadOrRefusedByName() throws IOException {
        Random random = new Random(5);
        for (String name : new String[] {"simple.laz", "1_4_w_evlr.laz", "test_utm16.las", "1.2-with-color.copc.laz"}) {
            byte[] whole = Files.readAllBytes(TestData.path("formats/las/" + name));
            for (int i = 0; i < 60; i++) {
                byte[] bytes = whole.clone();
                int at = random.nextInt(Math.min(bytes.length, i % 2 == 0 ? 400 : 3000));
                bytes[at] = (byte) random.nextInt();
                Path file = Files.write(folder.resolve(i + name), bytes);
                try {
                    LasFile.open(file)
                            .system()
                            .ifPresent(system -> assertThat(system.unit()).isPositive());
                    assertThat(sums(file)[0])
                            .isLessThanOrEqualTo((double) LasFile.open(file).count());
                } catch (InputException refused) {
                    assertThat(refused).hasMessageStartingWith(file.toString());
                }
            }
        }
    }

    private static List<Integer> colours(String name) {
        List<Integer> colours = new ArrayList<>();
        LasFile.open(TestData.path("formats/las/" + name)).read(new PointSink() {
            @Override
            public void accept(double x, double y, double z, int pointClass, int number, int count) {
                colours.add(0);
            }

            @Override
            public void accept(double x, double y, double z, int pointClass, int number, int count, int colour) {
                colours.add(colour);
            }
        });
        return colours.stream().sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple.laz", "1.2-with-color.copc.laz"})
    void compressedColoursAreThePlainOnes(String name) {
        assertThat(colours(name)).doesNotContain(0).isEqualTo(colours("1.2-with-color.las"));
        assertThat(LasFile.colour(255, 128, 0)).isEqualTo(0xFC00).isEqualTo(LasFile.colour(65535, 32768, 0));
    }
}
