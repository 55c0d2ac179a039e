package org.ridgeline.pipeline.radar;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.Arrival;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.Summary;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.reconstruct.insar.RadarReconstructor;
import org.ridgeline.reconstruct.insar.RadarReconstructor.Iteration;
import org.ridgeline.reconstruct.insar.RadarReconstructor.Result;

/** Makes buildings of an InSAR scene, for a file or for a dataset. */
public final class RadarSurvey {
    /** The heap that a pixel takes as it is read, and then one of at least 0.75 m that the method works on. */
    private static final int READ_BYTES = 16;

    private static final int WORK_BYTES = 110;
    private static final long MOST_PIXELS = 400_000_000;

    private final SceneFile scene;
    public final CoordinateSystem system;
    private final List<Message> notes = new ArrayList<>();

    /** Throws what can be found wrong without reading pixels. */
    public RadarSurvey(SceneFile scene, @Nullable String crs) {
        this.scene = scene;
        String name = Sources.name(scene.path());
        CoordinateSystem given = Systems.chosen(crs);
        system = Systems.declared(scene::system, given)
                .or(() -> Optional.ofNullable(given))
                .orElseThrow(() -> new InputException(
                        name, Message.of("pipeline.crsMissing"), Message.of("pipeline.nameSystemTrack", Systems.FLAG)));
        double[] start = scene.tracks().get(0).start();
        if (system.isGeographic()
                || system.unit() != 1
                || system.heightUnit() != 1
                || system.horizontalCode().isEmpty()) {
            throw new InputException(
                    name, Message.of("pipeline.crsWhichNo", system.code()), Message.of("pipeline.giveTrackStart"));
        } else if (!(Math.abs(system.toWgs84(start[0], start[1])[1]) < 90)) {
            throw new InputException(
                    name, Message.of("pipeline.aspectsTrackStart", system.code()), Message.of("pipeline.checkCrs"));
        } else if (given != null && !given.hasPlanOf(system)) {
            notes.add(Message.of("pipeline.notUsedBecauseScene", given.code()));
        }
        long pixels = 0;
        double bytes = 0;
        for (Track track : scene.tracks()) {
            long own = (long) track.rows() * track.columns();
            pixels += own;
            bytes += own
                    * (READ_BYTES
                            + WORK_BYTES
                                    * Math.min(1, track.grid().rangeSpacing() / 0.75)
                                    * Math.min(1, track.grid().azimuthSpacing() / 0.75));
        }
        if (pixels > MOST_PIXELS || bytes > (double) Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    name,
                    Message.of("pipeline.pixelsNeedAbout", pixels, bytes / 1e6),
                    Message.of(
                            "pipeline.cutSceneInto", pixels > MOST_PIXELS ? "." : Message.of("pipeline.raiseXmxJava")));
        }
    }

    /** The scene among some files, if there is one. It stands alone: files that it does not name are not read. */
    public static Optional<SceneFile> among(List<FileWalk.Found> files, boolean confined) {
        List<Path> scenes = files.stream()
                .filter(file -> file.kind() == FileKind.INSAR_SCENE)
                .map(FileWalk.Found::path)
                .toList();
        if (scenes.size() > 1) {
            throw new InputException(
                    Inputs.names(scenes), Message.of("pipeline.moreThanOne"), Message.of("pipeline.giveOneTime"));
        }
        return scenes.stream().findFirst().map(scene -> SceneFile.open(scene, confined));
    }

    /** {@code given} is a scene file, or a folder or zip archive that holds one. */
    public static City toFiles(
            Path given, @Nullable String crs, int threads, Path model, @Nullable Path report, Progress progress) {
        ExportFormat format = ExportFormat.ofModel(model);
        OutputFiles.requireEnding(report, ".html", ".htm");
        try (FileWalk walk = new FileWalk(List.of(given))) {
            if (!walk.problems.isEmpty()) {
                throw walk.problems.get(0);
            }
            SceneFile scene = among(walk.files, false).orElseGet(() -> {
                if (Files.isDirectory(given)) {
                    throw new InputException(
                            given.toString(),
                            Message.of("pipeline.holdsNoInsar"),
                            Message.of("pipeline.nameScenesJson"));
                }
                FileKind kind = FileKind.of(given);
                if (kind != FileKind.OTHER_JSON) {
                    throw kind.refusal(given, SceneFile.REMEDY);
                }
                return SceneFile.open(given, false);
            });
            RadarSurvey survey = new RadarSurvey(scene, crs);
            for (Path output : report == null ? List.of(model) : List.of(model, report)) {
                OutputFiles.refuseToReplace(
                        Stream.concat(Stream.of(given, scene.path()), scene.rasters().stream())
                                .toList(),
                        output);
                WholeFile.requireWritable(output);
            }
            RadarReport page = new RadarReport();
            List<Aspect> aspects = survey.load(progress);
            Result result = RadarReconstructor.run(
                    aspects, threads, progress, report == null ? Optional.empty() : Optional.of(page));
            WholeFile.write(model, out -> {
                try (ModelWriter writer =
                        format.open(out, survey.system, result.terrain().bounds())) {
                    result.buildings().forEach(writer::write);
                    writer.finish();
                }
            });
            if (format.isCityModel()) {
                WholeFile.write(
                        LayersFile.beside(model),
                        out -> new LayersFileWriter(out, survey.system, result.terrain()).finish());
            }
            City city = survey.city(result);
            if (report != null) {
                WholeFile.write(report, out -> page.write(aspects, result, city.notes(), out));
            }
            return city;
        }
    }

    public City build(int threads, LayerWriters writers, Progress progress) {
        Result result = RadarReconstructor.run(load(progress), threads, progress, Optional.empty());
        writers.terrain().accept(system, result.terrain());
        writers.buildings()
                .write((area, sink) ->
                        result.buildings().stream().map(Arrival::of).forEach(sink));
        return city(result);
    }

    private List<Aspect> load(Progress progress) {
        progress.report(Message.of("pipeline.readingRadarImages"), 0, 0);
        List<Aspect> aspects = scene.load();
        List<Envelope> swaths = aspects.stream()
                .map(aspect -> aspect.track().swath(aspect.usualHeight()))
                .toList();
        for (int i = 0; i < swaths.size() && swaths.size() > 1; i++) {
            if (swaths.stream().filter(swaths.get(i)::intersects).count() == 1) {
                notes.add(Message.of("pipeline.noOtherAspect", i));
            }
        }
        return aspects;
    }

    private City city(Result result) {
        Summary.Tally tally = new Summary.Tally();
        result.buildings().forEach(tally::add);
        List<Iteration> iterations = result.iterations();
        int aspects = scene.tracks().size();
        List<Message> all = new ArrayList<>(notes);
        all.add(Message.of(
                "pipeline.buildingsTerrainCome",
                aspects,
                iterations.size() - 1,
                iterations.get(0).difference(),
                iterations.stream().mapToDouble(Iteration::difference).min().orElseThrow()));
        all.add(Message.of("pipeline.leftOutTrees", result.trees(), result.doubtful()));
        return new City(system, result.terrain(), List.copyOf(all), tally.finish(0));
    }
}
