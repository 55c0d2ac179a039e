package org.ridgeline.app.imports;

import static org.ridgeline.app.store.Unis.await;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.datasets.DatasetRules;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.store.Amendments;
import org.ridgeline.app.store.Anchors;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.app.store.Lineage;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.app.store.PointArchive;
import org.ridgeline.app.store.Revision;
import org.ridgeline.app.store.RevisionFiles;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.Rollbacks;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.changes.Rebuilding;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.planning.TimeZones;
import org.ridgeline.reconstruct.Reconstructor;

/** Makes a dataset's next revision from a few changed buildings. Call it from a job, or {@link #betweenJobs}. */
@Singleton
public final class RevisionEdits {
    private final BuildingStore buildings;
    private final RevisionFiles revisionFiles;
    private final PointArchive archive;
    private final DatasetFiles files;
    private final DatasetStore datasets;
    private final MeshStore meshes;
    private final JobRunner jobs;
    private final Amendments amendments;
    private final Rollbacks returns;
    private final Lineage lineage;
    private final Anchors anchors;
    private final TerrainStore terrains;
    private final Event<Edited> edited;

    RevisionEdits(
            BuildingStore buildings,
            RevisionFiles revisionFiles,
            PointArchive archive,
            DatasetFiles files,
            DatasetStore datasets,
            MeshStore meshes,
            JobRunner jobs,
            Amendments amendments,
            Rollbacks returns,
            Lineage lineage,
            Anchors anchors,
            TerrainStore terrains,
            Event<Edited> edited) {
        this.edited = edited;
        this.anchors = anchors;
        this.terrains = terrains;
        this.lineage = lineage;
        this.returns = returns;
        this.amendments = amendments;
        this.datasets = datasets;
        this.meshes = meshes;
        this.jobs = jobs;
        this.buildings = buildings;
        this.revisionFiles = revisionFiles;
        this.archive = archive;
        this.files = files;
    }

    /** Short work on a dataset as it now is. */
    @FunctionalInterface
    public interface Step<T> {
        T take(Dataset current) throws IOException;
    }

    /** Lets a request commit: one at a time, and never beside a job, for which it ends with 409. */
    public <T> T betweenJobs(Dataset dataset, Step<T> step) throws IOException {
        return inTurn(dataset, current -> {
            if (meshes.has(current)) {
                throw Problem.conflict(Message.of("admin.meshMadeOne"));
            }
            return step.take(current);
        });
    }

    /** Makes the next revision the same as an earlier one. Does nothing if the working one is that, or has just returned to it. */
    void returnTo(Dataset earlier, String author) throws IOException {
        inTurn(earlier, current -> {
            if (lineage.original(current, current.model().number())
                    != lineage.original(current, earlier.model().number())) {
                // What an interrupted delivery has finished may rest on buildings that now go.
                DiskFiles.deleteTree(files.resume(current));
                returns.commit(current, earlier, author);
                anchors.follow(await(datasets.find(current.id())).orElseThrow());
            }
            return current;
        });
    }

    /** Makes the next revision the same buildings, with the same coordinates, in another system. */
    void rename(Dataset dataset, CoordinateSystem system, String author) throws IOException {
        inTurn(dataset, current -> {
            Revision before = current.model();
            if (before.crs().equals(system.code())) {
                return current;
            } else if (current.published()) {
                throw Problem.conflict(Message.of("admin.unpublishToMove"));
            } else if (meshes.has(current) || terrains.pictures(current).finestLevel() >= 0) {
                throw Problem.conflict(Message.of("admin.picturesCannotMove"));
            }
            RevisionWriter writer = buildings.begin(current, Source.Mode.ADD);
            revisionFiles.clear(current, writer.number());
            Bounds core = writer.complete();
            Bounds shown = core.isEmpty() ? writer.showOnly(before.bounds()) : core;
            double[] middle = system.toWgs84(shown.centreX(), shown.centreY());
            writer.commit(
                    new RevisionWriter.Place(
                            system.code(), Extents.of(shown, system), TimeZones.at(middle[0], middle[1])),
                    before.notes(),
                    new Cause(Cause.Kind.SYSTEM, system.code(), author));
            await(datasets.setSource(current.id(), current.source().corrected(system.code())));
            anchors.follow(await(datasets.find(current.id())).orElseThrow());
            return current;
        });
    }

    private <T> T inTurn(Dataset dataset, Step<T> step) throws IOException {
        try (Locks.Held turn = jobs.takeTurn(dataset.id())) {
            Dataset current = await(datasets.find(dataset.id()))
                    .orElseThrow(() -> Problem.notFound(Message.of("admin.datasetBeenDeleted")));
            if (jobs.isBusy(dataset.id())) {
                throw Problem.conflict(Message.of("admin.datasetBeingUpdated"));
            }
            files.forgetFailed(current);
            T outcome = step.take(current);
            await(datasets.find(dataset.id()))
                    .filter(after -> after.model().number() != current.model().number())
                    .map(Edited::new)
                    .ifPresent(edited::fireAsync);
            return outcome;
        }
    }

    /** Returns the revision's number. All other buildings keep their versions, and so their tiles. */
    public int commit(Dataset dataset, Rebuilding.Edit edit, Cause cause) throws IOException {
        files.forgetFailed(dataset);
        Revision before = dataset.model();
        RevisionWriter writer = buildings.begin(dataset, Source.Mode.ADD);
        revisionFiles.clear(dataset, writer.number());
        PointArchive.Writer fitted = archive.writer(dataset, writer.number());
        edit.removed().forEach(writer::remove);
        for (Reconstructor.Result made : edit.made()) {
            fitted.add(writer.replace(made.building()), made.points());
        }
        fitted.flush();
        Bounds core = writer.complete();
        Bounds shown = core.isEmpty() ? writer.showOnly(before.bounds()) : core;
        writer.commit(
                new RevisionWriter.Place(
                        before.crs(), Extents.of(shown, CoordinateSystem.parse(before.crs())), before.timeZone()),
                before.notes(),
                cause);
        return writer.number();
    }

    /** As {@link #commit} for one building that exists, and much quicker in a large city. */
    public void amend(Dataset dataset, Amendments.Change change, PointCloud points, @Nullable Double medianRmse)
            throws IOException {
        Revision before = dataset.model();
        revisionFiles.clear(dataset, before.number() + 1);
        if (!PointArchive.shareBlock(change.before(), change.after())) {
            PointArchive.Writer fitted = archive.writer(dataset, before.number() + 1);
            fitted.add(change.after(), points);
            fitted.flush();
        }
        amendments.commit(dataset, change, box -> Extents.of(box, DatasetSystems.of(dataset)), medianRmse);
    }

    /** The point files that the dataset was made from, or those in a folder on the server. */
    public List<Path> pointFiles(Dataset dataset, @Nullable String folder) {
        List<Path> places = folder == null
                ? files.delivered(dataset)
                : DatasetRules.source(folder).paths().stream().map(Path::of).toList();
        if (places.isEmpty()) {
            return List.of();
        }
        try (Delivery delivery = Delivery.open(places, null)) {
            return delivery.inspect().files().stream()
                    .filter(file -> file.kind() == InputFile.Kind.POINTS)
                    .map(InputFile::path)
                    .toList();
        }
    }
}
