package org.ridgeline.formats.shapefile;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.text.Message;

/**
 * The records of a .shp in the order of its table. An editor leaves a gap after a shape that shrank, and moves one that grew to
 * the end, so only the .shx tells where they are.
 */
final class ShapeRecords implements Closeable {
    private static final int HEADER_BYTES = 100;

    private final Path file;
    private final long[] offsets;
    private final long end;
    private DataInputStream in;
    private long position = HEADER_BYTES;
    private int count;

    /** An index can name one record many times, so what is read is counted against the file's size. */
    private long unread;

    /** Without {@code offsets}, each record follows the last. */
    ShapeRecords(Path file, long[] offsets) throws IOException {
        this.file = file;
        this.offsets = offsets;
        unread = Files.size(file);
        in = new DataInputStream(Sources.open(file));
        try {
            in.skipNBytes(24);
            end = 2L * in.readInt();
            in.skipNBytes(HEADER_BYTES - 28);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Where the .shx says that the records begin. None, if it is missing or belongs to another file. */
    static long[] offsets(Path file) throws IOException {
        Path index = Sources.companion(file, "shx").orElse(null);
        if (index == null || Files.size(index) < HEADER_BYTES) {
            return new long[0];
        }
        Limits.requireHeld(index, Message.of("formats.it"), Files.size(index), ShapefileReader.LARGEST_RECORD, 4);
        long[] offsets = new long[(int) (Files.size(index) - HEADER_BYTES) / 8];
        long size = Files.size(file);
        try (DataInputStream in = new DataInputStream(Sources.open(index))) {
            in.skipNBytes(HEADER_BYTES);
            for (int i = 0; i < offsets.length; i++) {
                offsets[i] = 2 * Integer.toUnsignedLong(in.readInt());
                if (offsets[i] < HEADER_BYTES || offsets[i] + 8 + 2L * in.readInt() > size) {
                    return new long[0];
                }
            }
        }
        return offsets;
    }

    static boolean areInOrder(long[] offsets) {
        return IntStream.range(1, offsets.length).allMatch(i -> offsets[i - 1] < offsets[i]);
    }

    boolean hasNext() {
        return offsets.length > 0 ? count < offsets.length : position < end;
    }

    byte[] next() throws IOException {
        long offset = offsets.length > 0 ? offsets[count++] : position;
        if (offset < position) {
            in.close();
            in = new DataInputStream(Sources.open(file));
            position = 0;
        }
        in.skipNBytes(offset - position + 4);
        byte[] shape = Sources.exactly(file, in, 2 * in.readInt(), ShapefileReader.LARGEST_RECORD);
        position = offset + 8 + shape.length;
        unread -= 8 + shape.length;
        if (unread < 0) {
            throw new EOFException();
        }
        return shape;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
