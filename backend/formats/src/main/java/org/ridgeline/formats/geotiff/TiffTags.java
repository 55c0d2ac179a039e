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
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.raster.Grid;

/** The directory of a TIFF or BigTIFF that holds one band of 32-bit floats, in Deflate and with NaN as no-data. */
@SuppressWarnings("ByteBufferBackingArray") // every buffer here is allocated, and so starts at 0
final class TiffTags {
    private static final int TEXT = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int LONG8 = 16;

    private record Tag(int type, int count, byte[] bytes) {}

    private final Map<Integer, Tag> tags = new TreeMap<>();
    private final boolean big;

    /** A raster without a system is still placed by its grid. Only a {@code big} file may pass 4 GB. */
    TiffTags(Grid grid, @Nullable CoordinateSystem system, boolean big) {
        this.big = big;
        put(TiffDirectory.WIDTH, grid.columns());
        put(TiffDirectory.HEIGHT, grid.rows());
        tags.put(TiffDirectory.BITS, tag(SHORT, 32));
        tags.put(TiffDirectory.COMPRESSION, tag(SHORT, 8));
        tags.put(TiffDirectory.PHOTOMETRIC, tag(SHORT, 1));
        tags.put(TiffDirectory.BANDS, tag(SHORT, 1));
        tags.put(TiffDirectory.SAMPLE_FORMAT, tag(SHORT, 3));
        tags.put(TiffDirectory.PIXEL_SCALE, tag(DOUBLE, grid.cell(), grid.cellHeight(), 0));
        tags.put(TiffDirectory.TIE_POINTS, tag(DOUBLE, 0, 0, 0, grid.west(), grid.north(), 0));
        tags.put(TiffDirectory.NO_DATA, new Tag(TEXT, 4, "nan\0".getBytes(StandardCharsets.US_ASCII)));
        if (system != null && system.horizontalCode().isPresent()) {
            tags.put(TiffDirectory.GEO_KEYS, keys(system));
        }
    }

    /** The bytes of a strip or a tile. */
    static byte[] chunk(float[] values, int from, int count) throws IOException {
        ByteBuffer plain = buffer(Float.BYTES * count);
        plain.asFloatBuffer().put(values, from, count);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain.array());
        }
        return packed.toByteArray();
    }

    void put(int number, String text) {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
        tags.put(number, new Tag(TEXT, bytes.length, Arrays.copyOf(bytes, bytes.length + bytes.length % 2)));
    }

    void put(int number, double... counts) {
        tags.put(number, tag(LONG, counts));
    }

    /**
     * Writes the file: a header, the chunks, and the directory.
     *
     * @param lengths of each of the chunks that {@code data} writes one after the other; 0 for one that is left out
     */
    void write(int offsetsTag, int lengthsTag, double[] lengths, WholeFile.Content data, OutputStream out)
            throws IOException {
        int word = big ? 8 : 4;
        double[] offsets = new double[lengths.length];
        long end = 2L * word;
        for (int i = 0; i < lengths.length; i++) {
            offsets[i] = lengths[i] > 0 ? (double) end : 0;
            end += (long) lengths[i];
        }
        tags.put(offsetsTag, tag(big ? LONG8 : LONG, offsets));
        put(lengthsTag, lengths);
        long start = end + end % 2;
        ByteBuffer header = buffer(2 * word).put((byte) 'I').put((byte) 'I').putShort((short) (big ? 43 : 42));
        out.write(word(big ? header.putInt(word) : header, start).array());
        data.writeTo(out);
        out.write(new byte[(int) (start - end)]);

        ByteBuffer directory = buffer((big ? 8 : 2) + (4 + 2 * word) * tags.size() + word);
        if (big) {
            directory.putLong(tags.size());
        } else {
            directory.putShort((short) tags.size());
        }
        ByteArrayOutputStream longValues = new ByteArrayOutputStream();
        tags.forEach((number, tag) -> {
            word(directory.putShort(number.shortValue()).putShort((short) tag.type), tag.count);
            if (tag.bytes.length <= word) {
                directory.put(Arrays.copyOf(tag.bytes, word));
            } else {
                word(directory, start + directory.capacity() + longValues.size());
                longValues.writeBytes(tag.bytes);
            }
        });
        out.write(directory.array());
        longValues.writeTo(out);
    }

    private ByteBuffer word(ByteBuffer bytes, long value) {
        return big ? bytes.putLong(value) : bytes.putInt((int) value);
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

    private static Tag tag(int type, double... values) {
        ByteBuffer bytes = buffer(values.length * (type == SHORT ? 2 : type == LONG ? 4 : 8));
        for (double value : values) {
            switch (type) {
                case SHORT -> bytes.putShort((short) (int) value);
                case LONG -> bytes.putInt((int) (long) value);
                case LONG8 -> bytes.putLong((long) value);
                default -> bytes.putDouble(value);
            }
        }
        return new Tag(type, values.length, bytes.array());
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
