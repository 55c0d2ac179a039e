package org.ridgeline.app.store;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
        return tally.core();
    }

    public synchronized void commit(Place place, List<String> notes) {
        // Without statistics, the planner reads a new city through the wrong index.
        transactions.run(
                session -> session.createNativeQuery("analyze building_version").executeUpdate());
        List<String> all = new ArrayList<>(notes);
        if (renamed > 0) {
            all.add("Buildings that had the id of one elsewhere in the dataset got a suffix: " + renamed + ".");
        }
        Revision.Changes changes =
                mode == null ? null : new Revision.Changes(added, changed, removed, tally.count() - added - changed);
        datasets.commit(dataset.id(), tally.revision(number, place, all, changes, 0));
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
        if (!pending.isEmpty()) {
            transactions.run(session -> session.insertAll(BATCH, pending.toArray()));
        }
        if (!ended.isEmpty()) {
            execute("update building_version set end_revision = " + number
                    + " where dataset_id = :id and id = any(cast(string_to_array('"
                    + ended.stream().map(String::valueOf).collect(Collectors.joining(",")) + "', ',') as bigint[]))");
        }
        pending.clear();
        ended.clear();
        pendingBytes = 0;
    }

    private void execute(String statement) {
        transactions.run(session -> session.createNativeQuery(statement)
                .setParameter("id", dataset.id())
                .executeUpdate());
    }
}
