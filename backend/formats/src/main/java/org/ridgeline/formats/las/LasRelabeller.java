package org.ridgeline.formats.las;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;

/** Copies the points of some files into one LAS file, in their order and with all their fields, but with new classes. */
public final class LasRelabeller {
    private static final int BATCH_BYTES = 1 << 25;

    private final LasHeader target;
    private final OutputStream out;
    private final BiFunction<LasFile, PointCloud, int[]> classes;
    private final ByteBuffer batch;
    private PointCloud places = new PointCloud(1024);

    private LasRelabeller(List<LasFile> files, BiFunction<LasFile, PointCloud, int[]> classes, OutputStream out) {
        target = files.get(0).header();
        this.classes = classes;
        this.out = out;
        long bytes = files.stream().mapToLong(LasFile::count).sum() * target.recordLength();
        batch = ByteBuffer.allocate((int) Math.min(BATCH_BYTES, bytes)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Refuses files whose points do not fit the first one's records without loss. */
    public static void check(List<LasFile> files) {
        LasHeader first = files.get(0).header();
        for (LasFile file : files) {
            LasHeader own = file.header();
            boolean coarser = false;
            for (int axis = 0; axis < 3; axis++) {
                coarser |= Math.abs(first.scale()[axis]) > 1.001 * Math.abs(own.scale()[axis]);
            }
            if (own.format() != first.format() || own.recordLength() != first.recordLength() || coarser) {
                throw unlike(file, files.get(0));
            } else if (own.hasWaveforms() && files.size() > 1) {
                throw new InputException(
                        file.path().toString(),
                        Message.of("formats.ownWaveforms"),
                        Message.of("formats.classifyRunOwn"));
            }
        }
    }

    /** Waveforms that lie in a file beside the points are copied beside the {@code output}, where readers look for them. */
    public static void copyWaveforms(LasFile file, Path output) {
        Stream.of(".wdp", ".WDP")
                .map(ending -> beside(file.path(), ending))
                .filter(waveforms -> file.header().hasWaveforms() && Files.isRegularFile(waveforms))
                .findFirst()
                .ifPresent(waveforms -> WholeFile.write(beside(output, ".wdp"), out -> Files.copy(waveforms, out)));
    }

    private static Path beside(Path file, String ending) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.\\w*$", "") + ending);
    }

    /** Writes them. The classes are asked for a batch of one file's points at a time, in that file's units. */
    public static void write(List<LasFile> files, BiFunction<LasFile, PointCloud, int[]> classes, OutputStream out)
            throws IOException {
        LasFrame frame = new LasFrame(files);
        LasRelabeller copier = new LasRelabeller(files, classes, out);
        out.write(frame.head());
        for (LasFile file : files) {
            file.readRecords((records, at) -> copier.add(file, records, at, files.get(0)));
            copier.flush(file);
        }
        frame.writeTail(out);
    }

    private static InputException unlike(LasFile file, LasFile first) {
        return new InputException(
                file.path().toString(),
                Message.of("formats.pointsAnotherFormat", first.path().getFileName()),
                Message.of("formats.classifyRunOwn"));
    }

    private void add(LasFile file, ByteBuffer records, int at, LasFile first) {
        if (batch.remaining() < target.recordLength()) {
            flush(file);
        }
        int start = batch.position();
        batch.put(records.array(), records.arrayOffset() + at, target.recordLength());
        double[] place = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            place[axis] = file.header().coordinate(axis, records.getInt(at + 4 * axis));
            long steps = Math.round((place[axis] - target.offset()[axis]) / target.scale()[axis]);
            if (steps != (int) steps) {
                throw unlike(file, first);
            }
            batch.putInt(start + 4 * axis, (int) steps);
        }
        places.add(place[0], place[1], place[2], PointClass.NEVER_CLASSIFIED);
    }

    private void flush(LasFile file) {
        int[] found = classes.apply(file, places);
        for (int i = 0; i < found.length; i++) {
            int at = i * target.recordLength() + (target.isExtended() ? 16 : 15);
            batch.put(at, (byte) (target.isExtended() ? found[i] : (batch.get(at) & 0xE0) | found[i]));
        }
        try {
            out.write(batch.array(), batch.arrayOffset(), batch.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch.clear();
        places = new PointCloud(1024);
    }
}
