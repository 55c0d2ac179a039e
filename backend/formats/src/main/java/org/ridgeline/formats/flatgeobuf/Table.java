package org.ridgeline.formats.flatgeobuf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A FlatBuffers table, whose fields go by their place in the schema. What points outside throws IndexOutOfBoundsException. */
record Table(ByteBuffer bytes, int at) {
    static Table root(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return new Table(buffer, buffer.getInt(0));
    }

    /** An unsigned number of 1, 2, 4 or 8 bytes. */
    long number(int field, int size, long fallback) {
        int place = place(field);
        if (place == 0) {
            return fallback;
        }
        return switch (size) {
            case 1 -> bytes.get(place) & 255;
            case 2 -> bytes.getChar(place);
            case 4 -> Integer.toUnsignedLong(bytes.getInt(place));
            default -> bytes.getLong(place);
        };
    }

    /** The content of a vector whose items have so many bytes; empty if it is absent. */
    ByteBuffer vector(int field, int size) {
        int start = target(field);
        return start == 0
                ? ByteBuffer.allocate(0)
                : bytes.slice(start + 4, size * Objects.checkIndex(bytes.getInt(start), bytes.limit() / size))
                        .order(ByteOrder.LITTLE_ENDIAN);
    }

    String text(int field) {
        return StandardCharsets.UTF_8.decode(vector(field, 1)).toString();
    }

    @Nullable
    Table table(int field) {
        return target(field) == 0 ? null : new Table(bytes, target(field));
    }

    List<Table> tables(int field) {
        int first = target(field) + 4;
        return IntStream.range(0, vector(field, 4).limit() / 4)
                .mapToObj(i -> new Table(bytes, first + 4 * i + bytes.getInt(first + 4 * i)))
                .toList();
    }

    private int target(int field) {
        int place = place(field);
        return place == 0 ? 0 : place + bytes.getInt(place);
    }

    private int place(int field) {
        int offsets = at - bytes.getInt(at);
        int offset = 4 + 2 * field < bytes.getChar(offsets) ? bytes.getChar(offsets + 4 + 2 * field) : 0;
        return offset == 0 ? 0 : at + offset;
    }
}
