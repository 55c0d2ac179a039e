package org.ridgeline.app.store;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.Defect;

/**
 * Writes a dataset's next revision as its buildings arrive. They are matched by id with the current ones, and one that
 * has not changed keeps its version. Nobody sees the revision until {@link #commit}, and what an interrupted writer left
 * is undone by the next.
 */
public final class RevisionWriter {
    /** Where a revision lies. */
    public record Place(String crs, Revision.Extent extent, String timeZone) {}

    private static final int BATCH = 500;
    private static final int BATCH_BYTES = 8 << 20;

    /** A building of the current revision; {@code box} is null if it has no geometry. */
    private record Version(
            long row, String digest, @Nullable Envelope box, boolean standing) {}

    private final Transactions transactions;
    private final DatasetStore datasets;
    private final BuildingStore buildings;
    private final Dataset dataset;
    private final Source.@Nullable Mode mode;
    private final int number;
    private final Map<String, Version> unmatched = new HashMap<>();
    private final Set<String> matched = new HashSet<>();
    private final List<BuildingRow> pending = new ArrayList<>();
    private final List<Long> ended = new ArrayList<>();
    private final Tally tally = new Tally();
    /** By building, the row that stands in for it until its turn; and those of them that are still blocks. */
    private final Map<String, Long> standIns = new HashMap<>();

    private final Set<String> blocks = new HashSet<>();
    private final Tally previewed = new Tally();
    private int previews;
    private Bounds delivered = Bounds.EMPTY;
    private int pendingBytes;
    private int added;
    private int changed;
    private int removed;
    private int renamed;

    RevisionWriter(
            Transactions transactions,
            DatasetStore datasets,
            BuildingStore buildings,
            Dataset dataset,
            Source.@Nullable Mode mode) {
        this.transactions = transactions;
        this.datasets = datasets;
        this.buildings = buildings;
        this.dataset = dataset;
        this.mode = mode;
        number = mode == null ? 1 : dataset.model().number() + 1;
        if (mode == null) {
            datasets.retract(dataset.id());
        }
        execute("delete from building_version where dataset_id = :id and first_revision >= " + number);
        execute("update building_version set end_revision = null where dataset_id = :id and end_revision >= " + number);
        if (mode != null) {
            buildings
                    .rows(
                            dataset,
                            "building_id, encode(sha256(content), 'base64'), min_x, max_x, min_y, max_y, max_z > min_z",
                            10_000)
                    .forEach(row -> unmatched.put(
                            (String) row[1],
                            new Version(
                                    (long) row[0],
                                    (String) row[2],
                                    row[3] == null
                                            ? null
                                            : new Envelope(
                                                    (double) row[3], (double) row[4], (double) row[5], (double) row[6]),
                                    Boolean.TRUE.equals(row[7]))));
        }
    }

    public int number() {
        return number;
    }

    public synchronized void add(Building arriving, @Nullable Defect defect) {
        Bounds box = arriving.bounds();
        Building building = mode == Source.Mode.ADD ? distinct(arriving, box) : arriving;
        BuildingRow row = BuildingRow.of(dataset.id(), number, building, box);
        row.defect = defect == null ? null : Transactions.storable(defect.fault());
        Version before = unmatched.get(row.buildingId);
        boolean standing = box.maxZ() > box.minZ();
        if (mode == Source.Mode.ADD && before != null && before.standing && !standing) {
            return; // A city's footprints came with the points of another sheet.
        }
        unmatched.remove(row.buildingId);
        if (mode == Source.Mode.ADD) {
            matched.add(row.buildingId);
        }
        tally.add(building, box, defect != null);
        delivered = standing ? delivered.union(box) : delivered;
        if (before == null) {
            added++;
        } else if (before.digest.equals(
                Base64.getEncoder().encodeToString(Digests.sha256().digest(row.content)))) {
            return;
        } else {
            changed++;
            ended.add(before.row);
        }
        pending.add(row);
        pendingBytes += row.content.length;
        if (pending.size() == BATCH || pendingBytes > BATCH_BYTES) {
            flush();
        }
    }

    /** Stores blocks to show in a first revision until their buildings come. */
    public synchronized void addBlocks(List<Building> batch) {
        List<BuildingRow> rows = new ArrayList<>();
        for (Building block : batch) {
            Bounds box = block.bounds();
            previewed.add(block, box, false);
            rows.add(BuildingRow.of(dataset.id(), number, block, box));
        }
        store(rows);
        for (BuildingRow row : rows) {
            standIns.put(row.buildingId, row.id);
            blocks.add(row.buildingId);
        }
    }

    /** Around the blocks, and the buildings that came before them. */
    public synchronized Bounds previewed() {
        return previewed.core().union(tally.core());
    }

    /** Those of these buildings that are still blocks. */
    public synchronized List<String> waiting(List<String> ids) {
        return ids.stream().filter(blocks::contains).toList();
    }

    /** Shows buildings that were made ahead of their turn. They will come again through {@link #add}. */
    public synchronized void addEarly(List<Building> early) {
        flush();
        List<BuildingRow> rows = early.stream()
                .filter(building -> blocks.contains(Transactions.storable(building.id())))
                .map(building -> BuildingRow.of(dataset.id(), number, building, building.bounds()))
                .toList();
        store(rows);
        rows.forEach(row -> standIns.put(row.buildingId, row.id));
    }

    /** Lets everybody see the unfinished first revision as it now stands. */
    public synchronized void preview(Place place) {
        flush();
        if (previews == 0) {
            analyse();
        }
        datasets.commit(
                dataset.id(),
                previewed.revision(number, place, List.of(), null, new Revision.Preview(++previews, blocks.size())));
    }

    /** Around the buildings that have arrived and have a height. */
    public synchronized Bounds delivered() {
        return delivered;
    }

    /** Ends the adding, settles the buildings that did not come again, and returns the box to show. */
    public synchronized Bounds complete() {
        if (mode == Source.Mode.ADD) {
            buildings
                    .rows(dataset, "building_id, defect, content", BATCH)
                    .filter(row -> unmatched.containsKey((String) row[1]))
                    .forEach(row -> {
                        Building kept = BuildingCodec.decode((byte[]) row[3]);
                        tally.add(kept, kept.bounds(), row[2] != null);
                    });
        } else {
            removed = unmatched.size();
            unmatched.values().forEach(version -> ended.add(version.row));
        }
        flush();
        ended.addAll(standIns.values());
        standIns.clear();
        blocks.clear();
        flush();
        return tally.core();
    }

    public synchronized void commit(Place place, List<String> notes) {
        analyse();
        List<String> all = new ArrayList<>(notes);
        if (renamed > 0) {
            all.add("Buildings that had the id of one elsewhere in the dataset got a suffix: " + renamed + ".");
        }
        Revision.Changes changes =
                mode == null ? null : new Revision.Changes(added, changed, removed, tally.count() - added - changed);
        datasets.commit(dataset.id(), tally.revision(number, place, all, changes, null));
        if (previews > 0) {
            execute("delete from building_version where dataset_id = :id and end_revision = first_revision");
        }
    }

    /** Sheets that number their buildings each from 1 must not replace one another's. */
    private Building distinct(Building building, Bounds box) {
        String id = building.id();
        for (int suffix = 2; isTakenElsewhere(Transactions.storable(id), box); suffix++) {
            id = building.id() + "-" + suffix;
        }
        renamed += id.equals(building.id()) ? 0 : 1;
        return building.withId(id);
    }

    private boolean isTakenElsewhere(String id, Bounds box) {
        Version other = unmatched.get(id);
        return matched.contains(id)
                || (other != null && other.box != null && !box.isEmpty() && !other.box.intersects(box.envelope()));
    }

    private void flush() {
        store(pending);
        pending.clear();
        pendingBytes = 0;
    }

    /** Inserts rows and ends those that they replace, at once. A stand-in ends where it began, and so is in no revision. */
    private void store(List<BuildingRow> rows) {
        for (BuildingRow row : rows) {
            blocks.remove(row.buildingId);
            Optional.ofNullable(standIns.remove(row.buildingId)).ifPresent(ended::add);
        }
        String ids = ended.stream().map(String::valueOf).collect(Collectors.joining(","));
        ended.clear();
        transactions.run(session -> (rows.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : session.insertAll(BATCH, rows.toArray()))
                .chain(() -> ids.isEmpty()
                        ? Uni.createFrom().item(0)
                        : session.createNativeQuery(
                                        "update building_version set end_revision = :number where id = any(cast(string_to_array(:ids, ',') as bigint[]))")
                                .setParameter("number", number)
                                .setParameter("ids", ids)
                                .executeUpdate()));
    }

    /** Without statistics, the planner reads a new city through the wrong index. */
    private void analyse() {
        transactions.run(
                session -> session.createNativeQuery("analyze building_version").executeUpdate());
    }

    private void execute(String statement) {
        transactions.run(session -> session.createNativeQuery(statement)
                .setParameter("id", dataset.id())
                .executeUpdate());
    }
}
