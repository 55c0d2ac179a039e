package org.ridgeline.pipeline.classes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.geotiff.TiledTiffWriter;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.las.LasRelabeller;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.engine.Engine;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.PointLoader;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.survey.classes.Example;
import org.ridgeline.survey.classes.Trainer;
import org.ridgeline.survey.terrain.Ground;

/** Classifies point files, which need no coordinate system, or learns from files that have classes. */
public final class Classification {
    private final Inputs inputs;
    private final List<LasFile> files;
    private final List<Message> notes = new ArrayList<>();
    private final @Nullable Systems systems;
    private final int threads;
    private final Progress progress;

    /** How many points each ASPRS class got, and sentences on what was assumed. */
    public record Result(Map<Integer, Long> counts, List<Message> notes) {}

    public Classification(List<Path> filesOrFolders, @Nullable String crs, int threads, Progress progress) {
        this.threads = threads;
        this.progress = progress;
        inputs = new Inputs(filesOrFolders, null).usable();
        files = inputs.filledPoints().stream()
                .sorted(Comparator.comparingInt((LasFile file) -> place(file.path(), filesOrFolders))
                        .thenComparing(LasFile::path))
                .toList();
        boolean placed = crs != null
                || files.stream().allMatch(file -> Systems.usable(file::system).isPresent());
        systems = placed ? new Systems(inputs, crs, new ArrayList<>()) : null;
        if (!placed) {
            notes.add(Message.of("pipeline.noCoordinateSystem"));
        }
    }

    /**
     * Writes the points, in the order in which their files were named.
     *
     * @param model made by {@link #train}; by default the built-in one
     * @param terrain a GeoTIFF to write too
     */
    public Result classify(@Nullable Path model, Path output, @Nullable Path terrain) {
        return classify(model, output, terrain, null);
    }

    /** As above, with the classes from an engine, if there is one. */
    public Result classify(@Nullable Path model, Path output, @Nullable Path terrain, @Nullable Engine engine) {
        checkOutput(output, ".las");
        if (terrain != null) {
            checkOutput(terrain, ".tif", ".tiff");
        }
        LasRelabeller.check(files);
        checkOneSystem();

        List<Path> sources = Stream.concat(files.stream().map(LasFile::path), Stream.ofNullable(model))
                .toList();
        Checkpoints checkpoints = Checkpoints.in(
                Checkpoints.beside(output),
                sources,
                systems == null ? "" : systems.working().code());
        ClassFiller filler = new ClassFiller(ClassModels.read(model), checkpoints.filledBy(engine));
        Map<Integer, Long> counts = new TreeMap<>();
        WholeFile.write(output, out -> {
            try (PointStore given = store();
                    PointStore classified = store();
                    Workers workers = new Workers(threads)) {
                new PointLoader(systems, true, given).load(inputs, workers, progress, notes);
                filler.fill(given, classified, workers, progress);
                if (terrain != null) {
                    write(
                            Ground.of(classified, classified.bounds().envelope(), box -> List.of(), workers, progress)
                                    .terrain(),
                            terrain);
                }
                LasRelabeller.write(files, (file, points) -> lookUp(file, points, classified, counts), out);
            }
        });
        LasRelabeller.copyWaveforms(files.get(0), output);
        checkpoints.remove();
        return new Result(counts, List.copyOf(notes));
    }

    /** Learns from the files' classes, and writes the model. */
    public void train(Path model) {
        checkOutput(model, ".csv");
        List<Example> examples;
        try (PointStore labelled = store();
                Workers workers = new Workers(threads)) {
            new PointLoader(systems, false, labelled).load(inputs, workers, progress, notes);
            progress.report(Message.of("pipeline.learning"), 0, 0);
            examples = Example.from(labelled);
        }
        if (!Trainer.canLearn(examples)) {
            throw new InputException(
                    inputs.pointNames(),
                    Message.of("pipeline.noBuildingsTrees"),
                    Message.of("pipeline.givePointsWhich"));
        }
        ClassModels.write(Trainer.learn(examples), model);
    }

    private static PointStore store() {
        return new PointStore(Runtime.getRuntime().maxMemory() / 8);
    }

    private static int place(Path file, List<Path> given) {
        return (int) given.stream().takeWhile(named -> !file.startsWith(named)).count();
    }

    /** The output keeps the coordinates as they are, under the first file's header. */
    private void checkOneSystem() {
        for (LasFile file : files) {
            if (systems != null
                    && !systems.of(file.path()).equals(systems.of(files.get(0).path()))) {
                throw new InputException(
                        file.path().toString(),
                        Message.of(
                                "pipeline.coordinateSystemNot",
                                files.get(0).path().getFileName()),
                        Message.of("pipeline.classifyRunOwn"));
            }
        }
    }

    private void checkOutput(Path file, String... endings) {
        OutputFiles.requireEnding(file, endings);
        OutputFiles.refuseToReplace(files.stream().map(LasFile::path).toList(), file);
    }

    private int[] lookUp(LasFile file, PointCloud points, PointStore classified, Map<Integer, Long> counts) {
        PointCloud placed = new PointCloud(points.size());
        var sink = PointLoader.placing(systems, file, placed::add);
        for (int i = 0; i < points.size(); i++) {
            sink.accept(points.x(i), points.y(i), points.z(i), 0, 1, 1);
        }
        int[] classes = ClassLookup.of(placed, classified);
        long[] tally = new long[256];
        for (int found : classes) {
            tally[found]++;
        }
        for (int found = 0; found < tally.length; found++) {
            if (tally[found] > 0) {
                counts.merge(found, tally[found], Long::sum);
            }
        }
        progress.report(
                Message.of("pipeline.writingPoints"),
                counts.values().stream().mapToLong(count -> count).sum(),
                files.stream().mapToLong(LasFile::count).sum());
        return classes;
    }

    private void write(Terrain terrain, Path file) {
        TiledTerrain tiles = terrain.tiled();
        CoordinateSystem system = systems == null ? null : systems.working();
        WholeFile.write(file, out -> TiledTiffWriter.write(tiles.raster(), tiles.extent(), system, out));
    }
}
