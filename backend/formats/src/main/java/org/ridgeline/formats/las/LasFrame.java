package org.ridgeline.formats.las;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ridgeline.model.InputException;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** What stands before and after the uncompressed points of some files: the first one's header and records, amended. */
final class LasFrame {
    /** These describe the compression, or places in the old file. */
    private static final Set<String> DROPPED = Set.of("laszip encoded", "copc", "LAStools", "entwine");

    private static final int WAVEFORMS = 65_535;
    private static final int SIZE_1_3 = 235;

    private final ByteBuffer header;
    private final ByteArrayOutputStream records = new ByteArrayOutputStream();
    private final Path source;

    /** The start and the length of each record that follows the points. Waveforms are too large to be held. */
    private final List<long[]> extended = new ArrayList<>();

    LasFrame(List<LasFile> files) throws IOException {
        LasHeader first = files.get(0).header();
        source = files.get(0).path();
        long count = files.stream().mapToLong(LasFile::count).sum();
        try (FileChannel channel = FileChannel.open(files.get(0).path())) {
            ByteBuffer made = files.get(0).madeHead();
            int size = made != null
                    ? LasHeader.SIZE_1_4
                    : Math.max(LasHeader.SIZE, LasHeader.bytes(channel, 94, 2).getChar(0));
            if (made != null) {
                header = made.slice(0, size).order(made.order());
                records.write(made.array(), made.arrayOffset() + size, made.limit() - size);
            } else {
                header = LasHeader.bytes(channel, 0, size);
                header.putInt(100, copy(channel, size, header.getInt(100), first.pointOffset()));
            }
            header.putInt(96, size + records.size()).put(104, (byte) first.format());
            if (made == null && header.get(25) >= 3 && header.limit() >= SIZE_1_3) {
                noteExtended(channel, header.getInt(96) + count * first.recordLength());
            }
            if (isLong(header)) {
                header.putLong(247, count);
            } else if (count >> 32 != 0) {
                throw new InputException(
                        files.get(0).path().toString(),
                        Message.of("formats.lasVersionHolds"),
                        Message.of("formats.classifyFewerFiles"));
            }
        }
        boolean legacy = !first.isExtended() && count >> 32 == 0;
        header.putInt(107, legacy ? (int) count : 0);
        long[] byReturn = countsByReturn(files);
        for (int k = 0; k < byReturn.length; k++) {
            if (k < 5) {
                header.putInt(111 + 4 * k, legacy ? (int) byReturn[k] : 0);
            }
            if (isLong(header)) {
                header.putLong(255 + 8 * k, byReturn[k]);
            }
        }
        Bounds box = files.stream().map(LasFile::bounds).reduce(Bounds.EMPTY, Bounds::union);
        header.position(179)
                .asDoubleBuffer()
                .put(new double[] {box.maxX(), box.minX(), box.maxY(), box.minY(), box.maxZ(), box.minZ()});
    }

    byte[] head() {
        return ByteBuffer.allocate(header.limit() + records.size())
                .put(header.rewind())
                .put(records.toByteArray())
                .array();
    }

    void writeTail(OutputStream out) throws IOException {
        try (FileChannel channel = FileChannel.open(source)) {
            for (long[] record : extended) {
                for (long done = 0; done < record[1]; ) {
                    long moved = channel.transferTo(record[0] + done, record[1] - done, Channels.newChannel(out));
                    if (moved == 0) {
                        throw new EOFException(source.toString());
                    }
                    done += moved;
                }
            }
        }
    }

    /** Finds the records after the points, and tells the header that they will begin at {@code start}. LAS 1.3 has only that of the waveforms. */
    private void noteExtended(FileChannel channel, long start) throws IOException {
        long waveforms = header.getLong(227);
        header.putLong(227, 0);
        LasHeader.RecordVisitor keeper = (user, id, at, length) -> {
            if (!DROPPED.contains(user)) {
                if (id == WAVEFORMS || at - LasHeader.EXTENDED_RECORD_HEADER == waveforms) {
                    header.putLong(
                            227,
                            start
                                    + extended.stream()
                                            .mapToLong(record -> record[1])
                                            .sum());
                }
                extended.add(
                        new long[] {at - LasHeader.EXTENDED_RECORD_HEADER, length + LasHeader.EXTENDED_RECORD_HEADER});
            }
        };
        if (isLong(header)) {
            LasHeader.forEachRecord(
                    channel,
                    header.getLong(235),
                    header.getInt(243),
                    channel.size(),
                    LasHeader.EXTENDED_RECORD_HEADER,
                    keeper);
        }
        if (waveforms > 0 && header.getLong(227) == 0) {
            LasHeader.forEachRecord(channel, waveforms, 1, channel.size(), LasHeader.EXTENDED_RECORD_HEADER, keeper);
        }
        if (isLong(header)) {
            header.putLong(235, extended.isEmpty() ? 0 : start).putInt(243, extended.size());
        }
    }

    private static boolean isLong(ByteBuffer header) {
        return header.get(25) == 4 && header.getChar(94) >= LasHeader.SIZE_1_4 && header.limit() >= LasHeader.SIZE_1_4;
    }

    private static long[] countsByReturn(List<LasFile> files) throws IOException {
        long[] counts = new long[15];
        for (LasFile file : files) {
            try (FileChannel channel = FileChannel.open(file.path())) {
                ByteBuffer own =
                        Objects.requireNonNullElse(file.madeHead(), LasHeader.bytes(channel, 0, LasHeader.SIZE_1_4));
                for (int k = 0; k < counts.length; k++) {
                    long old = k < 5 ? Integer.toUnsignedLong(own.getInt(111 + 4 * k)) : 0;
                    counts[k] += isLong(own) ? Math.max(old, own.getLong(255 + 8 * k)) : old;
                }
            }
        }
        return counts;
    }

    /** Returns how many variable-length records it kept. */
    private int copy(FileChannel channel, long start, int count, long end) throws IOException {
        int[] copied = {0};
        LasHeader.forEachRecord(channel, start, count, end, LasHeader.RECORD_HEADER, (user, id, at, length) -> {
            if (!DROPPED.contains(user)) {
                ByteBuffer record =
                        LasHeader.bytes(channel, at - LasHeader.RECORD_HEADER, LasHeader.RECORD_HEADER + (int) length);
                records.write(record.array(), record.arrayOffset(), record.limit());
                copied[0]++;
            }
        });
        return copied[0];
    }
}
