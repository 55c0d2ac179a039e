package org.ridgeline.pipeline.changes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.survey.changes.Change;

/** Compares two surveys, from files to files. */
public final class ChangeDetection {
    /** In metres: the earlier survey is read so far around the later, whose rays come in from the side. */
    private static final double MARGIN = 60;

    /** The files to compare. Points without a coordinate system are in {@code crs}. */
    public record Surveys(
            List<Path> before,
            List<Path> after,
            List<Path> trajectories,
            @Nullable String crs,
            boolean align) {}

    /** The changes, and sentences on what was assumed. */
    public record Result(List<Change> changes, List<Message> notes) {}

    private ChangeDetection() {}

    /** Writes the changes as GeoJSON, and if wanted the later and the disappeared points with their findings as classes. */
    public static Result toFiles(Surveys surveys, Path output, @Nullable Path points, int threads, Progress progress) {
        OutputFiles.requireEnding(output, ".geojson", ".json");
        OutputFiles.requireEnding(points, ".las");
        FlownSurvey before = new FlownSurvey(surveys.before(), surveys.crs(), null, new ArrayList<>());
        FlownSurvey after = new FlownSurvey(surveys.after(), surveys.crs(), before.system, new ArrayList<>());
        List<Path> inputs = Stream.concat(
                        Stream.of(before, after)
                                .flatMap(survey -> survey.files().stream())
                                .map(LasFile::path),
                        surveys.trajectories().stream())
                .toList();
        Stream.of(output, points).filter(Objects::nonNull).forEach(file -> OutputFiles.refuseToReplace(inputs, file));
        if (!before.extent().intersects(after.extent())) {
            throw Comparison.apart(after.inputs.pointNames(), before.extent(), after.extent());
        }
        Envelope area = after.extent();
        area.expandBy(MARGIN);
        try (Workers workers = new Workers(threads)) {
            Comparison comparison = new Comparison(
                    new Comparison.Reference(surveys.before(), surveys.crs(), null, area, surveys.align()),
                    surveys.trajectories(),
                    workers,
                    progress);
            List<Strip> labelled = new ArrayList<>();
            comparison.add(
                    surveys.after(),
                    surveys.trajectories(),
                    workers,
                    progress,
                    points == null ? window -> {} : labelled::add);
            if (!comparison.overlaps()) {
                throw Comparison.apart(after.inputs.pointNames(), before.extent(), after.extent());
            }
            progress.report(Message.of("pipeline.groupingChanges"), 0, 0);
            List<Change> changes = comparison.changes();
            if (points != null) {
                PointCloud gone = comparison.disappeared();
                labelled.add(new Strip(0, gone, new double[gone.size()], new float[gone.size()]));
                WholeFile.write(points, out -> LasWriter.write(labelled, comparison.system(), out));
            }
            WholeFile.write(output, out -> write(changes, comparison.system(), out));
            return new Result(changes, comparison.notes());
        }
    }

    /** As GeoJSON, numbered from 1. */
    public static void write(List<Change> changes, CoordinateSystem system, OutputStream out) throws IOException {
        GeoJsonWriter.write(
                IntStream.range(0, changes.size())
                        .mapToObj(at -> new Footprint(
                                Integer.toString(at + 1), changes.get(at).outline(), properties(changes.get(at)), null))
                        .toList(),
                system,
                out);
    }

    private static Map<String, @Nullable Object> properties(Change change) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        properties.put("change", change.direction());
        properties.put("kind", change.type().kind());
        properties.put("type", change.type().label());
        properties.put("area", Math.rint(10 * change.outline().getArea()) / 10);
        properties.put("height", Math.rint(10 * change.height()) / 10);
        properties.put("confidence", Math.rint(100 * change.confidence()) / 100);
        properties.put("points", change.points());
        return properties;
    }
}
