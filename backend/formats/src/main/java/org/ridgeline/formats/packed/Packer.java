package org.ridgeline.formats.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.function.Consumer;
import org.ridgeline.model.text.Message;
import org.ridgeline.model.text.StoredMessage;

/** Writes the values of {@link BuildingCodec}; {@link Unpacker} reads them. */
public final class Packer {
    static final double STEPS_PER_METRE = 1000;
    /** Stands before a coordinate that is not on the millimetre grid. Steps are even numbers. */
    static final long OFF_GRID = 1;

    private static final double FARTHEST = 1e12;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final long[] previous = new long[3];

    /** Seven bits a byte, lowest first. */
    public void count(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        bytes.write((int) rest);
    }

    public void flag(boolean value) {
        count(value ? 1 : 0);
    }

    public void number(double value) {
        bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
    }

    public void text(String value) {
        bytes(value.getBytes(UTF_8));
    }

    public void bytes(byte[] value) {
        count(value.length);
        bytes.writeBytes(value);
    }

    /** The millimetres since the last coordinate on this axis where that is exact, and else the whole number. */
    public void coordinate(int axis, double value) {
        long steps = Math.round(value * STEPS_PER_METRE);
        if (Math.abs(value) < FARTHEST && Double.compare(steps / STEPS_PER_METRE, value) == 0) {
            long change = steps - previous[axis];
            count(((change << 1) ^ (change >> 63)) << 1);
            previous[axis] = steps;
        } else {
            count(OFF_GRID);
            number(value);
        }
    }

    public <T> void list(Collection<T> items, Consumer<T> writer) {
        count(items.size());
        items.forEach(writer);
    }

    public int size() {
        return bytes.size();
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }

    public void message(Message message) {
        text(StoredMessage.write(message));
    }
}
