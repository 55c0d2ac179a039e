package org.ridgeline.pipeline.delivery;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.MappedCity;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.cover.MappedTrees;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.maps.MapFiles;
import org.ridgeline.pipeline.models.Defect;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.pipeline.terrain.FeetFile;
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
    private final MapFiles maps;
    private final Export export;
    private final CoverWork work;
    private final Progress progress;
    private final ModelGround ground;
    private final List<Message> notes = new ArrayList<>();

    private @Nullable Terrain terrain;
    private @Nullable GroundCover cover;

    private Conversion(
            ModelFiles models,
            OfficialTerrain official,
            MapFiles maps,
            CoverWork work,
            FeetFile feet,
            Export export,
            Progress progress) {
        this.models = models;
        this.official = official;
        this.maps = maps;
        this.work = work;
        this.ground = new ModelGround(feet);
        this.export = export;
        this.progress = progress;
    }

    /** The terrain, if the export has one, comes from {@code terrainFiles}, or else from the model. */
    public static Result run(
            List<Path> paths,
            List<Path> terrainFiles,
            List<Path> mapFiles,
            @Nullable String crs,
            Export export,
            Path output,
            Progress progress) {
        OutputFiles.refuseToReplace(paths, output);
        try (MapFiles maps = MapFiles.open(
                        mapFiles,
                        paths.stream()
                                .filter(Files::isRegularFile)
                                .filter(file -> FileKind.of(file).isOsm())
                                .toList(),
                        crs);
                FileWalk walk = new FileWalk(terrainFiles)) {
            if (MappedCity.isAllThereIs(paths, maps)) {
                MappedCity city = new MappedCity(maps, TerrainFiles.grids(walk, terrainFiles), crs);
                try (CoverWork work = new CoverWork(city.system)) {
                    MapConversion content = new MapConversion(city, maps, work, export.threads(), progress);
                    return new Result(export.toFile(content, output), city.system, content.notes, List.of());
                }
            }
        }
        try (ModelFiles models = ModelFiles.open(paths, crs);
                MapFiles maps = MapFiles.open(mapFiles, crs);
                CoverWork work = new CoverWork(models.system());
                FeetFile feet = new FeetFile();
                FileWalk walk = new FileWalk(terrainFiles)) {
            Conversion conversion = new Conversion(
                    models,
                    new OfficialTerrain(TerrainFiles.grids(walk, terrainFiles), Systems.chosen(crs), models.system()),
                    maps,
                    work,
                    feet,
                    export,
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
    public List<String> credits() {
        return Stream.concat(models.credits().stream(), maps.credits().stream())
                .distinct()
                .toList();
    }

    @Override
    public Images images() {
        return models.images();
    }

    @Override
    public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
        models.read(
                (building, defect) -> {
                    ground.add(building);
                    if (!maps.isEmpty()
                            || !models.layers().map(ModelLayers::isSingle).orElse(true)) {
                        work.addFootprint(building);
                    }
                    sink.accept(building);
                },
                faces -> {
                    if (export.withTerrain() || !maps.isEmpty()) {
                        ground.addRelief(faces);
                    }
                    if (!export.withTerrain()) {
                        notes.add(Message.of("pipeline.modelsReliefLeft"));
                    }
                },
                export.withGround() ? this::add : null,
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
        return models.layers()
                .or(() -> maps.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new ModelLayers(terrain(), CityLayer.empty(), GroundCover.NONE, true, List.of())))
                .map(layers -> layers.on(terrain()).with(cover()))
                .map(layers -> layers.withTrees(MappedTrees.beside(layers.trees(), work.sources(), terrain())));
    }

    @Override
    public GroundCover cover() {
        if (cover == null) {
            cover = work.buildOn(
                    models.layers(), this::terrain, maps.source(system(), notes, progress), export.threads(), progress);
        }
        return cover;
    }

    private void add(GroundObject object) {
        ground.add(object);
        work.add(object);
    }
}
