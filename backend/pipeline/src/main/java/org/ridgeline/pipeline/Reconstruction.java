package org.ridgeline.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.report.FitReport;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;

/** Builds a city straight into a model file. */
public final class Reconstruction {
    private Reconstruction() {}

    /** The model's format follows its extension, and it is written whole or not at all. */
    public static City toFile(
            List<Path> points, @Nullable Path footprints, BuildOptions options, Path model, Progress progress) {
        return toFile(points, footprints, options, model, (building, fitted) -> {}, progress);
    }

    /** As above, with a page on the buildings' fit. A page that cannot be made is refused before the work starts. */
    public static City withReport(
            List<Path> points,
            @Nullable Path footprints,
            BuildOptions options,
            Path model,
            Path page,
            Progress progress) {
        if (!page.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException(page.toString(), "the report is a web page", "Give it a name that ends in .html.");
        }
        AtomicReference<City> city = new AtomicReference<>();
        WholeFile.write(page, out -> {
            FitReport report = new FitReport();
            City built = toFile(points, footprints, options, model, report::add, progress);
            report.write(
                    Stream.concat(built.summary().sentences().stream(), built.notes().stream())
                            .toList(),
                    out);
            city.set(built);
        });
        return Objects.requireNonNull(city.get());
    }

    private static City toFile(
            List<Path> points,
            @Nullable Path footprints,
            BuildOptions options,
            Path model,
            BiConsumer<Building, PointCloud> examiner,
            Progress progress) {
        ExportFormat format = ExportFormat.of(model);
        AtomicReference<City> city = new AtomicReference<>();
        WholeFile.write(model, out -> {
            refuseToReplace(footprints, model);
            for (Path input : points) {
                refuseToReplace(input, model);
            }
            try (Sink sink = new Sink(format, out, examiner)) {
                city.set(CityBuilder.build(points, footprints, options, sink, progress));
                sink.writer().finish();
            }
        });
        return Objects.requireNonNull(city.get());
    }

    private static void refuseToReplace(@Nullable Path input, Path model) throws IOException {
        if (input != null && Files.exists(input) && Files.exists(model) && Files.isSameFile(input, model)) {
            throw new InputException(model.toString(), "this file is also an input", "Give the model another name.");
        }
    }

    private static final class Sink implements BuildingSink, AutoCloseable {
        private final ExportFormat format;
        private final OutputStream out;
        private final BiConsumer<Building, PointCloud> examiner;
        private @Nullable ModelWriter writer;

        Sink(ExportFormat format, OutputStream out, BiConsumer<Building, PointCloud> examiner) {
            this.examiner = examiner;
            this.format = format;
            this.out = out;
        }

        @Override
        public void begin(CoordinateSystem system, Terrain terrain) {
            writer = format.open(out, system, terrain.bounds());
        }

        @Override
        public void accept(Building building) {
            writer().write(building);
        }

        @Override
        public void accept(Building building, PointCloud points) {
            accept(building);
            examiner.accept(building, points);
        }

        ModelWriter writer() {
            return Objects.requireNonNull(writer);
        }

        @Override
        public void close() {
            if (writer != null) {
                writer.close();
            }
        }
    }
}
