package org.ridgeline.pipeline.buildings;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.classes.ClassFiller;
import org.ridgeline.pipeline.classes.ClassModels;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.PointLoader;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.reconstruct.Reconstructor;
import org.ridgeline.reconstruct.Site;
import org.ridgeline.survey.terrain.Ground;

/**
 * Turns survey files into a terrain and a building per footprint. The result is the same for any number of threads and
 * any order of files. To cancel, interrupt the thread, or throw from a writer or the progress.
 */
public final class CityBuilder {
    private static final Message STAGE = Message.of("pipeline.reconstructingBuildings");
    /** The terrain reaches this far beyond the buildings, where the survey does. */
    private static final double SURROUNDINGS = 1000;
    /** Results that may wait per thread, so that one slow building leaves no thread idle. */
    private static final int BACKLOG = 256;

    private final BuildOptions options;
    private final Checkpoints checkpoints;
    private final BiFunction<CoordinateSystem, Terrain, Terrain> refinement;
    private final LayerWriters writers;
    private final Progress progress;
    private final Set<Message> notes = new LinkedHashSet<>();
    private final Summary.Tally tally = new Summary.Tally();

    private CityBuilder(
            BuildOptions options,
            Checkpoints checkpoints,
            BiFunction<CoordinateSystem, Terrain, Terrain> refinement,
            LayerWriters writers,
            Progress progress) {
        this.checkpoints = checkpoints;
        this.options = options;
        this.refinement = refinement;
        this.writers = writers;
        this.progress = progress;
    }

    /** Builds from files and folders, whose points and footprints are recognised by content. */
    public static City build(List<Path> filesOrFolders, BuildOptions options, LayerWriters writers, Progress progress) {
        return build(filesOrFolders, null, options, writers, progress);
    }

    /** As above; if {@code footprints} is given, no others are taken from the folders. */
    public static City build(
            List<Path> filesOrFolders,
            @Nullable Path footprints,
            BuildOptions options,
            LayerWriters writers,
            Progress progress) {
        return build(new Inputs(filesOrFolders, footprints), options, Checkpoints.NONE, writers, progress);
    }

    public static City build(
            Inputs inputs, BuildOptions options, Checkpoints checkpoints, LayerWriters writers, Progress progress) {
        return build(inputs, options, checkpoints, (system, surveyed) -> surveyed, writers, progress);
    }

    /** The {@code refinement} makes the city's terrain from the survey's, on which the buildings still stand. */
    public static City build(
            Inputs inputs,
            BuildOptions options,
            Checkpoints checkpoints,
            BiFunction<CoordinateSystem, Terrain, Terrain> refinement,
            LayerWriters writers,
            Progress progress) {
        return new CityBuilder(options, checkpoints, refinement, writers, progress).build(inputs.usable());
    }

    private City build(Inputs inputs) {
        Systems systems = new Systems(inputs, options.crs(), notes);
        CoordinateSystem system = systems.working();
        Footprints footprints =
                inputs.layers.isEmpty() ? null : new Footprints(inputs, systems, options.idField(), notes);
        if (footprints != null) {
            Preflight.checkOverlap(inputs, systems, footprints);
        }
        ClassFiller filler = new ClassFiller(ClassModels.read(options.classModel()), checkpoints);
        try (Workers workers = new Workers(options.threads());
                SurveyPoints cloud = new SurveyPoints(filler, workers, progress)) {
            new PointLoader(systems, options.reclassify(), cloud.given()).load(inputs, workers, progress, notes);
            if (options.reclassify()) {
                notes.add(Message.of("pipeline.classesPointFiles"));
            }
            if (footprints != null) {
                footprints.moveOnto(cloud.given(), notes);
            }
            Terrain terrain = footprints == null
                    ? buildBeside(inputs, systems, cloud, workers)
                    : buildOn(footprints, options.addMissing(), system, cloud, workers);
            writers.buildings().finish();
            writers.writeTrees((area, sink) -> cloud.trees(terrain, sink));
            Supplier<CoverWork> ground = writers.ground();
            if (ground != null) {
                cloud.cover(terrain.bounds().envelope(), ground.get()::add);
            }
            BiConsumer<PointStore, Terrain> points = writers.points();
            if (points != null) {
                points.accept(cloud.classified(), terrain);
            }
            return new City(
                    system,
                    terrain,
                    List.copyOf(notes),
                    tally.finish(cloud.given().size()));
        }
    }

    /** Points without footprints stand on those of the dataset that they join. Outlines are derived where it has none. */
    private Terrain buildBeside(Inputs inputs, Systems systems, SurveyPoints cloud, Workers workers) {
        PointStore points = cloud.given();
        List<Footprint> standing = inputs.standing.apply(points.bounds().envelope()).stream()
                .filter(footprint -> points.countNear(footprint.outline().getEnvelopeInternal()) > 0)
                .toList();
        if (standing.isEmpty()) {
            return buildBare(systems.working(), cloud, workers);
        }
        notes.add(Message.of("pipeline.pointsCameWithout"));
        Footprints footprints = new Footprints(inputs, standing);
        boolean mapped = inputs.filledPoints().stream().allMatch(file -> footprints.map(systems.extent(file)));
        return buildOn(footprints, options.addMissing() || !mapped, systems.working(), cloud, workers);
    }

    private Terrain buildOn(
            Footprints footprints, boolean addMissing, CoordinateSystem system, SurveyPoints cloud, Workers workers) {
        PointStore points = addMissing ? withBuildingClass(cloud) : cloud.given();
        Envelope survey = points.bounds().envelope();
        Envelope area = footprints.surveyed(points, system.code(), notes);
        area.expandBy(SURROUNDINGS);
        Ground ground = Ground.of(
                points, addMissing ? survey : area.intersection(survey), footprints::outlinesIn, workers, progress);
        Terrain terrain = begin(system, ground);
        if (options.overhang() > 0 && !addMissing) {
            notes.add(Message.of("pipeline.overhangNotUsed"));
        }
        reconstruct(
                addMissing ? found(points, ground).beside(footprints, workers, progress) : footprints.byBlock(),
                points,
                ground,
                workers);
        if (addMissing) {
            notes.add(Message.of(
                    "pipeline.buildingsFootprintsLack", tally.count() - footprints.size(), FoundFootprints.FLAG));
        }
        return terrain;
    }

    private Terrain buildBare(CoordinateSystem system, SurveyPoints cloud, Workers workers) {
        // The projection method tells roofs from trees by itself.
        PointStore points = options.method() == Method.PROJECTION ? cloud.given() : withBuildingClass(cloud);
        Ground ground = Ground.of(points, points.bounds().envelope(), box -> List.of(), workers, progress);
        Terrain terrain = begin(system, ground);
        notes.add(Message.of("pipeline.noFootprintsSo"));
        boolean bare = options.method() != Method.PROJECTION && !points.hasClass(PointClass.BUILDING);
        reconstruct(bare ? Map.of() : found(points, ground).byBlock(workers, progress), points, ground, workers);
        return terrain;
    }

    private Terrain begin(CoordinateSystem system, Ground ground) {
        Terrain terrain = refinement.apply(system, ground.terrain());
        writers.terrain().accept(system, terrain);
        return terrain;
    }

    private PointStore withBuildingClass(SurveyPoints cloud) {
        PointStore given = cloud.given();
        if (!given.hasClass(PointClass.BUILDING)
                || !given.hasClass(PointClass.GROUND)
                || given.lacksSomewhere(PointClass.GROUND)) {
            notes.add(Message.of("pipeline.classesPointsLack"));
        }
        return cloud.checked();
    }

    private FoundFootprints found(PointStore points, Ground ground) {
        return new FoundFootprints(points, ground.terrain(), options.overhang(), checkpoints);
    }

    private void reconstruct(
            Map<Block, List<Footprint>> footprints, PointStore points, Ground ground, Workers workers) {
        Reconstructor reconstructor = new Reconstructor(options.method());
        int total = footprints.values().stream().mapToInt(List::size).sum();
        try (PendingFootprints pending = new PendingFootprints(footprints, points, ground, options)) {
            writers.preview().accept(pending);
            checkpoints.fillAhead(RoofCheckpoint.STAGE, footprints.keySet(), block -> {
                List<Footprint> members = footprints.getOrDefault(block, List.of());
                return RoofTask.pack(options.method(), members, new BlockSites(block, points, ground));
            });
            progress.report(STAGE, 0, total);
            footprints.forEach((block, members) -> {
                Supplier<BlockSites> sites = workers.start(() -> new BlockSites(block, points, ground));
                RoofCheckpoint roofs = new RoofCheckpoint(checkpoints, block, members);
                for (Footprint footprint : members) {
                    Optional<Building> earlier = roofs.earlier(footprint);
                    workers.submit(
                            () -> {
                                pending.giveWay();
                                Site site = sites.get().siteOf(footprint);
                                return earlier.map(building -> Reconstructor.withPoints(building, site))
                                        .orElseGet(() -> reconstructor.withPoints(footprint, site));
                            },
                            result -> {
                                roofs.add(result.building());
                                deliver(result, sites.get(), total);
                            },
                            BACKLOG);
                }
            });
            workers.finish();
        }
    }

    private void deliver(Reconstructor.Result result, BlockSites sites, int total) {
        writers.buildings().add(new Arrival(result.building(), result.points(), null, Images.NONE));
        notes.addAll(sites.assumptions());
        tally.add(result.building());
        progress.report(STAGE, tally.count(), total);
    }
}
