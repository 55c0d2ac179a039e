package org.ridgeline.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import net.jpountz.lz4.LZ4Factory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Mutants;

class OsmPbfTest {
    private static final List<String> TEXTS =
            List.of("", "highway", "residential", "natural", "water", "type", "multipolygon");
    private static final Envelope NEAR = new Envelope(0.9, 1.1, 0.9, 1.1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"raw", "zlib", "lz4", "zstd"})
    void takesWhatLiesNearAndCompletesItFromAfar(String packing) throws IOException {
        List<OsmFeature> found = read(Files.write(folder.resolve("a.pbf"), extract(packing)));

        assertThat(found).extracting(OsmFeature::id).containsExactly("way-1", "way-3", "relation-1");
        assertThat(found.get(0).shape().toText()).isEqualTo("LINESTRING (1 1, 5 1)");
        assertThat(found.get(1).shape().toText()).isEqualTo("MULTILINESTRING ((1 1, 5 1), (5 5, 1 5))");
        assertThat(found.get(1).flaw()).isNotNull();
        assertThat(found.get(2).area().getArea()).isEqualTo(16);
        assertThat(found.get(2).flaw()).isNull();
    }

    @Test
    void refusesAFileThatIsCutOffWithinAnyBlock() throws IOException {
        byte[] whole = extract("zlib");
        Set<Integer> blockEnds = new HashSet<>();
        for (int at = 0; at < whole.length; blockEnds.add(at)) {
            int length = ByteBuffer.wrap(whole).getInt(at);
            at += 4
                    + length
                    + Fileformat.BlobHeader.parseFrom(ByteBuffer.wrap(whole, at + 4, length))
                            .getDatasize();
        }
        for (int length = 16; length < whole.length; length++) {
            if (!blockEnds.contains(length)) {
                Path cut = Files.write(folder.resolve("cut.pbf"), Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> read(cut))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("cut off");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw", "lz4"})
    void damageGivesAClearErrorOrAResult(String packing) throws IOException {
        Mutants.check(Files.write(folder.resolve("a.pbf"), extract(packing)), 300, OsmPbfTest::read);
    }

    @Test
    void refusesAFileWithHistory() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        block(
                bytes,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("HistoricalInformation")
                        .build()
                        .toByteArray(),
                "raw");
        Path file = Files.write(folder.resolve("a.pbf"), bytes.toByteArray());

        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContaining("without history");
    }

    @Test
    void samplesWaysAndCountsAll() throws IOException {
        List<OsmFeature> first = new ArrayList<>();

        assertThat(OsmExtract.sample(
                        Files.write(folder.resolve("a.pbf"), extract("raw")), tags -> !tags.isEmpty(), 1, first::add))
                .isEqualTo(4);
        assertThat(first)
                .singleElement()
                .extracting(way -> way.shape().getLength())
                .isEqualTo(4.0);
    }

    private static List<OsmFeature> read(Path file) {
        List<OsmFeature> found = new ArrayList<>();
        OsmExtract.read(file, NEAR, tags -> !tags.isEmpty(), found::add);
        return found;
    }

    /** A square of nodes of which only the first is near. Node 9 is missing. */
    private static byte[] extract(String packing) throws IOException {
        long degree = 10_000_000;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        block(
                bytes,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("DenseNodes")
                        .build()
                        .toByteArray(),
                packing);
        for (Osmformat.PrimitiveGroup.Builder group : List.of(
                Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(1L, 1L, 1L))
                                .addAllLon(List.of(degree, 4 * degree, 0L))
                                .addAllLat(List.of(degree, 0L, 4 * degree))),
                Osmformat.PrimitiveGroup.newBuilder()
                        .addNodes(Osmformat.Node.newBuilder()
                                .setId(4)
                                .setLon(degree)
                                .setLat(5 * degree)),
                Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(way(1, 1, 2).addKeys(1).addVals(2))
                        .addWays(way(2, 3, 4).addKeys(1).addVals(2))
                        .addWays(way(3, 1, 2, 9, 3, 4).addKeys(1).addVals(2)),
                Osmformat.PrimitiveGroup.newBuilder().addWays(way(4, 4, 1, 2)).addWays(way(5, 4, 3, 2)),
                Osmformat.PrimitiveGroup.newBuilder()
                        .addRelations(Osmformat.Relation.newBuilder()
                                .setId(1)
                                .addAllKeys(List.of(3, 5))
                                .addAllVals(List.of(4, 6))
                                .addAllMemids(List.of(4L, 1L))
                                .addAllTypes(Collections.nCopies(2, Osmformat.Relation.MemberType.WAY))))) {
            block(
                    bytes,
                    "OSMData",
                    Osmformat.PrimitiveBlock.newBuilder()
                            .setStringtable(Osmformat.StringTable.newBuilder()
                                    .addAllS(TEXTS.stream()
                                            .map(ByteString::copyFromUtf8)
                                            .toList()))
                            .addPrimitivegroup(group)
                            .build()
                            .toByteArray(),
                    packing);
        }
        return bytes.toByteArray();
    }

    private static Osmformat.Way.Builder way(long id, long... nodes) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(id);
        IntStream.range(0, nodes.length).forEach(i -> way.addRefs(nodes[i] - (i == 0 ? 0 : nodes[i - 1])));
        return way;
    }

    private static void block(ByteArrayOutputStream file, String type, byte[] data, String packing) throws IOException {
        Fileformat.Blob.Builder blob = Fileformat.Blob.newBuilder().setRawSize(data.length);
        switch (packing) {
            case "raw" -> blob.setRaw(ByteString.copyFrom(data));
            case "lz4" ->
                blob.setLz4Data(ByteString.copyFrom(
                        LZ4Factory.safeInstance().fastCompressor().compress(data)));
            case "zstd" -> blob.setZstdData(ByteString.copyFrom(Zstd.compress(data)));
            default -> blob.setZlibData(ByteString.readFrom(new DeflaterInputStream(new ByteArrayInputStream(data))));
        }
        byte[] body = blob.build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(body.length)
                .build()
                .toByteArray();
        new DataOutputStream(file).writeInt(header.length);
        file.write(header);
        file.write(body);
    }
}
