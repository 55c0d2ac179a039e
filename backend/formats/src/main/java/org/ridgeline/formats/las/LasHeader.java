package org.ridgeline.formats.las;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.ridgeline.model.InputException;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * The public header block of ASPRS LAS 1.0 to 1.4, checked against the file's size.
 *
 * @param records the contents of the variable-length records that say how to decompress and where the points lie, by
 *     record id
 */
record LasHeader(
        int format,
        boolean compressed,
        int recordLength,
        long pointOffset,
        long count,
        double[] scale,
        double[] offset,
        Bounds bounds,
        Map<Integer, ByteBuffer> records) {
    static final int LASZIP = 22204;
    static final int WKT = 2112;
    static final int GEO_KEYS = 34735;
    static final int SIZE = 227;
    static final int SIZE_1_4 = 375;
    static final int RECORD_HEADER = 54;

    static final int EXTENDED_RECORD_HEADER = 60;
    static final int LARGEST_RECORD = 1 << 20;
    private static final int[] RECORD_LENGTHS = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

    static LasHeader read(FileChannel channel, Path file) throws IOException {
        ByteBuffer block = bytes(channel, 0, SIZE_1_4);
        if (!isSigned(block)) {
            throw new InputException(
                    file.toString(), Message.of("formats.notLasLaz"), Message.of("formats.givePointsLas"));
        }
        if (block.limit() < SIZE || Integer.toUnsignedLong(block.getInt(96)) > channel.size()) {
            throw cutOff(file, Message.of("formats.endsInsideHeader"));
        }
        if (block.get(24) != 1 || block.get(25) > 4) {
            throw new InputException(
                    file.toString(),
                    Message.of("formats.lasVersionNot", block.get(24), block.get(25)),
                    Message.of("formats.saveLas"));
        }
        int format = block.get(104) & 63;
        int recordLength = block.getChar(105);
        if (format >= RECORD_LENGTHS.length || recordLength < RECORD_LENGTHS[format]) {
            throw damaged(file, Message.of("formats.headerGivesPoint", format, recordLength));
        }
        long pointOffset = Integer.toUnsignedLong(block.getInt(96));
        long count = Integer.toUnsignedLong(block.getInt(107));
        Map<Integer, ByteBuffer> records = new HashMap<>();
        readRecords(channel, block.getChar(94), block.getInt(100), pointOffset, RECORD_HEADER, records);
        long pointsEnd = channel.size();
        if (block.get(25) == 4 && block.getChar(94) >= SIZE_1_4 && block.limit() == SIZE_1_4) {
            count = block.getLong(247) != 0 ? block.getLong(247) : count;
            if (block.getInt(243) > 0 && block.getLong(235) >= pointOffset) {
                pointsEnd = Math.min(pointsEnd, block.getLong(235));
                readRecords(channel, pointsEnd, block.getInt(243), channel.size(), EXTENDED_RECORD_HEADER, records);
            }
        }
        double[] numbers = new double[12];
        block.position(131).asDoubleBuffer().get(numbers);
        for (int axis = 0; axis < 3; axis++) {
            if (numbers[axis] == 0 || !Double.isFinite(numbers[axis] + numbers[axis + 3])) {
                throw damaged(file, Message.of("formats.headerGivesNo"));
            }
        }
        if (count < 0 || pointOffset < SIZE) {
            throw damaged(file, Message.of("formats.headerGivesImpossible"));
        }
        boolean compressed = (block.get(104) & 0xC0) != 0;
        long present = (pointsEnd - pointOffset) / recordLength;
        if (!compressed && present < count) {
            throw cutOff(file, counts(present, count));
        }
        return new LasHeader(
                format,
                compressed,
                recordLength,
                pointOffset,
                count,
                new double[] {numbers[0], numbers[1], numbers[2]},
                new double[] {numbers[3], numbers[4], numbers[5]},
                new Bounds(numbers[7], numbers[9], numbers[11], numbers[6], numbers[8], numbers[10]),
                records);
    }

    static boolean isSigned(ByteBuffer head) {
        return head.limit() >= 4 && text(head, 0, 4).equals("LASF");
    }

    /** Where a record has its red, green and blue; 0 if it has none. */
    int colourOffset() {
        return switch (format) {
            case 2 -> 20;
            case 3, 5 -> 28;
            case 7, 8, 10 -> 30;
            default -> 0;
        };
    }

    /** Whether near-infrared follows the colour. */
    boolean hasInfrared() {
        return format == 8 || format == 10;
    }

    /** Formats 6 to 10 have their own layout. */
    boolean isExtended() {
        return format >= 6;
    }

    /** Whether each record points to a waveform. */
    boolean hasWaveforms() {
        return format == 4 || format == 5 || format >= 9;
    }

    double coordinate(int axis, int stored) {
        return stored * scale[axis] + offset[axis];
    }

    private static void readRecords(
            FileChannel channel, long start, int count, long end, int headerSize, Map<Integer, ByteBuffer> records)
            throws IOException {
        forEachRecord(channel, start, count, end, headerSize, (user, id, at, length) -> {
            if (length <= LARGEST_RECORD && (user.equals("LASF_Projection") || user.equals("laszip encoded"))) {
                records.put(id, bytes(channel, at, (int) length));
            }
        });
    }

    /** Takes a variable-length record, whose content starts {@code at}. */
    interface RecordVisitor {
        void visit(String user, int id, long at, long length) throws IOException;
    }

    /** Stops quietly at a record that does not fit: writers miscount them. */
    static void forEachRecord(
            FileChannel channel, long start, int count, long end, int headerSize, RecordVisitor visitor)
            throws IOException {
        long at = start;
        for (int i = 0; i < count && at >= 0 && at + headerSize <= end; i++) {
            ByteBuffer head = bytes(channel, at, headerSize);
            long length = headerSize == RECORD_HEADER ? head.getChar(20) : head.getLong(20);
            at += headerSize;
            if (length < 0 || length > end - at) {
                return;
            }
            visitor.visit(text(head, 2, 16), head.getChar(18), at, length);
            at += length;
        }
    }

    /** Fewer bytes than asked where the file ends. */
    static ByteBuffer bytes(FileChannel channel, long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = channel.read(buffer, position + buffer.position());
        }
        return buffer.flip();
    }

    /** The text up to the first zero byte. */
    static String text(ByteBuffer buffer, int from, int length) {
        byte[] bytes = new byte[length];
        buffer.get(from, bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    }

    static Message counts(long present, long promised) {
        return Message.of("formats.holdsPointsHeader", present, promised);
    }

    static InputException cutOff(Path file, Message evidence) {
        return new InputException(
                file.toString(), Message.of("formats.fileCutOff", evidence), Message.of("formats.downloadCopyAgain"));
    }

    static InputException damaged(Path file, Message evidence) {
        return new InputException(
                file.toString(), Message.of("formats.fileDamaged", evidence), Message.of("formats.downloadCopyExport"));
    }
}
