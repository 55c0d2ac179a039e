package org.ridgeline.formats.geotiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;

/** Writes one band of 32-bit floats in Deflate strips, with NaN as no-data. */
@SuppressWarnings("ByteBufferBackingArray") // every buffer here is allocated, and so starts at 0
public final class GeoTiffWriter {
    private static final int STRIP_CELLS = 1 << 16;
    private static final int TEXT = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    private record Tag(int type, int count, byte[] bytes) {}

    private GeoTiffWriter() {}

    /** The values run row by row from the north-west. A raster without a system is still placed by its grid. */
    public static void write(RasterGrid grid, float[] values, @Nullable CoordinateSystem system, OutputStream out)
            throws IOException {
        if (values.length != (long) grid.columns() * grid.rows() || values.length == 0) {
            throw new IllegalArgumentException("The values do not fill the grid");
        }
        int stripRows = Math.max(1, STRIP_CELLS / grid.columns());
        double[] offsets = new double[(grid.rows() - 1) / stripRows + 1];
        double[] lengths = new double[offsets.length];
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int strip = 0; strip < offsets.length; strip++) {
            int cells = Math.min(stripRows, grid.rows() - strip * stripRows) * grid.columns();
            ByteBuffer plain = buffer(4 * cells);
            plain.asFloatBuffer().put(values, strip * stripRows * grid.columns(), cells);
            offsets[strip] = 8 + data.size();
            try (DeflaterOutputStream packed = new DeflaterOutputStream(data)) {
                packed.write(plain.array());
            }
            lengths[strip] = 8 + data.size() - offsets[strip];
        }
        data.write(new byte[data.size() % 2]);
        Map<Integer, Tag> tags = new TreeMap<>();
        tags.put(TiffDirectory.WIDTH, tag(LONG, grid.columns()));
        tags.put(TiffDirectory.HEIGHT, tag(LONG, grid.rows()));
        tags.put(TiffDirectory.BITS, tag(SHORT, 32));
        tags.put(TiffDirectory.COMPRESSION, tag(SHORT, 8));
        tags.put(TiffDirectory.PHOTOMETRIC, tag(SHORT, 1));
        tags.put(TiffDirectory.STRIP_OFFSETS, tag(LONG, offsets));
        tags.put(TiffDirectory.BANDS, tag(SHORT, 1));
        tags.put(TiffDirectory.ROWS_PER_STRIP, tag(LONG, stripRows));
        tags.put(TiffDirectory.STRIP_BYTES, tag(LONG, lengths));
        tags.put(TiffDirectory.SAMPLE_FORMAT, tag(SHORT, 3));
        tags.put(TiffDirectory.PIXEL_SCALE, tag(DOUBLE, grid.cellWidth(), grid.cellHeight(), 0));
        tags.put(TiffDirectory.TIE_POINTS, tag(DOUBLE, 0, 0, 0, grid.west(), grid.north(), 0));
        tags.put(TiffDirectory.NO_DATA, new Tag(TEXT, 4, "nan\0".getBytes(StandardCharsets.US_ASCII)));
        if (system != null && system.horizontalCode().isPresent()) {
            tags.put(TiffDirectory.GEO_KEYS, keys(system));
        }
        out.write(buffer(8)
                .put((byte) 'I')
                .put((byte) 'I')
                .putShort((short) 42)
                .putInt(8 + data.size())
                .array());
        data.writeTo(out);
        writeDirectory(tags, 8 + data.size(), out);
    }

    private static Tag keys(CoordinateSystem system) {
        boolean geographic = system.isGeographic();
        return tag(
                SHORT,
                1,
                1,
                0,
                3,
                1024,
                0,
                1,
                geographic ? 2 : 1,
                1025,
                0,
                1,
                1,
                geographic ? 2048 : 3072,
                0,
                1,
                system.horizontalCode().orElseThrow());
    }

    private static void writeDirectory(Map<Integer, Tag> tags, int start, OutputStream out) throws IOException {
        ByteBuffer directory = buffer(2 + 12 * tags.size() + 4).putShort((short) tags.size());
        ByteArrayOutputStream longValues = new ByteArrayOutputStream();
        tags.forEach((number, tag) -> {
            directory.putShort(number.shortValue()).putShort((short) tag.type).putInt(tag.count);
            if (tag.bytes.length <= 4) {
                directory.put(Arrays.copyOf(tag.bytes, 4));
            } else {
                directory.putInt(start + directory.capacity() + longValues.size());
                longValues.writeBytes(tag.bytes);
            }
        });
        out.write(directory.array());
        longValues.writeTo(out);
    }

    private static Tag tag(int type, double... values) {
        ByteBuffer bytes = buffer(values.length * (type == SHORT ? 2 : type == LONG ? 4 : 8));
        for (double value : values) {
            switch (type) {
                case SHORT -> bytes.putShort((short) (int) value);
                case LONG -> bytes.putInt((int) value);
                default -> bytes.putDouble(value);
            }
        }
        return new Tag(type, values.length, bytes.array());
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
