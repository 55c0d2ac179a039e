package org.ridgeline.formats.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ridgeline.model.text.Message;
import org.ridgeline.model.text.StoredMessage;

/** Reads what {@link Packer} writes. */
public final class Unpacker {
    private final ByteBuffer bytes;
    private final long[] previous = new long[3];

    public Unpacker(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    public int count() {
        return Math.toIntExact(varint());
    }

    public boolean flag() {
        return varint() != 0;
    }

    public double number() {
        return bytes.getDouble();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public byte[] bytes() {
        byte[] value = new byte[count()];
        bytes.get(value);
        return value;
    }

    public double coordinate(int axis) {
        long code = varint();
        if (code == Packer.OFF_GRID) {
            return number();
        }
        long zigzag = code >>> 1;
        previous[axis] += (zigzag >>> 1) ^ -(zigzag & 1);
        return previous[axis] / Packer.STEPS_PER_METRE;
    }

    public <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(reader.get());
        }
        return items;
    }

    long varint() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    public Message message() {
        return StoredMessage.read(text());
    }
}
