package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The rows that a revision adds and ends, written in batches. For one thread at a time. */
final class PendingVersions {
    private static final int BATCH = 500;
    private static final int BATCH_BYTES = 8 << 20;

    private final Transactions transactions;
    private final Dataset dataset;
    private final int number;
    private final List<BuildingRow> pending = new ArrayList<>();
    private final List<Long> ended = new ArrayList<>();

    /** By building, the row that stands in for it until its turn; and those of them that are still blocks. */
    private final Map<String, Long> standIns = new HashMap<>();

    private final Set<String> blocks = new HashSet<>();
    private int pendingBytes;

    PendingVersions(Transactions transactions, Dataset dataset, int number) {
        this.transactions = transactions;
        this.dataset = dataset;
        this.number = number;
        discard(transactions, dataset, number);
    }

    /** Undoes what an interrupted writer has left of a revision. */
    static void discard(Transactions transactions, Dataset dataset, int number) {
        execute(
                transactions,
                dataset,
                "delete from building_version where dataset_id = :id and first_revision >= " + number);
        execute(
                transactions,
                dataset,
                "update building_version set end_revision = null where dataset_id = :id and end_revision >= " + number);
    }

    void add(BuildingRow row) {
        pending.add(row);
        pendingBytes += row.content.length;
        if (pending.size() >= BATCH || pendingBytes > BATCH_BYTES) {
            flush();
        }
    }

    void end(long row) {
        ended.add(row);
    }

    /** Stores rows that are shown until their buildings are added. */
    void addStandIns(List<BuildingRow> rows, boolean areBlocks) {
        store(rows);
        for (BuildingRow row : rows) {
            standIns.put(row.buildingId, row.id);
            if (areBlocks) {
                blocks.add(row.buildingId);
            }
        }
    }

    boolean isBlock(String id) {
        return blocks.contains(Transactions.storable(id));
    }

    int blocks() {
        return blocks.size();
    }

    /** Writes all, and ends the stand-ins whose buildings never came. */
    void finish() {
        flush();
        ended.addAll(standIns.values());
        standIns.clear();
        blocks.clear();
        flush();
    }

    /** The rows that these buildings have in the revision, as far as it is written. */
    List<BuildingRow> stored(Set<String> ids) {
        return await(transactions.run(session -> session.createSelectionQuery(
                        "from BuildingRow where datasetId = :dataset and buildingId in (:ids) and endRevision is null order by id",
                        BuildingRow.class)
                .setParameter("dataset", dataset.id())
                .setParameter("ids", ids)
                .getResultList()));
    }

    /** Deletes the rows that ended where they began, and so are in no revision. */
    void sweep() {
        execute(
                transactions,
                dataset,
                "delete from building_version where dataset_id = :id and end_revision = first_revision");
    }

    void flush() {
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
        await(transactions.run(session -> (rows.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : session.insertAll(BATCH, rows.toArray()))
                .chain(() -> ids.isEmpty()
                        ? Uni.createFrom().item(0)
                        : session.createNativeQuery(
                                        "update building_version set end_revision = :number where id = any(cast(string_to_array(:ids, ',') as bigint[]))")
                                .setParameter("number", number)
                                .setParameter("ids", ids)
                                .executeUpdate())));
    }

    /** Without statistics, the planner reads a new city through the wrong index. */
    void analyse() {
        await(transactions.run(
                session -> session.createNativeQuery("analyze building_version").executeUpdate()));
    }

    private static void execute(Transactions transactions, Dataset dataset, String statement) {
        await(transactions.run(session -> session.createNativeQuery(statement)
                .setParameter("id", dataset.id())
                .executeUpdate()));
    }
}
