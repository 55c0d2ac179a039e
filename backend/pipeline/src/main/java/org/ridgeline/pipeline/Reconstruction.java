package org.ridgeline.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.terrain.Terrain;

/** Builds a city straight into a model file. */
public final class Reconstruction {
    private Reconstruction() {}

    /** The model's format follows its extension, and it is written whole or not at all. */
    public static City toFile(
            List<Path> points, @Nullable Path footprints, BuildOptions options, Path model, Progress progress) {
        ExportFormat format = ExportFormat.of(model);
        AtomicReference<City> city = new AtomicReference<>();
        WholeFile.write(model, out -> {
            refuseToReplace(footprints, model);
            for (Path input : points) {
                refuseToReplace(input, model);
            }
            try (Sink sink = new Sink(format, out)) {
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
        private @Nullable ModelWriter writer;

        Sink(ExportFormat format, OutputStream out) {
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
