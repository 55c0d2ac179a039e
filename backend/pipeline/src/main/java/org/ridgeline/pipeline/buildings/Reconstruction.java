package org.ridgeline.pipeline.buildings;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.engine.Engine;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.maps.MapFiles;

/** Builds a city straight into files. Each is written whole or not at all, and refused before the work if it cannot be. */
public final class Reconstruction {
    /**
     * The files to write.
     *
     * @param model in the format of its extension
     * @param report a page on the buildings' fit
     * @param trees a table of the single trees
     * @param layers whether the model gets its ground cover, and terrain, trees and cover go into a file beside it
     */
    public record Outputs(
            Path model, @Nullable Path report, @Nullable Path trees, boolean layers) {
        public Outputs(Path model, @Nullable Path report, @Nullable Path trees) {
            this(model, report, trees, true);
        }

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
        return toFiles(points, footprints, List.of(), options, outputs, null, progress);
    }

    /** As above, with {@code maps} of the ground, and with classes and roofs from an engine, if there is one. */
    public static City toFiles(
            List<Path> points,
            @Nullable Path footprints,
            List<Path> maps,
            BuildOptions options,
            Outputs outputs,
            @Nullable Engine engine,
            Progress progress) {
        ExportFormat format = ExportFormat.ofModel(outputs.model());
        List<Path> named = Stream.of(points, maps, Arrays.asList(footprints, options.classModel()))
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .toList();
        Stream.of(outputs.model(), outputs.report(), outputs.trees())
                .filter(Objects::nonNull)
                .forEach(file -> OutputFiles.refuseToReplace(named, file));
        try (MapFiles opened = MapFiles.open(maps, outputs.layers() ? points : List.of(), options.crs())) {
            if (footprints == null && MappedCity.isAllThereIs(points, opened)) {
                MappedCity mapped = new MappedCity(opened, Map.of(), options.crs());
                return write(
                        format,
                        outputs,
                        opened,
                        options,
                        writers -> mapped.build(options.threads(), writers, progress),
                        progress);
            }
            Inputs inputs = new Inputs(points, footprints);
            inputs.fallBackOn(opened.files());
            Checkpoints checkpoints = options.checkpoints(Checkpoints.beside(outputs.model()), inputs)
                    .filledBy(engine);
            City city = write(
                    format,
                    outputs,
                    opened,
                    options,
                    writers -> CityBuilder.build(inputs, options, checkpoints, writers, progress),
                    progress);
            checkpoints.remove();
            return city;
        }
    }

    private static City write(
            ExportFormat format,
            Outputs outputs,
            MapFiles maps,
            BuildOptions options,
            Function<LayerWriters, City> build,
            Progress progress) {
        boolean layered = outputs.layers() && format.isCityModel();
        City city = writing(
                outputs.report(),
                page -> writing(
                        outputs.trees(),
                        trees -> writing(
                                layered ? LayersFile.beside(outputs.model()) : null,
                                layers -> writing(outputs.model(), model -> {
                                    try (CityStreams streams = new CityStreams(
                                            format,
                                            Objects.requireNonNull(model),
                                            layers,
                                            page,
                                            trees,
                                            layered || !maps.isEmpty(),
                                            maps.credits())) {
                                        return streams.finish(
                                                build.apply(streams.writers()), maps, options.threads(), progress);
                                    }
                                }))));
        if (!layered) {
            OutputFiles.dropLayers(outputs.model());
        }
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
}
