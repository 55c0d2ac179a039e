package org.ridgeline.pipeline.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.models.Defect;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.pipeline.terrain.ModelGround;
import org.ridgeline.pipeline.terrain.OfficialTerrain;
import org.ridgeline.pipeline.terrain.TerrainFiles;

/** Turns city model files into one file of another format. */
public final class Conversion implements Export.Content {
    /**
     * What came of it.
     *
     * @param notes sentences on what was converted or left out
     */
    public record Result(int buildings, CoordinateSystem system, List<Message> notes, List<Defect> defects) {}

    private final ModelFiles models;
    private final OfficialTerrain official;
    private final boolean withTerrain;
    private final Progress progress;
    private final ModelGround ground = new ModelGround();
    private final List<Message> notes = new ArrayList<>();

    private @Nullable Terrain terrain;

    private Conversion(ModelFiles models, OfficialTerrain official, boolean withTerrain, Progress progress) {
        this.models = models;
        this.official = official;
        this.withTerrain = withTerrain;
        this.progress = progress;
    }

    /** The terrain, if the export has one, comes from {@code terrainFiles}, or else from the model. */
    public static Result run(
            List<Path> paths,
            List<Path> terrainFiles,
            @Nullable String crs,
            Export export,
            Path output,
            Progress progress) {
        OutputFiles.refuseToReplace(paths, output);
        try (ModelFiles models = ModelFiles.open(paths, crs);
                FileWalk walk = new FileWalk(terrainFiles)) {
            Conversion conversion = new Conversion(
                    models,
                    new OfficialTerrain(TerrainFiles.grids(walk, terrainFiles), Systems.chosen(crs), models.system()),
                    export.withTerrain(),
                    progress);
            int count = export.toFile(conversion, output);
            conversion.notes.addAll(0, models.notes());
            return new Result(
                    count, models.system(), conversion.notes.stream().distinct().toList(), models.defects());
        }
    }

    @Override
    public CoordinateSystem system() {
        return models.system();
    }

    @Override
    public Bounds near() {
        return models.near();
    }

    @Override
    public Images images() {
        return models.images();
    }

    @Override
    public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
        models.read(
                (building, defect) -> {
                    if (withTerrain || models.layers().isPresent()) {
                        ground.add(building);
                    }
                    sink.accept(building);
                },
                withTerrain ? ground::addRelief : faces -> notes.add(Message.of("pipeline.modelsReliefLeft")),
                progress);
    }

    @Override
    public Terrain terrain() {
        if (terrain == null) {
            terrain = ground.terrain(official, models.layers(), notes);
        }
        return terrain;
    }

    @Override
    public Optional<ModelLayers> layers() {
        return models.layers().map(layers -> layers.on(terrain()));
    }
}
