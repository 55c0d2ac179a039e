package org.ridgeline.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A survey of 4 m by 4 m flat sheds, 3 m high, on level ground in Berlin. Its points name no coordinate system. */
public record Sheds(Path points, Path footprints) {
    public static final String CRS = "EPSG:25833";
    /** The first shed's id, which is awkward in an address. */
    public static final String ODD_ID = "Müller & Söhne 12/3+4?";

    public static final int EAST = 390_000;
    public static final int NORTH = 5_820_000;
    private static final int PLOT = 8;

    /** Writes {@code side} rows of {@code side} sheds, called "shed-N", with the attributes "owner" and "use". */
    public static Sheds write(Path folder, int side) throws IOException {
        Files.createDirectories(folder);
        return new Sheds(
                Files.write(folder.resolve("points.las"), las(side * PLOT)),
                Files.writeString(folder.resolve("footprints.geojson"), geoJson(side)));
    }

    private static byte[] las(int metres) {
        int count = 4 * metres * metres;
        ByteBuffer las = ByteBuffer.allocate(227 + 20 * count).order(ByteOrder.LITTLE_ENDIAN);
        las.put("LASF".getBytes(UTF_8)).put(24, new byte[] {1, 2});
        las.putShort(94, (short) 227).putInt(96, 227).putShort(105, (short) 20).putInt(107, count);
        las.position(131);
        for (double value :
                new double[] {0.01, 0.01, 0.01, EAST, NORTH, 0, EAST + metres, EAST, NORTH + metres, NORTH, 33, 30}) {
            las.putDouble(value);
        }
        for (int x = 25; x < 100 * metres; x += 50) {
            for (int y = 25; y < 100 * metres; y += 50) {
                boolean roof = Math.abs(x % 800 - 400) < 200 && Math.abs(y % 800 - 400) < 200;
                las.putInt(x).putInt(y).putInt(roof ? 3300 : 3000).putShort((short) 0);
                las.put((byte) 0b001001).put((byte) (roof ? 6 : 2)).putInt(0);
            }
        }
        return las.array();
    }

    private static String geoJson(int side) {
        List<String> features = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            int x = EAST + i % side * PLOT + 2;
            int y = NORTH + i / side * PLOT + 2;
            List<List<Integer>> ring =
                    List.of(List.of(x, y), List.of(x + 4, y), List.of(x + 4, y + 4), List.of(x, y + 4), List.of(x, y));
            features.add("""
                    {"type": "Feature", "properties": {"id": "%s", "owner": "Secret Owner %s", "use": "storage"},
                     "geometry": {"type": "Polygon", "coordinates": [%s]}}""".formatted(i == 0 ? ODD_ID : "shed-" + i, i, ring));
        }
        return """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "%s"}},
                 "features": %s}""".formatted(CRS, features);
    }
}
