package org.ridgeline.pipeline.texturing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.PointLoader;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.pipeline.terrain.ModelGround;
import org.ridgeline.pipeline.terrain.OfficialTerrain;
import org.ridgeline.pipeline.terrain.TerrainFiles;
import org.ridgeline.texture.Overhead;
import org.ridgeline.texture.PointColours;
import org.ridgeline.texture.Texturer;

/** Textures model files, into a model file with its pictures beside it. */
public final class TexturedModel implements Export.Content {
    /**
     * The files and folders to work from.
     *
     * @param photos each a photos.json, or a folder with one or with a COLMAP model
     * @param trees in place of the registers beside the photos
     */
    public record Request(
            List<Path> models,
            List<Path> photos,
            List<Path> orthophotos,
            List<Path> points,
            @Nullable Path trees,
            List<Path> terrains,
            @Nullable String crs) {}

    /** What came of it. */
    public record Result(int buildings, CoordinateSystem system, Texturer.Tally tally, List<Message> notes) {}

    private final ModelFiles models;
    private final PictureFolder pictures;
    private final BuildingSpool textured;
    private final Terrain terrain;
    private final GroundCover cover;

    private TexturedModel(
            ModelFiles models, PictureFolder pictures, BuildingSpool textured, Terrain terrain, GroundCover cover) {
        this.cover = cover;
        this.models = models;
        this.pictures = pictures;
        this.textured = textured;
        this.terrain = terrain;
    }

    public static Result write(Request files, Path output, int threads, Progress progress) {
        Export export = Export.of(output).withGround(true, threads);
        OutputFiles.refuseToReplace(files.models, output);
        WholeFile.requireWritable(output);
        try (ModelFiles models = ModelFiles.open(files.models, files.crs);
                FileWalk photos = new FileWalk(files.photos);
                FileWalk orthophotos = new FileWalk(files.orthophotos);
                FileWalk terrains = new FileWalk(files.terrains);
                ImageryFiles found = imagery(files, photos, orthophotos);
                TemporaryFolder scratch = new TemporaryFolder();
                PointStore points = new PointStore(Runtime.getRuntime().maxMemory() / 6);
                CoverWork work = new CoverWork(models.system());
                PictureFolder pictures = new PictureFolder();
                BuildingSpool all = new BuildingSpool(scratch.folder, models.images());
                BuildingSpool textured = new BuildingSpool(scratch.folder)) {
            OfficialTerrain official = new OfficialTerrain(
                    TerrainFiles.grids(terrains, files.terrains), Systems.chosen(files.crs), models.system());
            ModelGround ground = new ModelGround();
            models.read(
                    (building, defect) -> {
                        ground.add(building);
                        all.add(building);
                        work.addFootprint(building);
                    },
                    ground::addRelief,
                    object -> {
                        ground.add(object);
                        work.add(object);
                    },
                    progress);
            Terrain terrain = ground.terrain(official, models.layers(), new ArrayList<>());
            Imagery imagery = found.open(models.system(), files.crs, terrain);
            if (!files.points.isEmpty()) {
                imagery = imagery.with(colours(files, models.system(), points, threads, progress));
            }
            CityModel city = CityModel.of(models.system(), all)
                    .withTerrain(terrain)
                    .withTrees(models.layers()
                            .filter(layers -> files.trees == null)
                            .map(ModelLayers::trees)
                            .orElse(CityLayer.empty()));
            Texturer.Tally tally =
                    new Texturing(city, imagery).run(id -> true, pictures, threads, progress, textured::add);
            if (tally.isEmpty()) {
                throw found.isEmpty()
                        ? new InputException(
                                Inputs.names(files.points),
                                Message.of("pipeline.pointsNoColours"),
                                Message.of("pipeline.givePointCloud"))
                        : found.missed(models.system(), models.near());
            }
            GroundCover cover = work.buildOn(models.layers(), () -> terrain, CoverWork.Maps.NONE, threads, progress);
            int count = export.toFile(new TexturedModel(models, pictures, textured, terrain, cover), output);
            List<Message> notes = new ArrayList<>(models.notes());
            found.trees.stream()
                    .filter(register -> files.trees == null)
                    .forEach(register -> notes.add(Message.of("pipeline.treesThose", Sources.name(register))));
            return new Result(count, models.system(), tally, notes);
        }
    }

    private static ImageryFiles imagery(Request files, FileWalk photos, FileWalk orthophotos) {
        ImageryFiles found = new ImageryFiles();
        List<InputException> problems = new ArrayList<>(photos.problems);
        problems.addAll(orthophotos.problems);
        found.claim(photos.files, files.photos, problems);
        if (!problems.isEmpty()) {
            throw problems.get(0);
        } else if (!files.photos.isEmpty() && found.lists.isEmpty()) {
            throw new InputException(
                    Inputs.names(files.photos),
                    Message.of("pipeline.neitherNorHolds"),
                    Message.of("pipeline.writeOneDocs"));
        }
        for (FileWalk.Found file : orthophotos.files) {
            if (ImageryFiles.isOrthophoto(file)) {
                found.orthophotos.add(RasterFile.of(file.path()));
            } else if (file.named() && !InputFile.isCompanion(file.path())) {
                throw noOrthophoto(List.of(file.path()));
            }
        }
        if (!files.orthophotos.isEmpty() && found.orthophotos.isEmpty()) {
            throw noOrthophoto(files.orthophotos);
        }
        if (files.trees != null) {
            found.trees.clear();
            found.trees.add(files.trees);
        }
        return found;
    }

    private static InputException noOrthophoto(List<Path> given) {
        return new InputException(
                Inputs.names(given),
                Message.of("pipeline.noOrthophoto"),
                Message.of("pipeline.giveImageColourGeotiff"));
    }

    private static Overhead colours(
            Request files, CoordinateSystem system, PointStore store, int threads, Progress progress) {
        Inputs inputs = new Inputs(files.points, null).usable();
        Systems systems = new Systems(inputs, files.crs != null ? files.crs : system.code(), new ArrayList<>());
        if (!systems.working().hasPlanOf(system)) {
            throw new InputException(
                    inputs.pointNames(),
                    Message.of("pipeline.pointsButModel", systems.working().code(), system.code()),
                    Message.of("pipeline.convertThem"));
        }
        try (Workers workers = new Workers(threads)) {
            new PointLoader(systems, false, store).load(inputs, workers, progress, new ArrayList<>());
        }
        return new PointColours(
                store.blocks().stream().map(block -> block.envelope(0)).toList(), store::forEachIn);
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
        return models.credits();
    }

    @Override
    public Images images() {
        return pictures.and(models.images());
    }

    /** The files are read again, which keeps their order and the buildings that have no shape. */
    @Override
    public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
        Map<String, BuildingLayer.Entry> entries =
                textured.index().stream().collect(Collectors.toMap(BuildingLayer.Entry::id, entry -> entry));
        models.read(building -> sink.accept(
                entries.containsKey(building.id())
                        ? textured.load(List.of(entries.get(building.id()))).get(0)
                        : building));
    }

    @Override
    public Terrain terrain() {
        return terrain;
    }

    @Override
    public GroundCover cover() {
        return cover;
    }

    @Override
    public Optional<ModelLayers> layers() {
        return models.layers().map(layers -> layers.on(terrain).with(cover));
    }
}
