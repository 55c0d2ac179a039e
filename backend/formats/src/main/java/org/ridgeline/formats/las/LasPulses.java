package org.ridgeline.formats.las;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads points with the time, angle and flight line of their pulses, and copies a file with its points moved. */
public final class LasPulses {
    private static final double DEGREES_PER_STEP = 0.006;

    /** One point, in the file's system. The object is used again for the next. */
    public static final class Pulse {
        public final double[] place = new double[3];
        public int pointClass;
        public int returnNumber;
        public int returnCount;

        /** The point source id. */
        public int source;

        /** 0 if the file has none. */
        public double time;

        /** In degrees. */
        public float angle;
    }

    private LasPulses() {}

    /** Passes on every point that is not withheld. */
    public static void read(LasFile file, Consumer<Pulse> sink) {
        Pulse pulse = new Pulse();
        file.readRecords((records, at) -> {
            if (decode(file.header(), records, at, pulse)) {
                sink.accept(pulse);
            }
        });
    }

    /** Writes the file as LAS with all its fields. {@code mover} changes a pulse's place. */
    public static void move(LasFile file, Consumer<Pulse> mover, OutputStream out) throws IOException {
        LasHeader header = file.header();
        ByteArrayOutputStream points = new ByteArrayOutputStream();
        byte[] bytes = new byte[header.recordLength()];
        ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        double[] limits = new double[6];
        Arrays.setAll(limits, i -> i % 2 == 0 ? -Double.MAX_VALUE : Double.MAX_VALUE);
        Pulse pulse = new Pulse();
        file.readRecords((records, at) -> {
            records.get(at, bytes);
            if (decode(header, record, 0, pulse)) {
                mover.accept(pulse);
            }
            for (int axis = 0; axis < 3; axis++) {
                int steps =
                        Math.toIntExact(Math.round((pulse.place[axis] - header.offset()[axis]) / header.scale()[axis]));
                record.putInt(4 * axis, steps);
                limits[2 * axis] = Math.max(limits[2 * axis], header.coordinate(axis, steps));
                limits[2 * axis + 1] = Math.min(limits[2 * axis + 1], header.coordinate(axis, steps));
            }
            points.writeBytes(bytes);
        });
        LasFrame frame = new LasFrame(List.of(file));
        byte[] head = frame.head();
        ByteBuffer.wrap(head)
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(179)
                .asDoubleBuffer()
                .put(limits);
        out.write(head);
        points.writeTo(out);
        frame.writeTail(out);
    }

    /** Returns false for a withheld point. */
    private static boolean decode(LasHeader header, ByteBuffer records, int at, Pulse pulse) {
        for (int axis = 0; axis < 3; axis++) {
            pulse.place[axis] = header.coordinate(axis, records.getInt(at + 4 * axis));
        }
        int returns = records.get(at + 14);
        int flags = records.get(at + 15);
        boolean extended = header.isExtended();
        pulse.returnNumber = returns & (extended ? 15 : 7);
        pulse.returnCount = extended ? (returns >> 4) & 15 : (returns >> 3) & 7;
        pulse.pointClass = extended ? records.get(at + 16) & 255 : flags & 31;
        pulse.angle = extended ? (float) (DEGREES_PER_STEP * records.getShort(at + 18)) : records.get(at + 16);
        pulse.source = records.getChar(at + (extended ? 20 : 18));
        double time = header.format() == 0 || header.format() == 2 ? 0 : records.getDouble(at + (extended ? 22 : 20));
        pulse.time = Double.isFinite(time) ? time : 0;
        return (flags & (extended ? 4 : 128)) == 0;
    }
}
