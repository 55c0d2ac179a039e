package org.ridgeline.app.editor;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.imports.RevisionEdits;
import org.ridgeline.app.store.Amendments;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.EditLog;
import org.ridgeline.app.store.History;
import org.ridgeline.app.store.PointArchive;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.editing.Edit;
import org.ridgeline.pipeline.editing.EditableBuilding;

/** Makes a revision of each edit, unless the building has changed since its editor saw it. */
@Singleton
final class Editor {
    /**
     * How an edit is to be taken.
     *
     * @param publish whether visitors get it at once, as far as no other work is held back
     * @param confirmed whether its maker stands by a height that looks like a slip
     */
    record Terms(boolean publish, boolean confirmed) {}

    /** A building that grows to more than so many times its height, and so many metres more, is questioned. */
    private static final double LIKELY_GROWTH = 2;

    private static final double LIKELY_METRES = 50;

    private final DatasetStore datasets;
    private final BuildingStore buildings;
    private final PointArchive archive;
    private final TerrainStore terrains;
    private final RevisionEdits revisions;
    private final EditLog log;
    private final RepairQueue queue;
    private final Addresses addresses;
    private final Caller caller;
    private final History history;

    Editor(
            DatasetStore datasets,
            BuildingStore buildings,
            PointArchive archive,
            TerrainStore terrains,
            RevisionEdits revisions,
            EditLog log,
            RepairQueue queue,
            Addresses addresses,
            Caller caller,
            History history) {
        this.history = history;
        this.datasets = datasets;
        this.buildings = buildings;
        this.archive = archive;
        this.terrains = terrains;
        this.revisions = revisions;
        this.log = log;
        this.queue = queue;
        this.addresses = addresses;
        this.caller = caller;
    }

    EditorView show(Dataset dataset, String id) throws IOException {
        EditableBuilding piece = load(dataset, id);
        return EditorView.of(piece, dataset.model().number(), log.of(dataset, piece.building()));
    }

    EditorView apply(Dataset dataset, String id, Edit edit, Terms terms) throws IOException {
        return edit.kind() == Edit.Kind.UNDO
                ? undo(dataset, id, edit.version(), terms)
                : change(
                        dataset,
                        id,
                        edit.version(),
                        edit.kind().name().toLowerCase(Locale.ROOT),
                        terms,
                        piece -> piece.edited(edit, terrains.of(dataset)));
    }

    /** The work is done before the dataset's turn is taken, so that it holds up nobody else. */
    EditorView change(
            Dataset dataset,
            String id,
            @Nullable String version,
            String operation,
            Terms terms,
            Function<EditableBuilding, Building> work)
            throws IOException {
        EditableBuilding piece = unchanged(dataset, id, version);
        Building edited = work.apply(piece);
        if (!terms.confirmed) {
            question(piece.building().bounds(), edited.bounds());
        }
        return show(
                revisions.betweenJobs(dataset, now -> {
                    Building before = unchanged(now, id, version).building();
                    return commit(
                            now,
                            piece,
                            new Amendments.Change(
                                    before,
                                    edited,
                                    null,
                                    new Cause(Cause.Kind.EDIT, id, caller.name()),
                                    release(terms),
                                    EditLog.adding(now, before, operation, caller.name())));
                }),
                id);
    }

    private static void question(Bounds before, Bounds after) {
        double was = before.isEmpty() ? 0 : before.maxZ() - before.minZ();
        double height = after.maxZ() - after.minZ();
        if (height > LIKELY_GROWTH * was + LIKELY_METRES) {
            throw new Problem(428, Message.of("edit.wouldMakeBuilding", Math.round(height), Math.round(was)));
        }
    }

    private static History.Release release(Terms terms) {
        return terms.publish ? History.Release.IN_TURN : History.Release.HELD;
    }

    private EditorView undo(Dataset dataset, String id, @Nullable String version, Terms terms) throws IOException {
        return show(
                revisions.betweenJobs(dataset, now -> {
                    EditableBuilding piece = unchanged(now, id, version);
                    Building current = piece.building();
                    int revision = log.of(now, current).stream()
                            .findFirst()
                            .orElseThrow(() -> Problem.conflict(Message.of("edit.buildingNoEdit")))
                            .revision();
                    Dataset then = await(datasets.at(now, revision - 1)).orElseThrow();
                    Building earlier = buildings
                            .find(then, id, BuildingStore.Attributes.ALL)
                            .orElseThrow();
                    Dataset after = commit(
                            now,
                            piece,
                            new Amendments.Change(
                                    current,
                                    earlier.withAttributes(current.attributes()),
                                    buildings.defect(then, id).orElse(null),
                                    new Cause(Cause.Kind.UNDO, id, caller.name()),
                                    release(terms),
                                    EditLog.forgetting(now, current, revision)));
                    // With nothing left to decide on, later deliveries need not wait.
                    if (history.holdsOnlyUndoneEdits(after)) {
                        await(history.publish(after));
                    }
                    return after;
                }),
                id);
    }

    private Dataset commit(Dataset dataset, EditableBuilding before, Amendments.Change change) throws IOException {
        List<RepairQueue.Entry> ranked = queue.with(dataset, change.after());
        revisions.amend(dataset, change, before.points(), RepairQueue.medianRmse(ranked));
        Dataset after = await(datasets.find(dataset.id())).orElseThrow();
        queue.advance(dataset, after, ranked);
        addresses.advance(dataset, after);
        return after;
    }

    private EditableBuilding unchanged(Dataset dataset, String id, @Nullable String version) throws IOException {
        EditableBuilding piece = load(dataset, id);
        if (version == null) {
            throw Problem.badRequest(Message.of("edit.sendBuildingsVersion"));
        }
        if (!version.equals(EditorView.version(piece.building()))) {
            throw Problem.conflict(Message.of(
                    "edit.buildingBeenChanged",
                    log.of(dataset, piece.building()).stream()
                            .findFirst()
                            .map(last -> Message.of("edit.latestEdit", last.author()))
                            .orElse(Message.NONE)));
        }
        return piece;
    }

    private EditableBuilding load(Dataset dataset, String id) throws IOException {
        Building building = buildings
                .find(dataset, id, BuildingStore.Attributes.ALL)
                .orElseThrow(() -> Problem.notFound(Message.of("edit.datasetNoBuilding", dataset.id(), id)));
        return new EditableBuilding(building, archive.of(dataset, building).orElseGet(() -> new PointCloud(0)));
    }
}
