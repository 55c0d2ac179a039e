package org.ridgeline.formats.las;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.TestData;
import org.ridgeline.model.points.PointCloud;

class LasRelabellerTest {
    @TempDir
    Path folder;

    private static LasFile open(String name) {
        return LasFile.open(TestData.path("formats/las/" + name));
    }

    private static List<ByteBuffer> records(LasFile file) {
        List<ByteBuffer> records = new ArrayList<>();
        int length = file.header().recordLength();
        file.readRecords((buffer, at) -> records.add(ByteBuffer.allocate(length).put(0, buffer, at, length)));
        return records;
    }

    private LasFile relabel(LasFile... files) throws IOException {
        Path copy = Files.createTempFile(folder, "copy", ".las");
        try (OutputStream out = Files.newOutputStream(copy)) {
            LasRelabeller.write(
                    List.of(files),
                    (file, points) -> IntStream.range(0, points.size())
                            .map(i -> 1 + i % 7)
                            .toArray(),
                    out);
        }
        return LasFile.open(copy);
    }

    @ParameterizedTest
    @CsvSource({"1_4_w_evlr.laz, 1_4_w_evlr.las", "extra.laz, extrabytes.las"})
    void aLazGivesTheRecordsOfItsLas(String compressed, String plain) throws IOException {
        assertThat(records(relabel(open(compressed)))).isEqualTo(records(relabel(open(plain))));
    }

    /** laspy and LASzip wrote each pair, in the point format that ends its name: 40 points of random values, with two extra bytes. */
    @ParameterizedTest
    @ValueSource(strings = {"waveforms-5", "one-colour-8", "channels-10"})
    void extraBytesInfraredChannelsAndWaveformFieldsAreKept(String name) throws Exception {
        Path plain = Path.of(LasRelabellerTest.class.getResource(name + ".las").toURI());

        assertThat(records(LasFile.open(plain.resolveSibling(name + ".laz"))))
                .hasSize(40)
                .isEqualTo(records(LasFile.open(plain)));
    }

    @Test
    void waveformsInTheFileFollowThePointsAndThoseBesideItAreCopied() throws IOException {
        LasFile inner = open("simple1_3.las");
        Path outer = Files.copy(TestData.path("formats/las/fullwave.laz"), folder.resolve("strip.laz"));
        Files.writeString(folder.resolve("strip.wdp"), "waves");

        LasRelabeller.copyWaveforms(LasFile.open(outer), folder.resolve("classes.las"));

        assertThat(waveforms(relabel(inner).path())).hasSizeGreaterThan(60).isEqualTo(waveforms(inner.path()));
        assertThat(folder.resolve("classes.wdp")).hasContent("waves");
        assertThatThrownBy(() -> LasRelabeller.check(List.of(inner, inner))).hasMessageContaining("waveforms");
    }

    private static byte[] waveforms(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return Arrays.copyOfRange(
                bytes,
                (int) ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(227),
                bytes.length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple.laz", "1_4_w_evlr.laz", "1.2-with-color.copc.laz", "test_utm16.las"})
    void filesFollowEachOtherWithTheirPlacesAndSystem(String name) throws IOException {
        LasFile file = open(name);
        PointCloud before = new PointCloud(0);
        PointCloud after = new PointCloud(0);
        LasFile copy = relabel(file, file);
        file.read(before::add);
        copy.read(after::add);

        assertThat(after.size()).isEqualTo(2 * before.size());
        for (int i = 0; i < after.size(); i++) {
            int own = i % before.size();
            assertThat(List.of(after.x(i), after.y(i), after.z(i), after.returnNumber(i), after.pointClass(i)))
                    .isEqualTo(List.of(
                            before.x(own), before.y(own), before.z(own), before.returnNumber(own), 1 + own % 7));
        }
        assertThat(copy.header().records().get(LasHeader.WKT))
                .isEqualTo(file.header().records().get(LasHeader.WKT));
        assertThat(copy.header().records().get(LasHeader.GEO_KEYS))
                .isEqualTo(file.header().records().get(LasHeader.GEO_KEYS));
    }

    @Test
    void filesOfTwoFormatsAreRefused() {
        assertThatThrownBy(() -> LasRelabeller.check(List.of(open("simple.laz"), open("1_4_w_evlr.laz"))))
                .hasMessageContainingAll("1_4_w_evlr.laz", "another format");
    }
}
