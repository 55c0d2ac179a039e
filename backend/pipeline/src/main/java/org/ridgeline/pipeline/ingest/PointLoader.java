package org.ridgeline.pipeline.ingest;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.text.Message;

/** Reads point files in parallel into a store, in metres in the working system, or as they are if there is none. */
public record PointLoader(@Nullable Systems systems, boolean ignoreClasses, PointStore store) {
    private static final Message STAGE = Message.of("pipeline.readingPoints");

    public void load(Inputs inputs, Workers workers, Progress progress, Collection<Message> notes) {
        List<LasFile> files = inputs.filledPoints();
        long total = files.stream().mapToLong(LasFile::count).sum();
        long[] done = {0};
        progress.report(STAGE, 0, total);
        workers.map(IntStream.range(0, files.size()).boxed().toList(), rank -> read(files.get(rank), rank), read -> {
            done[0] += read.file().count();
            progress.report(STAGE, done[0], total);
            notes.addAll(read.file().notes());
            if (read.rejected() > 0) {
                notes.add(Message.of(
                        "pipeline.pointsLieNowhere",
                        read.rejected(),
                        read.file().path().getFileName()));
            }
        });
        if (store.size() == 0) {
            throw new InputException(
                    inputs.pointNames(),
                    Message.of("pipeline.everyPointMarked"),
                    Message.of("pipeline.exportSurveyAgain"));
        }
    }

    /** A sink whose lambda is given the colour too. */
    @FunctionalInterface
    private interface Coloured extends PointSink {
        @Override
        void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour);

        @Override
        default void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount) {
            accept(x, y, z, pointClass, returnNumber, returnCount, 0);
        }
    }

    private record Read(LasFile file, long rejected) {}

    private Read read(LasFile file, int rank) {
        PointStore.Writer writer = store.writer(rank);
        PointSink kept = ignoreClasses
                ? (Coloured) (x, y, z, pointClass, number, count, colour) ->
                        writer.accept(x, y, z, PointClass.OTHER, number, count, colour)
                : writer;
        file.read(placing(systems, file, kept));
        writer.flush();
        return new Read(file, writer.rejected());
    }

    /** Takes a file's points, and passes them on in the working system. */
    public static PointSink placing(@Nullable Systems systems, LasFile file, PointSink sink) {
        if (systems == null) {
            return sink;
        }
        CoordinateSystem system = systems.of(file.path());
        Transform transform = system.transformTo(systems.working());
        HeightConversion heights = new HeightConversion(system, systems.working());
        if (transform.isIdentity() && heights.isIdentity()) {
            return sink;
        }
        return (Coloured) (x, y, z, pointClass, number, count, colour) -> {
            double[] place = transform.apply(x, y);
            sink.accept(place[0], place[1], heights.apply(place[0], place[1], z), pointClass, number, count, colour);
        };
    }
}
