package org.ridgeline.formats.las;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;

/** Writes LAS 1.4, point format 6, to the millimetre. It records no date, so the same points give the same bytes. */
public final class LasWriter {
    static final int RECORD_LENGTH = 30;
    private static final double SCALE = 0.001;
    private static final double DEGREES_PER_STEP = 0.006;
    private static final short ADJUSTED_GPS_TIME_AND_WKT = 0b10001;

    private LasWriter() {}

    /** The system must be in metres. */
    public static void write(List<Strip> strips, CoordinateSystem system, OutputStream out) throws IOException {
        Bounds bounds = strips.stream().map(strip -> strip.points().bounds()).reduce(Bounds.EMPTY, Bounds::union);
        bounds = bounds.isEmpty() ? new Bounds(0, 0, 0, 0, 0, 0) : bounds;
        double originX = Math.floor(bounds.minX());
        double originY = Math.floor(bounds.minY());
        out.write(header(strips, bounds, system.wkt()));
        byte[] bytes = new byte[RECORD_LENGTH];
        ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (Strip strip : strips) {
            PointCloud points = strip.points();
            for (int i = 0; i < points.size(); i++) {
                record.putInt(0, steps(points.x(i) - originX))
                        .putInt(4, steps(points.y(i) - originY))
                        .putInt(8, steps(points.z(i)))
                        .put(14, (byte) (points.returnCount(i) << 4 | points.returnNumber(i)))
                        .put(16, (byte) points.pointClass(i))
                        .putShort(18, (short) Math.round(strip.scanAngles()[i] / DEGREES_PER_STEP))
                        .putShort(20, (short) strip.number())
                        .putDouble(22, strip.times()[i]);
                out.write(bytes);
            }
        }
    }

    private static int steps(double metres) {
        return Math.toIntExact(Math.round(metres / SCALE));
    }

    static byte[] header(List<Strip> strips, Bounds bounds, @Nullable String wkt) {
        byte[] text = wkt == null ? new byte[0] : ascii(wkt + "\0");
        byte[] bytes = new byte[LasHeader.SIZE_1_4 + (wkt == null ? 0 : LasHeader.RECORD_HEADER + text.length)];
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        header.put(0, ascii("LASF"))
                .putShort(6, ADJUSTED_GPS_TIME_AND_WKT)
                .put(24, new byte[] {1, 4})
                .put(26, ascii("OTHER"))
                .put(58, ascii("Ridgeline"))
                .putShort(94, (short) LasHeader.SIZE_1_4)
                .putInt(96, bytes.length)
                .putInt(100, wkt == null ? 0 : 1)
                .put(104, (byte) 6)
                .putShort(105, (short) RECORD_LENGTH)
                .position(131);
        header.putDouble(SCALE).putDouble(SCALE).putDouble(SCALE);
        header.putDouble(Math.floor(bounds.minX()))
                .putDouble(Math.floor(bounds.minY()))
                .putDouble(0);
        for (double limit :
                new double[] {bounds.maxX(), bounds.minX(), bounds.maxY(), bounds.minY(), bounds.maxZ(), bounds.minZ()
                }) {
            header.putDouble(Math.round(limit / SCALE) * SCALE);
        }
        long[] counts = new long[16];
        for (Strip strip : strips) {
            counts[0] += strip.points().size();
            for (int i = 0; i < strip.points().size(); i++) {
                counts[Math.max(1, strip.points().returnNumber(i))]++;
            }
        }
        header.position(247).asLongBuffer().put(counts);
        if (wkt != null) {
            header.put(LasHeader.SIZE_1_4 + 2, ascii("LASF_Projection"))
                    .putShort(LasHeader.SIZE_1_4 + 18, (short) LasHeader.WKT)
                    .putShort(LasHeader.SIZE_1_4 + 20, (short) text.length)
                    .put(LasHeader.SIZE_1_4 + LasHeader.RECORD_HEADER, text);
        }
        return bytes;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
