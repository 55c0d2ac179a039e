package org.ridgeline.app;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A survey of 80 m by 60 m, with colours, in {@link Sheds#CRS}. A ridge 12 m high runs from west to east, 15 m from the
 * southern edge. North of it stand two trees, and north of those three flat houses, 6 m high.
 */
public record Hillside(Path points, Path footprints) {
    public static final int EAST = 390_000;
    public static final int NORTH = 5_820_000;

    /** The ground's height, in metres from the survey's corner. */
    public static double ground(double y) {
        return 30 + 12 * Math.exp(-Math.pow((y - 15) / 7, 2));
    }

    /** It lies {@code shift} metres to the east and to the north, which its houses' ids, "house-SHIFT-N", tell. */
    public static Hillside write(Path folder, int shift) throws IOException {
        Files.createDirectories(folder);
        List<String> houses = IntStream.range(0, 3)
                .mapToObj(i -> {
                    int x = EAST + shift + 10 + 20 * i;
                    int y = NORTH + shift + 44;
                    return """
                        {"type": "Feature", "properties": {"id": "house-%s-%s", "street": "Hill Road", "number": "%s"},
                         "geometry": {"type": "Polygon", "coordinates": [%s]}}""".formatted(
                                    shift,
                                    i,
                                    i + 1,
                                    List.of(
                                            List.of(x, y),
                                            List.of(x + 10, y),
                                            List.of(x + 10, y + 8),
                                            List.of(x, y + 8),
                                            List.of(x, y)));
                })
                .toList();
        return new Hillside(
                Files.write(folder.resolve("hillside-" + shift + ".las"), las(EAST + shift, NORTH + shift)),
                Files.writeString(folder.resolve("houses-" + shift + ".geojson"), """
                    {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25833"}},
                     "features": %s}""".formatted(houses)));
    }

    private static byte[] las(int east, int north) {
        int count = 4 * 80 * 60;
        ByteBuffer las = ByteBuffer.allocate(227 + 26 * count).order(ByteOrder.LITTLE_ENDIAN);
        las.put("LASF".getBytes(StandardCharsets.UTF_8)).put(24, new byte[] {1, 2});
        las.putShort(94, (short) 227)
                .putInt(96, 227)
                .put(104, (byte) 2)
                .putShort(105, (short) 26)
                .putInt(107, count);
        las.position(131);
        for (double value :
                new double[] {0.01, 0.01, 0.01, east, north, 0, east + 80, east, north + 60, north, 45, 30}) {
            las.putDouble(value);
        }
        for (double x = 0.25; x < 80; x += 0.5) {
            for (double y = 0.25; y < 60; y += 0.5) {
                boolean roof = x > 10 && x < 60 && (x - 10) % 20 < 10 && y > 44 && y < 52;
                double fromTrunk = Math.hypot(x - (x < 40 ? 25.3 : 55.7), y - 36.4);
                boolean crown = fromTrunk < 4;
                double z = roof ? 36 : crown ? 44.37 - 0.3 * fromTrunk * fromTrunk : ground(y);
                las.putInt((int) (100 * x))
                        .putInt((int) (100 * y))
                        .putInt((int) Math.round(100 * z))
                        .putShort((short) 0);
                las.put((byte) 0b001001).put((byte) (roof ? 6 : crown ? 5 : 2)).putInt(0);
                las.putShort((short) (roof ? 50_000 : 15_000))
                        .putShort((short) (10_000 + 400 * x))
                        .putShort((short) 9000);
            }
        }
        return las.array();
    }
}
