package org.ridgeline.pipeline.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.maps.LayerClasses;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.HeightGrid;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.MappedCity;
import org.ridgeline.pipeline.buildings.Preflight;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.maps.MapFiles;
import org.ridgeline.pipeline.maps.OsmTown;
import org.ridgeline.pipeline.mesh.SurfaceLayout;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelImages;
import org.ridgeline.pipeline.radar.RadarSurvey;
import org.ridgeline.pipeline.terrain.TerrainFiles;
import org.ridgeline.pipeline.texturing.Imagery;
import org.ridgeline.pipeline.texturing.ImageryFiles;

/** Whatever a city hands over, sorted by content: a survey, a surface raster, an InSAR scene, city models, terrain files, maps, or several of these. */
public final class Delivery implements AutoCloseable {
    private final FileWalk walk;
    private final List<Path> given;
    final List<Path> models = new ArrayList<>();
    final Map<Path, HeightGrid> terrains = new LinkedHashMap<>();
    final List<Path> pictures = new ArrayList<>();
    final ImageryFiles imagery = new ImageryFiles();
    final Inputs survey;
    final MapFiles maps;

    /** What the administrator has said of the layers of maps. */
    final List<LayerClasses> classes;

    /** The rasters, if they are all that there is to make buildings from. */
    final @Nullable SurfaceFiles surface;

    /** An InSAR scene. Nothing else is used with it. */
    final @Nullable SceneFile radar;

    final List<InputException> problems = new ArrayList<>();

    /** The system of the dataset that this is to join, if there is one. Then terrain alone is a delivery too. */
    final @Nullable CoordinateSystem target;

    /** The footprints that this dataset has in an area. */
    Function<Envelope, List<Footprint>> standing = area -> List.of();

    /** Its terrain, if that stays. */
    @Nullable
    Terrain standingTerrain;

    private Delivery(List<Path> filesOrFolders, @Nullable CoordinateSystem target, List<LayerClasses> classes) {
        this.classes = classes;
        this.target = target;
        given = filesOrFolders;
        walk = new FileWalk(filesOrFolders);
        problems.addAll(walk.problems);
        imagery.claim(walk.files, given, problems);
        boolean hasModels = walk.files.stream().anyMatch(file -> file.kind().isModel());
        if (walk.files.stream().anyMatch(file -> file.kind() == FileKind.INSAR_SCENE)) {
            radar = radar();
            surface = null;
            survey = new Inputs(List.<FileWalk.Found>of());
            maps = MapFiles.of(List.of());
            return;
        }
        radar = null;
        int faults = problems.size();
        surface = hasModels ? null : surface();
        boolean rastersFailed = problems.size() > faults;
        List<FileWalk.Found> rest = new ArrayList<>();
        for (FileWalk.Found file : walk.files) {
            if (SurfaceFiles.isRaster(file) && (surface != null || rastersFailed)) {
                continue;
            }
            try {
                // A grid that is alone stands in for a survey, but is the terrain of a dataset that it joins.
                boolean isSurvey = file.kind().isPoints() && (target == null || SurfaceFiles.isAboveGround(file));
                Optional<HeightGrid> grid = isSurvey ? Optional.empty() : TerrainFiles.grid(file);
                if (file.kind().isModel()) {
                    models.add(file.path());
                } else if (grid.isPresent()) {
                    terrains.put(file.path(), grid.get());
                } else if (ImageryFiles.isOrthophoto(file)) {
                    imagery.orthophotos.add(RasterFile.of(file.path()));
                } else if (hasModels && ModelImages.isPicture(file.path())) {
                    pictures.add(file.path());
                } else {
                    rest.add(file);
                }
            } catch (InputException problem) {
                problems.add(problem);
            }
        }
        survey = new Inputs(
                rest,
                classes,
                surface != null
                        || (!hasModels
                                && rest.stream().anyMatch(file -> file.kind().isPoints())));
        maps = MapFiles.of(survey.maps);
        if (surface != null) {
            surface.terrains.forEach(terrain -> terrains.put(terrain.file(), terrain));
            surface.others.forEach(other -> survey.ignored.add(other.file()));
            if (!isMesh()) {
                imagery.orthophotos.addAll(surface.photos);
            }
        }
        if (problems.isEmpty()
                && survey.problems.isEmpty()
                && models.isEmpty()
                && surface == null
                && !isTerrainAlone()
                && !isMapAlone()
                && !isMappedCity()
                && !isImageryAlone()) {
            picturesAlone().ifPresentOrElse(problems::add, () -> survey.checkComplete(given));
        }
        problems.addAll(survey.problems);
    }

    /**
     * Lets points that come without footprints use those of the dataset that they join, which are asked for by area, and lets
     * roads and furniture that come without buildings lie on its terrain.
     */
    public void standOn(Function<Envelope, List<Footprint>> footprints, Terrain terrain) {
        standing = footprints;
        standingTerrain = terrain;
    }

    public List<Path> pointFiles() {
        return survey.filledPoints().stream().map(LasFile::path).toList();
    }

    /** Whether it has nothing of use but points. */
    public boolean isPointsAlone() {
        return isBarePoints() && terrains.isEmpty() && imagery.isEmpty() && maps.isEmpty();
    }

    /** Nothing is thrown for faulty files until {@link #check} or {@link #build}. */
    public static Delivery open(List<Path> filesOrFolders, @Nullable CoordinateSystem target) {
        return open(filesOrFolders, target, List.of());
    }

    /** As above, with the classes that were assigned to the layers of maps. */
    public static Delivery open(
            List<Path> filesOrFolders, @Nullable CoordinateSystem target, List<LayerClasses> classes) {
        return new Delivery(filesOrFolders, target, classes);
    }

    /** The files that are read along with others, such as a Shapefile's table. */
    public List<Path> companions() {
        return walk.files.stream()
                .map(FileWalk.Found::path)
                .filter(InputFile::isCompanion)
                .toList();
    }

    public Inspection inspect() {
        return Inspection.of(this);
    }

    /** Throws the InputException that {@link #build} would, as far as that shows without reading everything. */
    public void check(BuildOptions options) {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        if (radar != null) {
            radarSurvey(radar, options);
            radar.load();
        }
        if (isMappedCity()) {
            mappedCity(options);
        }
        imagery.check(options.crs());
        if (hasSurvey() || surface != null) {
            CoordinateSystem system = surface == null
                    ? Preflight.check(survey, options)
                    : new SurfaceLayout(surface, options.crs(), true).system;
            if (target != null && !target.hasPlanOf(system)) {
                throw new InputException(
                        surface == null ? survey.pointNames() : Inputs.names(surface.paths()),
                        Message.of(
                                "pipeline.butDataset",
                                surface == null ? Message.of("pipeline.points") : Message.of("pipeline.cells"),
                                system.code(),
                                target.code()),
                        Message.of("pipeline.convertThemMake"));
            }
        }
        if (!models.isEmpty()) {
            new ModelFiles(models, options.crs(), target).close();
        }
    }

    /** Reconstructs what was surveyed and reads what was modelled. Where both have a building, the model's counts. */
    public City build(BuildOptions options, LayerWriters writers, Progress progress) {
        return build(options, null, writers, progress);
    }

    /** As above. Finished blocks are kept in {@code resume} for a later call to take up; the caller deletes that folder. */
    public City build(BuildOptions options, @Nullable Path resume, LayerWriters writers, Progress progress) {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return new DeliveryBuild(this, options, writers, progress)
                .run(
                        resume == null || surface != null || radar != null
                                ? Checkpoints.NONE
                                : options.checkpoints(resume, survey));
    }

    @Override
    public void close() {
        imagery.close();
        walk.close();
    }

    /** Whether it has nothing but pictures, to texture the buildings of the dataset that it joins. Then there is nothing to build. */
    public boolean isImageryAlone() {
        return target != null
                && !imagery.isEmpty()
                && radar == null
                && models.isEmpty()
                && terrains.isEmpty()
                && maps.isEmpty()
                && surface == null
                && survey.points.isEmpty()
                && survey.layers.isEmpty();
    }

    /** Whether it has maps for the dataset that it joins, perhaps with terrain or pictures, and nothing to make buildings from. */
    public boolean isMapAlone() {
        return target != null && hasOnlyMaps();
    }

    /** Whether it has only maps and pictures, which leave the dataset's buildings and terrain as they are. */
    public boolean isDressing() {
        return isImageryAlone() || (isMapAlone() && terrains.isEmpty());
    }

    public boolean hasImagery() {
        return !imagery.isEmpty();
    }

    /** Whether it makes a new city of OpenStreetMap, for want of a survey or a model. */
    boolean isMappedCity() {
        return target == null && hasOnlyMaps() && OsmTown.isIn(maps);
    }

    /** Whether it has OpenStreetMap for the dataset that it joins, and nothing else to make buildings from. */
    public boolean isExtractAlone() {
        return isMapAlone() && OsmTown.isIn(maps);
    }

    /** The buildings that such an extract has on the dataset's terrain, if it has any. */
    public Optional<MappedCity> renewing(Terrain terrain, @Nullable String crs) {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return MappedCity.on(terrain, Objects.requireNonNull(target), maps, terrains, crs);
    }

    MappedCity mappedCity(BuildOptions options) {
        return new MappedCity(maps.assuming(options.crs()), terrains, options.crs());
    }

    private boolean hasOnlyMaps() {
        return !maps.isEmpty()
                && models.isEmpty()
                && surface == null
                && survey.points.isEmpty()
                && survey.layers.isEmpty();
    }

    /** Its photos and orthophotos, for buildings in a system. They can be read until this is closed. */
    public Imagery imagery(CoordinateSystem system, @Nullable String crs, Terrain terrain) {
        return imagery.open(system, crs, terrain);
    }

    /** Its maps, for a city in a system. They can be read until this is closed. */
    public CoverWork.Maps maps(
            CoordinateSystem system, @Nullable String crs, Collection<Message> notes, Progress progress) {
        return maps.assuming(crs).source(system, notes, progress);
    }

    /** What to tell the user if its pictures show none of the buildings in a box. */
    public InputException missed(CoordinateSystem system, Bounds buildings) {
        return imagery.missed(system, buildings);
    }

    /** Whether it is bare points, which may rightly show no building. */
    public boolean isBarePoints() {
        return hasSurvey() && survey.layers.isEmpty();
    }

    /** Whether it becomes a mesh: a surface raster does, unless footprints come with it. */
    public boolean isMesh() {
        return surface != null && survey.layers.isEmpty();
    }

    private @Nullable SceneFile radar() {
        try {
            SceneFile scene = RadarSurvey.among(walk.files, true).orElseThrow();
            if (walk.files.stream()
                    .anyMatch(file -> file.kind().isModel() || file.kind().isPoints())) {
                throw new InputException(
                        scene.path().toString(),
                        Message.of("pipeline.insarSceneCannot"),
                        Message.of("pipeline.giveEitherScene"));
            }
            return scene;
        } catch (InputException problem) {
            problems.add(problem);
            return null;
        }
    }

    /** The scene, once its system is known to suit the dataset. */
    RadarSurvey radarSurvey(SceneFile scene, BuildOptions options) {
        RadarSurvey flown = new RadarSurvey(scene, options.crs());
        if (target != null && !target.hasPlanOf(flown.system)) {
            throw new InputException(
                    scene.path().toString(),
                    Message.of("pipeline.crsButDataset", flown.system.code(), target.code()),
                    Message.of("pipeline.makeNewDataset"));
        }
        return flown;
    }

    /** A raster that joins a dataset is its terrain, unless its name says otherwise. */
    private @Nullable SurfaceFiles surface() {
        if (walk.files.stream().anyMatch(file -> file.kind().isPoints())
                || walk.files.stream().noneMatch(SurfaceFiles::isRaster)
                || (target != null && !SurfaceFiles.hasSurfaceByName(walk.files))) {
            return null;
        }
        try {
            SurfaceFiles files = new SurfaceFiles(walk.files, false);
            return files.sheets.isEmpty() && !files.terrains.isEmpty() ? null : files.complete(given);
        } catch (InputException problem) {
            problems.add(problem);
            return null;
        }
    }

    /** Points without footprints are a survey unless models come with them. */
    boolean hasSurvey() {
        return !survey.filledPoints().isEmpty() && (!survey.layers.isEmpty() || models.isEmpty());
    }

    List<Path> surveyFiles() {
        return Stream.concat(
                        survey.points.stream().map(LasFile::path),
                        survey.layers.stream().map(FootprintLayer::path))
                .toList();
    }

    /** What is wrong with pictures that come without anything to build from. */
    private Optional<InputException> picturesAlone() {
        if (!survey.points.isEmpty() || !survey.layers.isEmpty()) {
            return Optional.empty();
        } else if (!imagery.isEmpty()) {
            return Optional.of(new InputException(
                    Inputs.names(given), Message.of("pipeline.photosButNo"), Message.of("pipeline.addCityModel")));
        }
        return survey.ignored.stream()
                .filter(ModelImages::isPicture)
                .findFirst()
                .map(picture -> new InputException(
                        Sources.name(picture),
                        Message.of("pipeline.nothingSaysWhere"),
                        Message.of("pipeline.addPhotosJson")));
    }

    private boolean isTerrainAlone() {
        return target != null && !terrains.isEmpty() && survey.points.isEmpty() && survey.layers.isEmpty();
    }
}
