package org.ridgeline.formats.geotiff;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/** A directory of a tiled TIFF or BigTIFF in Deflate: of 32-bit floats with NaN as no-data, or of colours. */
@SuppressWarnings("ByteBufferBackingArray") // every buffer here is allocated, and so starts at 0
final class TiffTags {
    private static final int COPYRIGHT = 33432;
    private static final int TEXT = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int LONG8 = 16;

    private record Tag(int type, int count, byte[] bytes) {}

    private final Map<Integer, Tag> tags = new TreeMap<>();
    private final boolean big;

    /** Only a {@code big} file may pass 4 GB. */
    TiffTags(int columns, int rows, CogWriter.Cells cells, boolean big) {
        this.big = big;
        boolean floats = cells == CogWriter.Cells.FLOATS;
        put(TiffDirectory.WIDTH, columns);
        put(TiffDirectory.HEIGHT, rows);
        put(TiffDirectory.TILE_WIDTH, CogWriter.SIDE);
        put(TiffDirectory.TILE_HEIGHT, CogWriter.SIDE);
        tags.put(TiffDirectory.BITS, floats ? tag(SHORT, 32) : tag(SHORT, 8, 8, 8));
        tags.put(TiffDirectory.COMPRESSION, tag(SHORT, 8));
        tags.put(TiffDirectory.PHOTOMETRIC, tag(SHORT, floats ? 1 : 2));
        tags.put(TiffDirectory.BANDS, tag(SHORT, floats ? 1 : 3));
        if (floats) {
            tags.put(TiffDirectory.SAMPLE_FORMAT, tag(SHORT, 3));
            put(TiffDirectory.NO_DATA, "nan");
        }
    }

    void place(Grid grid, @Nullable CoordinateSystem system, List<String> credits) {
        tags.put(TiffDirectory.PIXEL_SCALE, tag(DOUBLE, grid.cell(), grid.cellHeight(), 0));
        tags.put(TiffDirectory.TIE_POINTS, tag(DOUBLE, 0, 0, 0, grid.west(), grid.north(), 0));
        if (system != null && system.horizontalCode().isPresent()) {
            tags.put(TiffDirectory.GEO_KEYS, keys(system));
        }
        if (!credits.isEmpty()) {
            put(COPYRIGHT, String.join("; ", credits));
        }
    }

    /** Both are 0 for a tile that is left out. */
    void tiles(double[] offsets, double[] lengths) {
        tags.put(TiffDirectory.TILE_OFFSETS, tag(big ? LONG8 : LONG, offsets));
        put(TiffDirectory.TILE_BYTES, lengths);
    }

    private void put(int number, String text) {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
        tags.put(number, new Tag(TEXT, bytes.length, Arrays.copyOf(bytes, bytes.length + bytes.length % 2)));
    }

    void put(int number, double... counts) {
        tags.put(number, tag(LONG, counts));
    }

    /** A file's header, a {@code note} of even length, the directories, and then the values that those have no room for. */
    static byte[] head(byte[] note, List<TiffTags> directories) {
        TiffTags first = directories.get(0);
        int word = first.big ? 8 : 4;
        int start = 2 * word + note.length;
        ByteBuffer head = buffer(start
                + directories.stream()
                        .mapToInt(each -> (first.big ? 8 : 2) + (4 + 2 * word) * each.tags.size() + word)
                        .sum());
        head.put((byte) 'I').put((byte) 'I').putShort((short) (first.big ? 43 : 42));
        first.word(first.big ? head.putInt(word) : head, start).put(note);
        ByteArrayOutputStream longValues = new ByteArrayOutputStream();
        for (TiffTags directory : directories) {
            if (first.big) {
                head.putLong(directory.tags.size());
            } else {
                head.putShort((short) directory.tags.size());
            }
            directory.tags.forEach((number, tag) -> {
                first.word(head.putShort(number.shortValue()).putShort((short) tag.type), tag.count);
                if (tag.bytes.length <= word) {
                    head.put(Arrays.copyOf(tag.bytes, word));
                } else {
                    first.word(head, (long) head.capacity() + longValues.size());
                    longValues.writeBytes(tag.bytes);
                }
            });
            first.word(head, head.remaining() > word ? head.position() + word : 0);
        }
        return buffer(head.capacity() + longValues.size())
                .put(head.array())
                .put(longValues.toByteArray())
                .array();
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

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
