package org.ridgeline.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Gives JPEGs EXIF notes, as a phone does. */
public final class Snapshots {
    /** What only the notes say. */
    public static final String MAKE = "Secret Camera Works";

    private record Tag(int id, int type, int count, byte[] value) {}

    private Snapshots() {}

    /** Taken at noon on 21 June 2026, two hours ahead of UTC, north and east of the equator and Greenwich. */
    public static byte[] annotated(
            byte[] plain, int orientation, double longitude, double latitude, double heading, int focal35) {
        List<Tag> shot = List.of(text(0x9003, "2026:06:21 12:00:00"), text(0x9011, "+02:00"), number(0xA405, focal35));
        List<Tag> gps = List.of(
                text(1, "N"),
                fractions(2, latitude, 0, 0),
                text(3, "E"),
                fractions(4, longitude, 0, 0),
                text(16, "T"),
                fractions(17, heading));
        ByteBuffer tiff = ByteBuffer.allocate(700)
                .put("MM".getBytes(UTF_8))
                .putShort((short) 42)
                .putInt(8);
        directory(
                tiff,
                8,
                List.of(text(0x10F, MAKE), number(0x112, orientation), pointer(0x8769, 200), pointer(0x8825, 400)));
        directory(tiff, 200, shot);
        directory(tiff, 400, gps);
        // After the start marker and the JFIF segment.
        int at = 20;
        return ByteBuffer.allocate(plain.length + 10 + tiff.capacity())
                .put(plain, 0, at)
                .putShort((short) 0xFFE1)
                .putShort((short) (8 + tiff.capacity()))
                .put("Exif\0\0".getBytes(UTF_8))
                .put(tiff.array())
                .put(plain, at, plain.length - at)
                .array();
    }

    private static void directory(ByteBuffer tiff, int start, List<Tag> tags) {
        tiff.position(start).putShort((short) tags.size());
        int free = start + 6 + 12 * tags.size();
        for (Tag tag : tags) {
            tiff.putShort((short) tag.id).putShort((short) tag.type).putInt(tag.count);
            if (tag.value.length <= 4) {
                tiff.put(Arrays.copyOf(tag.value, 4));
            } else {
                tiff.putInt(free).put(free, tag.value);
                free += tag.value.length;
            }
        }
    }

    private static Tag text(int id, String text) {
        return new Tag(id, 2, text.length() + 1, (text + "\0").getBytes(UTF_8));
    }

    private static Tag number(int id, int value) {
        return new Tag(id, 3, 1, ByteBuffer.allocate(2).putShort((short) value).array());
    }

    private static Tag pointer(int id, int offset) {
        return new Tag(id, 4, 1, ByteBuffer.allocate(4).putInt(offset).array());
    }

    private static Tag fractions(int id, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
        Arrays.stream(values)
                .forEach(value -> bytes.putInt((int) Math.round(1e6 * value)).putInt(1_000_000));
        return new Tag(id, 5, values.length, bytes.array());
    }
}
