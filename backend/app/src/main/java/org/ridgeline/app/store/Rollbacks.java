package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Makes a revision that repeats an earlier one. Nothing is deleted, so a return can be taken back like all else. */
@Singleton
public final class Rollbacks {
    private static final String THEN = "first_revision <= :target and (end_revision is null or end_revision > :target)";
    private static final String VERSION =
            "dataset_id, building_id, min_x, min_y, min_z, max_x, max_y, max_z, content, defect, plain_digest";
    private static final String EDIT = "dataset_id, building_id, revision, operation, author, created_at";

    private final Transactions transactions;
    private final Rows rows;
    private final History history;
    private final RevisionFiles files;
    private final Lineage lineage;

    Rollbacks(Transactions transactions, Rows rows, History history, RevisionFiles files, Lineage lineage) {
        this.transactions = transactions;
        this.rows = rows;
        this.history = history;
        this.files = files;
        this.lineage = lineage;
    }

    /** Visitors get it at once if they have had the {@code earlier} one. Call it in the dataset's turn. */
    public void commit(Dataset dataset, Dataset earlier, String author) throws IOException {
        int number = dataset.model().number() + 1;
        int target = earlier.model().number();
        PendingVersions.discard(transactions, dataset, number);
        files.clear(dataset, number);
        lineage.noteReturn(dataset, number, target);
        List<String> statements = List.of(
                ending("building_version"),
                "insert into building_version (id, first_revision, " + VERSION
                        + ") select nextval('building_version_id'), :number, " + VERSION + " from ("
                        + ended("building_version") + ") ended",
                ending("building_edit"),
                "insert into building_edit (first_revision, " + EDIT + ") select :number, " + EDIT + " from ("
                        + ended("building_edit") + ") ended");
        history.commit(
                dataset.id(),
                earlier.model().repeated(number, changes(dataset, earlier)),
                new Cause(Cause.Kind.RETURN, Integer.toString(target), author),
                earlier.released() ? History.Release.AT_ONCE : History.Release.HELD,
                session -> {
                    Uni<?> done = Uni.createFrom().voidItem();
                    for (String statement : statements) {
                        done = done.call(() -> session.createNativeQuery(statement)
                                .setParameter("dataset", dataset.id())
                                .setParameter("number", number)
                                .setParameter("target", target)
                                .executeUpdate());
                    }
                    return done;
                });
    }

    /** Ends the rows that came after the target. */
    private static String ending(String table) {
        return "update " + table
                + " set end_revision = :number where dataset_id = :dataset and end_revision is null and first_revision > :target";
    }

    /** The target's rows that have ended since. */
    private static String ended(String table) {
        return "select * from " + table + " where dataset_id = :dataset and end_revision is not null and " + THEN
                + " order by id";
    }

    private Revision.Changes changes(Dataset dataset, Dataset earlier) {
        Map<String, Long> counts = await(rows.countsSql(
                "select case when b.building_id is null then 'added' when a.building_id is null then 'removed'"
                        + " when a.digest = b.digest then 'same' else 'changed' end, count(*) from"
                        + " (select building_id, sha256(content) as digest from building_version where dataset_id = ?1 and first_revision <= ?2 and end_revision > ?2) a full join"
                        + " (select building_id, sha256(content) as digest from building_version where dataset_id = ?1 and first_revision > ?2 and end_revision is null) b"
                        + " on a.building_id = b.building_id group by 1",
                dataset.id(),
                earlier.model().number()));
        int added = counts.getOrDefault("added", 0L).intValue();
        int changed = counts.getOrDefault("changed", 0L).intValue();
        return new Revision.Changes(
                added,
                changed,
                counts.getOrDefault("removed", 0L).intValue(),
                earlier.model().buildings() - added - changed);
    }
}
