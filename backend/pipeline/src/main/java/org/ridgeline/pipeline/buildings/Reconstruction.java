package org.ridgeline.pipeline.buildings;

import static org.ridgeline.pipeline.export.ModelWriter.unchecked;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.report.FitReport;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.engine.Engine;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.Inputs;

/** Builds a city straight into files. Each is written whole or not at all, and refused before the work if it cannot be. */
public final class Reconstruction {
    /**
     * The files to write.
     *
     * @param model in the format of its extension
     * @param report a page on the buildings' fit
     * @param trees a table of the single trees
     */
    public record Outputs(
            Path model, @Nullable Path report, @Nullable Path trees) {
        public Outputs {
            OutputFiles.requireEnding(report, ".html", ".htm");
            OutputFiles.requireEnding(trees, ".csv");
        }
    }

    private Reconstruction() {}

    public static City toFile(
            List<Path> points, @Nullable Path footprints, BuildOptions options, Path model, Progress progress) {
        return toFiles(points, footprints, options, new Outputs(model, null, null), progress);
    }

    /** After an interruption, the same call takes up the classes, outlines and roofs that were finished. */
    public static City toFiles(
            List<Path> points, @Nullable Path footprints, BuildOptions options, Outputs outputs, Progress progress) {
        return toFiles(points, footprints, options, outputs, null, progress);
    }

    /** As above, with classes and roofs from an engine, if there is one. */
    public static City toFiles(
            List<Path> points,
            @Nullable Path footprints,
            BuildOptions options,
            Outputs outputs,
            @Nullable Engine engine,
            Progress progress) {
        ExportFormat format = ExportFormat.of(outputs.model());
        List<Path> named = Stream.concat(points.stream(), Stream.of(footprints, options.classModel()))
                .filter(Objects::nonNull)
                .toList();
        Stream.of(outputs.model(), outputs.report(), outputs.trees())
                .filter(Objects::nonNull)
                .forEach(file -> OutputFiles.refuseToReplace(named, file));
        Inputs inputs = new Inputs(points, footprints);
        Checkpoints checkpoints =
                options.checkpoints(Checkpoints.beside(outputs.model()), inputs).filledBy(engine);
        City city = writing(
                outputs.report(),
                page -> writing(
                        outputs.trees(),
                        trees -> writing(outputs.model(), model -> {
                            try (Sink sink = new Sink(format, Objects.requireNonNull(model), page, trees)) {
                                return sink.finish(CityBuilder.build(inputs, options, checkpoints, sink, progress));
                            }
                        })));
        checkpoints.remove();
        return city;
    }

    private static City writing(@Nullable Path file, Function<@Nullable OutputStream, City> work) {
        if (file == null) {
            return work.apply(null);
        }
        AtomicReference<City> city = new AtomicReference<>();
        WholeFile.write(file, out -> city.set(work.apply(out)));
        return Objects.requireNonNull(city.get());
    }

    private static final class Sink implements BuildingSink, AutoCloseable {
        private final ExportFormat format;
        private final OutputStream out;
        private final @Nullable OutputStream page;
        private final @Nullable OutputStream trees;
        private final FitReport report = new FitReport();
        private @Nullable ModelWriter writer;

        Sink(ExportFormat format, OutputStream out, @Nullable OutputStream page, @Nullable OutputStream trees) {
            this.format = format;
            this.out = out;
            this.page = page;
            this.trees = trees;
        }

        @Override
        public void begin(CoordinateSystem system, Terrain terrain) {
            writer = format.open(out, system, terrain.bounds());
        }

        @Override
        public void accept(Building building) {
            Objects.requireNonNull(writer).write(building);
        }

        @Override
        public void accept(Building building, PointCloud points) {
            accept(building);
            if (page != null) {
                report.add(building, points);
            }
        }

        @Override
        public void surveyed(SurveyPoints cloud, Terrain terrain) {
            if (trees != null) {
                CsvWriter csv = new CsvWriter(trees);
                unchecked(() -> csv.row(List.of("x", "y", "ground", "height", "radius", "trunk")));
                cloud.trees(
                        terrain,
                        tree -> unchecked(() -> csv.row(List.of(
                                tree.x(), tree.y(), tree.ground(), tree.height(), tree.radius(), tree.trunk()))));
                unchecked(csv::flush);
            }
        }

        City finish(City city) {
            Objects.requireNonNull(writer).finish();
            OutputStream html = page;
            if (html != null) {
                unchecked(() -> report.write(
                        Stream.concat(
                                        city.summary().sentences().stream(),
                                        city.notes().stream().map(Message::toString))
                                .toList(),
                        html));
            }
            return city;
        }

        @Override
        public void close() {
            if (writer != null) {
                writer.close();
            }
        }
    }
}
