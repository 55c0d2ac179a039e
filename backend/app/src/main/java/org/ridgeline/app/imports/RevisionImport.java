package org.ridgeline.app.imports;

import static org.ridgeline.app.store.Unis.await;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.jobs.JobFailure;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Anchors;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.ImageStore;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.app.store.PointArchive;
import org.ridgeline.app.store.Revision;
import org.ridgeline.app.store.RevisionFiles;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.SurveyStore;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.Arrival;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.PendingFootprints;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.planning.TimeZones;
import org.ridgeline.pipeline.simulation.Demo;
import org.ridgeline.pipeline.terrain.SheetArea;
import org.ridgeline.pipeline.texturing.Imagery;
import org.ridgeline.tiles.scatter.Points;

/** Runs the pipeline on a dataset's waiting files, and stores the result as its next revision. */
@Singleton
final class RevisionImport {
    private static final Logger LOG = Logger.getLogger(RevisionImport.class);

    private final BuildingStore buildings;
    private final TerrainStore terrains;
    private final ImageStore images;
    private final PointArchive archive;
    private final SurveyStore surveys;
    private final MeshStore meshes;
    private final RevisionFiles revisionFiles;
    private final DatasetFiles files;
    private final Previews previews;
    private final RevisionTextures textures;
    private final RevisionCover cover;
    private final CityStore cities;
    private final RevisionDressing dressing;
    private final Anchors anchors;
    private final DatasetStore datasets;
    private final Event<Delivered> delivered;
    private final Settings settings;

    RevisionImport(
            BuildingStore buildings,
            TerrainStore terrains,
            ImageStore images,
            PointArchive archive,
            SurveyStore surveys,
            MeshStore meshes,
            RevisionFiles revisionFiles,
            DatasetFiles files,
            Previews previews,
            RevisionTextures textures,
            RevisionCover cover,
            CityStore cities,
            RevisionDressing dressing,
            Anchors anchors,
            DatasetStore datasets,
            Event<Delivered> delivered,
            Settings settings) {
        this.datasets = datasets;
        this.delivered = delivered;
        this.cover = cover;
        this.cities = cities;
        this.dressing = dressing;
        this.anchors = anchors;
        this.textures = textures;
        this.buildings = buildings;
        this.terrains = terrains;
        this.images = images;
        this.archive = archive;
        this.surveys = surveys;
        this.meshes = meshes;
        this.revisionFiles = revisionFiles;
        this.files = files;
        this.previews = previews;
        this.settings = settings;
    }

    /** Without a {@code mode}, it is the first import. */
    void run(Dataset dataset, Source.@Nullable Mode mode, Progress progress) throws IOException {
        try {
            if (dataset.generated() && mode == null) {
                Demo.write(Files.createDirectories(files.folder(dataset)), settings.threads(), progress);
            }
            try (Delivery delivery = files.open(dataset)) {
                Optional<MappedTown> town = MappedTown.of(dataset, cities, delivery);
                if (delivery.isDressing() || town.isPresent()) {
                    dressing.run(dataset, delivery, town, progress);
                } else {
                    build(dataset, mode, delivery, progress);
                }
            }
            await(datasets.find(dataset.id())).map(Delivered::new).ifPresent(delivered::fireAsync);
        } catch (InputException problem) {
            throw new JobFailure(files.reword(dataset, problem.message()));
        } finally {
            previews.end(dataset);
        }
    }

    private void build(Dataset dataset, Source.@Nullable Mode mode, Delivery delivery, Progress progress)
            throws IOException {
        if (mode == Source.Mode.ADD && (delivery.isMesh() || meshes.has(dataset))) {
            throw new InputException(
                    dataset.name(), Message.of("admin.meshMadeOnePiece"), Message.of("admin.deliverAllSheets"));
        }
        Source source = DatasetFiles.next(dataset);
        boolean adds = mode == Source.Mode.ADD;
        List<String> sheets = delivery.pointFiles().stream()
                .map(file -> GivenFiles.digest(file, false))
                .toList();
        boolean repeats =
                adds && !sheets.isEmpty() && surveys.sources(dataset).containsAll(sheets) && !source.pointColours();
        if (repeats
                && delivery.isPointsAlone()
                && source.addMissing() == dataset.source().addMissing()) {
            keep(dataset);
            return;
        }
        RevisionWriter writer = buildings.begin(dataset, mode);
        revisionFiles.clear(dataset, writer.number());
        try (Layers layers = new Layers(dataset, writer, adds, repeats, progress)) {
            store(dataset, mode, delivery, layers, sheets, progress);
        }
    }

    private void store(
            Dataset dataset,
            Source.@Nullable Mode mode,
            Delivery delivery,
            Layers layers,
            List<String> sheets,
            Progress progress)
            throws IOException {
        Source source = DatasetFiles.next(dataset);
        RevisionWriter writer = layers.writer;
        boolean adds = layers.adds;
        if (adds) {
            delivery.standOn(layers.stored::in, terrains.of(dataset));
        }
        Path resume = files.resume(dataset);
        City city = delivery.build(
                BuildOptions.of(source.crs(), source.idField(), settings.threads())
                        .addingMissing(source.addMissing()),
                resume,
                layers.writers(),
                progress);
        progress.report(Message.of("admin.saving"), 0, 0);
        Bounds core = writer.complete().union(layers.meshBounds);
        if (core.isEmpty() && delivery.isBarePoints() && mode != Source.Mode.REPLACE) {
            core = writer.showOnly(city.terrain().bounds());
        } else if (core.isEmpty()) {
            throw new InputException(
                    dataset.name(), Message.of("admin.noBuildingFound"), Message.of("admin.checkBuildingsFootprints"));
        }
        Terrain terrain = city.terrain();
        if (mode == Source.Mode.ADD) {
            terrain = SheetArea.join(terrains.of(dataset), terrain, writer.delivered(), writer.kept());
        }
        terrains.write(dataset, writer.number(), terrain);
        List<Message> notes = new ArrayList<>(city.notes());
        GroundCover sources = cover.write(
                dataset,
                writer,
                adds,
                layers.coverWork(city.crs()),
                terrain,
                city.crs(),
                delivery.maps(city.crs(), source.crs(), notes, progress),
                progress);
        // A mesh shows its own trees.
        cover.plant(dataset, writer.number(), delivery.isMesh() ? GroundCover.NONE : sources, terrain);
        Imagery imagery = delivery.imagery(city.crs(), source.crs(), terrain);
        if (source.pointColours()) {
            imagery = surveys.delivered(dataset, writer.number())
                    .map(Points::colours)
                    .map(imagery::with)
                    .orElse(imagery);
        }
        if (!imagery.isEmpty() && delivery.isMesh()) {
            notes.add(Message.of("admin.orientedPhotosNot"));
        } else if (!imagery.isEmpty()) {
            notes.add(textures.apply(dataset, writer, city.crs(), terrain, imagery, progress)
                    .orElse(Message.of("admin.noTexturesMade")));
        }
        String crs = mode == null ? city.crs().code() : dataset.model().crs();
        surveys.noteSources(dataset, writer.number(), sheets);
        files.noteDelivered(dataset, adds);
        writer.commit(
                new RevisionWriter.Place(crs, Extents.of(core, city.crs()), layers.timeZone.join()),
                notes,
                Cause.of(mode == null ? Cause.Kind.IMPORT : adds ? Cause.Kind.SHEETS : Cause.Kind.DELIVERY));
        DiskFiles.deleteTree(resume);
        LOG.infof(
                "%s: revision %d is ready, from %d buildings",
                dataset.id(), writer.number(), city.summary().buildings());
    }

    /** Sheets that the dataset has already make a revision that changes nothing. */
    private void keep(Dataset dataset) throws IOException {
        Revision before = dataset.model();
        RevisionWriter writer = buildings.begin(dataset, Source.Mode.ADD);
        revisionFiles.clear(dataset, writer.number());
        if (writer.complete().isEmpty()) {
            writer.showOnly(before.bounds());
        }
        files.noteTaken(dataset);
        writer.commit(
                new RevisionWriter.Place(before.crs(), before.extent(), before.timeZone()),
                before.notes(),
                Cause.of(Cause.Kind.SHEETS));
    }

    /** Stores a revision's layers as they are built, and looks the time zone up meanwhile. */
    private final class Layers implements AutoCloseable {
        private final Dataset dataset;
        private final RevisionWriter writer;
        private final PointArchive.Writer fitted;
        private final boolean adds;
        private final boolean repeats;
        private final StoredFootprints stored;
        private final Progress progress;
        private @Nullable CoordinateSystem system;
        private @Nullable Terrain ground;

        private @Nullable CoverWork coverWork;
        private Bounds meshBounds = Bounds.EMPTY;
        private CompletableFuture<String> timeZone;

        /** A survey that {@code repeats} one of the dataset's brings no more trees and points. */
        Layers(Dataset dataset, RevisionWriter writer, boolean adds, boolean repeats, Progress progress) {
            this.repeats = repeats;
            stored = new StoredFootprints(buildings, dataset);
            this.adds = adds;
            this.progress = progress;
            this.dataset = dataset;
            this.writer = writer;
            fitted = archive.writer(dataset, writer.number());
            timeZone = CompletableFuture.completedFuture(
                    dataset.isImported() ? dataset.model().timeZone() : Demo.TIME_ZONE);
        }

        LayerWriters writers() {
            int revision = writer.number();
            return new LayerWriters(
                    this::begin,
                    this::preview,
                    LayerWriter.of(this::add, fitted::flush),
                    repeats ? null : () -> surveys.treeWriter(dataset, revision, adds),
                    () -> coverWork(Objects.requireNonNull(system)),
                    repeats
                            ? null
                            : (points, terrain) -> surveys.writePoints(dataset, revision, points, terrain, progress),
                    mesh -> {
                        meshBounds = mesh.bounds();
                        meshes.write(dataset, revision, mesh);
                    });
        }

        CoverWork coverWork(CoordinateSystem crs) {
            if (coverWork == null) {
                coverWork = new CoverWork(crs);
            }
            return coverWork;
        }

        @Override
        public void close() {
            if (coverWork != null) {
                coverWork.close();
            }
        }

        private void begin(CoordinateSystem crs, Terrain terrain) {
            system = crs;
            ground = terrain;
            if (!dataset.isImported()) {
                anchors.drop(dataset, crs, terrain.bounds());
            }
            if (!dataset.generated() && !dataset.isImported()) {
                double[] centre =
                        crs.toWgs84(terrain.bounds().centreX(), terrain.bounds().centreY());
                timeZone = CompletableFuture.supplyAsync(() -> TimeZones.at(centre[0], centre[1]));
            }
        }

        /** A later delivery has no preview: visitors have the revision before it. */
        private void preview(PendingFootprints backlog) {
            if (!dataset.isImported() && Previews.isWorthIt(backlog)) {
                CoordinateSystem crs = Objects.requireNonNull(system);
                try {
                    terrains.write(dataset, writer.number(), Objects.requireNonNull(ground));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                previews.begin(
                        dataset,
                        backlog,
                        writer,
                        box -> new RevisionWriter.Place(crs.code(), Extents.of(box, crs), timeZone.join()),
                        progress);
            }
        }

        private void add(Arrival arrival) {
            Building building = arrival.building();
            PointCloud points = arrival.points();
            if (points == null) {
                images.keep(dataset, building, arrival.images());
                writer.add(building, arrival.defect());
            } else if (!stored.isModelled(building)) {
                writer.add(building, null).ifPresent(kept -> fitted.add(kept, points));
            }
            previews.advance(dataset);
        }
    }
}
