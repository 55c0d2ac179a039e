import com.google.protobuf.ByteString;
import com.sun.management.OperatingSystemMXBean;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.maps.MapFiles;

/** Writes an extract of 60 million nodes and 15 million ways over 200 km by 200 km, and reads 100 km² of it. */
public final class Country {
    private static final int WAYS = 15_000_000;
    private static final int PER_BLOCK = 2000;
    private static final List<ByteString> TEXTS = Stream.of(
                    "", "building", "yes", "highway", "residential", "landuse", "grass")
            .map(ByteString::copyFromUtf8)
            .toList();

    public static void main(String[] arguments) throws IOException {
        Path file = Files.createTempFile("country", ".osm.pbf");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            block(out, "OSMHeader", Osmformat.HeaderBlock.getDefaultInstance().toByteArray());
            for (long first = 0; first < WAYS; first += PER_BLOCK) {
                data(out, nodes(first));
            }
            for (long first = 0; first < WAYS; first += 4 * PER_BLOCK) {
                data(out, ways(first));
            }
        }
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long start = system.getProcessCpuTime();
        long[] features = {0};
        try (MapFiles maps = MapFiles.open(List.of(file), null)) {
            maps.read(
                    CoordinateSystem.parse("EPSG:32632"),
                    new Envelope(495_000, 505_000, 5_645_000, 5_655_000),
                    feature -> features[0]++,
                    new ArrayList<>(),
                    Progress.NONE);
            System.out.printf(
                    "%d MB, %d features, %.0f CPU seconds, in a heap of %d MB%n",
                    Files.size(file) / 1_000_000,
                    features[0],
                    (system.getProcessCpuTime() - start) / 1e9,
                    Runtime.getRuntime().maxMemory() >> 20);
        } finally {
            Files.delete(file);
        }
    }

    /** Four for each way. Ways with neighbouring ids lie far apart, so every block has some of the area. */
    private static Osmformat.PrimitiveGroup.Builder nodes(long first) {
        Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
        long lon = 0;
        long lat = 0;
        for (long node = 4 * first; node < 4 * (first + PER_BLOCK); node++) {
            long hash = node / 4 * 0x9E3779B97F4A7C15L;
            long x = 76_000_000 + (hash >>> 36) % 28_000_000 + (node + 1) / 2 % 2 * 2000;
            long y = 501_000_000 + (hash >>> 4 & 0xFFFFFFF) % 18_000_000 + node / 2 % 2 * 1000;
            dense.addId(node == 4 * first ? node + 1 : 1).addLon(x - lon).addLat(y - lat);
            lon = x;
            lat = y;
        }
        return Osmformat.PrimitiveGroup.newBuilder().setDense(dense);
    }

    private static Osmformat.PrimitiveGroup.Builder ways(long first) {
        Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
        for (long way = first; way < first + 4 * PER_BLOCK; way++) {
            int key = 1 + 2 * (int) (way % 3);
            group.addWays(Osmformat.Way.newBuilder()
                    .setId(way + 1)
                    .addKeys(key)
                    .addVals(key + 1)
                    .addAllRefs(List.of(4 * way + 1, 1L, 1L, 1L, -3L)));
        }
        return group;
    }

    private static void data(DataOutputStream out, Osmformat.PrimitiveGroup.Builder group) throws IOException {
        Osmformat.PrimitiveBlock.Builder data = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder().addAllS(TEXTS))
                .addPrimitivegroup(group);
        block(out, "OSMData", data.build().toByteArray());
    }

    private static void block(DataOutputStream out, String type, byte[] data) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        byte[] blob = Fileformat.Blob.newBuilder()
                .setRawSize(data.length)
                .setZlibData(ByteString.readFrom(new DeflaterInputStream(new ByteArrayInputStream(data), deflater)))
                .build()
                .toByteArray();
        deflater.end();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        out.writeInt(header.length);
        out.write(header);
        out.write(blob);
    }
}
