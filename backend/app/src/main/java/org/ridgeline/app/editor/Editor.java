package org.ridgeline.app.editor;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.imports.RevisionEdits;
import org.ridgeline.app.store.Amendments;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.EditLog;
import org.ridgeline.app.store.PointArchive;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.app.store.Withdrawals;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.pipeline.editing.Edit;
import org.ridgeline.pipeline.editing.Workpiece;

/** Makes a revision of each edit, unless the building has changed since its editor saw it. */
@Singleton
final class Editor {
    private final DatasetStore datasets;
    private final BuildingStore buildings;
    private final PointArchive archive;
    private final TerrainStore terrains;
    private final RevisionEdits revisions;
    private final EditLog log;
    private final Withdrawals withdrawals;
    private final RepairQueue queue;
    private final Caller caller;

    Editor(
            DatasetStore datasets,
            BuildingStore buildings,
            PointArchive archive,
            TerrainStore terrains,
            RevisionEdits revisions,
            EditLog log,
            Withdrawals withdrawals,
            RepairQueue queue,
            Caller caller) {
        this.datasets = datasets;
        this.buildings = buildings;
        this.archive = archive;
        this.terrains = terrains;
        this.revisions = revisions;
        this.log = log;
        this.withdrawals = withdrawals;
        this.queue = queue;
        this.caller = caller;
    }

    Bench show(Dataset dataset, String id) throws IOException {
        Workpiece piece = load(dataset, id);
        return Bench.of(piece, dataset.model().number(), log.of(dataset, piece.building()));
    }

    Bench apply(Dataset dataset, String id, Edit edit) throws IOException {
        return edit.kind() == Edit.Kind.UNDO
                ? undo(dataset, id, edit.version())
                : change(
                        dataset,
                        id,
                        edit.version(),
                        edit.kind().name().toLowerCase(Locale.ROOT),
                        piece -> piece.edited(edit, terrains.of(dataset)));
    }

    /** The work is done before the dataset's turn is taken, so that it holds up nobody else. */
    Bench change(
            Dataset dataset, String id, @Nullable String version, String operation, Function<Workpiece, Building> work)
            throws IOException {
        Workpiece piece = unchanged(dataset, id, version);
        Building edited = work.apply(piece);
        return show(
                revisions.betweenJobs(dataset, now -> {
                    Building before = unchanged(now, id, version).building();
                    return commit(now, piece, edited, null, EditLog.adding(now, before, operation, caller.name()));
                }),
                id);
    }

    private Bench undo(Dataset dataset, String id, @Nullable String version) throws IOException {
        return show(
                revisions.betweenJobs(dataset, now -> {
                    Workpiece piece = unchanged(now, id, version);
                    Building current = piece.building();
                    int revision = log.of(now, current).stream()
                            .findFirst()
                            .orElseThrow(() -> Problem.conflict("This building has no edit to undo."))
                            .revision();
                    Dataset then = datasets.at(now, revision - 1).orElseThrow();
                    Building earlier = withdrawals
                            .clean(now, id, revision - 1)
                            .orElseThrow()
                            .building();
                    return commit(
                            now,
                            piece,
                            earlier.withAttributes(current.attributes()),
                            buildings.defect(then, id).orElse(null),
                            EditLog.forgetting(now, current, revision));
                }),
                id);
    }

    private Dataset commit(
            Dataset dataset, Workpiece before, Building building, @Nullable String defect, EditLog.Note note)
            throws IOException {
        List<RepairQueue.Entry> ranked = queue.with(dataset, building);
        revisions.amend(
                dataset,
                new Amendments.Change(before.building(), building, defect),
                note,
                before.points(),
                RepairQueue.medianRmse(ranked));
        Dataset after = datasets.find(dataset.id()).orElseThrow();
        queue.advance(dataset, after, ranked);
        return after;
    }

    private Workpiece unchanged(Dataset dataset, String id, @Nullable String version) throws IOException {
        Workpiece piece = load(dataset, id);
        if (version == null) {
            throw Problem.badRequest(
                    "Send the building's version with the edit, as the editor's route for the building gives it.");
        }
        if (!version.equals(Bench.version(piece.building()))) {
            throw Problem.conflict("This building has been changed since you opened it"
                    + log.of(dataset, piece.building()).stream()
                            .findFirst()
                            .map(last -> "; its latest edit is by " + last.author())
                            .orElse("")
                    + ". Your edit was not applied. Load the building again, and repeat it if it is still needed.");
        }
        return piece;
    }

    private Workpiece load(Dataset dataset, String id) throws IOException {
        Building building = buildings
                .find(dataset, id, BuildingStore.Attributes.ALL)
                .orElseThrow(
                        () -> Problem.notFound("The dataset '" + dataset.id() + "' has no building '" + id + "'."));
        return new Workpiece(building, archive.of(dataset, building).orElseGet(() -> new PointCloud(0)));
    }
}
