package org.ridgeline.pipeline.generalisation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.generalise.Figure;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Sketch;
import org.ridgeline.generalise.Territory;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.pipeline.texturing.TransferredTextures;

/** Redraws model files for a scale, into a model file. Only the buildings' sketches are held in memory. */
public final class Generalisation {
    /**
     * What came of it.
     *
     * @param buildings how many were read
     * @param written how many stand for them
     */
    public record Result(long buildings, long written, long facesBefore, long facesAfter) {}

    private static final int BACKLOG = 16;

    private final Generaliser generaliser;
    private final ModelFiles models;
    private final TransferredTextures textures;
    private final BuildingSpool spool;
    private final List<Building> shapeless = new ArrayList<>();
    private final Workers workers;
    private final Progress progress;
    private long buildings;
    private long written;
    private long facesBefore;
    private long facesAfter;

    private Generalisation(
            Generaliser generaliser,
            ModelFiles models,
            TransferredTextures textures,
            BuildingSpool spool,
            Workers workers,
            Progress progress) {
        this.spool = spool;
        this.textures = textures;
        this.generaliser = generaliser;
        this.models = models;
        this.workers = workers;
        this.progress = progress;
    }

    /** The output's format follows its extension, and it is written whole or not at all. */
    public static Result toFile(
            ModelFiles models, Generaliser generaliser, Path output, int threads, Progress progress) {
        Export export = Export.of(output);
        try (TemporaryFolder scratch = new TemporaryFolder();
                TransferredTextures textures =
                        new TransferredTextures(models.images(), generaliser.distance(), scratch.folder);
                Workers workers = new Workers(threads);
                BuildingSpool spool = new BuildingSpool(scratch.folder)) {
            Generalisation run = new Generalisation(generaliser, models, textures, spool, workers, progress);
            List<Sketch> sketches = new ArrayList<>();
            Bounds bounds = run.survey(sketches);
            Map<String, Figure> figures = new HashMap<>();
            generaliser
                    .arrange(
                            sketches,
                            Territory.everywhere(
                                    models.layers().map(ModelLayers::cover).orElse(GroundCover.NONE)))
                    .forEach(f -> f.members().forEach(member -> figures.put(member.id(), f)));
            export.toFile(
                    new Export.Buildings(
                            models.system(),
                            bounds,
                            textures.images(),
                            models.layers().filter(ModelLayers::complete),
                            sink -> run.draw(figures, sink)),
                    output);
            return new Result(run.buildings, run.written, run.facesBefore, run.facesAfter);
        }
    }

    /** Counts the buildings, sketches them if their neighbours matter, and returns the box around them. */
    private Bounds survey(List<Sketch> sketches) {
        Bounds[] bounds = {Bounds.EMPTY};
        progress.report(Message.of("pipeline.readingBuildings"), 0, 0);
        models.readUnchecked(building -> {
            buildings++;
            textures.add(building);
            if (building.bounds().isEmpty()) {
                shapeless.add(building);
            } else {
                spool.add(building);
            }
            facesBefore += faces(building);
            bounds[0] = bounds[0].union(building.bounds());
            if (!generaliser.onlySimplifies()) {
                workers.submit(() -> Sketch.of(building), sketch -> sketch.ifPresent(sketches::add), BACKLOG);
            }
        });
        workers.finish();
        return bounds[0];
    }

    private void draw(Map<String, Figure> figures, Consumer<Building> sink) {
        long[] done = {0};
        Consumer<Building> each = building -> workers.submit(
                () -> drawn(building, figures.get(building.id())),
                result -> {
                    result.ifPresent(drawn -> {
                        sink.accept(drawn);
                        written++;
                        facesAfter += faces(drawn);
                    });
                    progress.report(Message.of("pipeline.generalisingBuildings"), ++done[0], buildings);
                },
                BACKLOG);
        spool.forEach(null, each);
        shapeless.forEach(each);
        workers.finish();
    }

    /** Nothing for a building that another one stands for. */
    private Optional<Building> drawn(Building building, @Nullable Figure figure) {
        if (figure == null) {
            return Optional.of(textures.dress(generaliser.simplified(building), List.of(building.id())));
        }
        if (!figure.leader().id().equals(building.id())) {
            return Optional.empty();
        }
        Generalised result = generaliser.draw(figure, building);
        Map<String, @Nullable Object> attributes =
                new LinkedHashMap<>(result.building().attributes());
        attributes.put("members", result.members());
        attributes.put("typical_roof", result.assessment().roofType().label());
        Optional.ofNullable(result.use()).ifPresent(use -> attributes.put("typical_use", use.label()));
        Optional.ofNullable(result.landmark()).ifPresent(kind -> attributes.put("landmark", kind.label()));
        return Optional.of(textures.dress(
                new Building(building.id(), attributes, result.building().parts(), null), result.members()));
    }

    private static int faces(Building building) {
        return building.parts().stream()
                .mapToInt(part -> part.finest().surfaces().size())
                .sum();
    }
}
