package org.ridgeline.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes the values of {@link BuildingCodec}; {@link Unpacker} reads them. */
final class Packer {
    static final double STEPS_PER_METRE = 1000;
    /** Stands before a coordinate that is not on the millimetre grid. Steps are even numbers. */
    static final long OFF_GRID = 1;

    private static final double FARTHEST = 1e12;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final long[] previous = new long[3];

    /** Seven bits a byte, lowest first. */
    void count(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        bytes.write((int) rest);
    }

    void flag(boolean value) {
        count(value ? 1 : 0);
    }

    void number(double value) {
        bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
    }

    void text(String value) {
        byte[] utf8 = value.getBytes(UTF_8);
        count(utf8.length);
        bytes.writeBytes(utf8);
    }

    /** The millimetres since the last coordinate on this axis where that is exact, and else the whole number. */
    void coordinate(int axis, double value) {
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

    <T> void list(Collection<T> items, Consumer<T> writer) {
        count(items.size());
        items.forEach(writer);
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }
}
