package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hibernate.reactive.mutiny.Mutiny;
import org.ridgeline.formats.packed.StoredJson;

/** A dataset's revisions in their order, and which of them visitors have been shown. */
@Singleton
@CheckReturnValue
public final class History {
    /** A revision; {@code published} tells whether visitors see it, or once did. */
    public record Entry(Revision revision, Instant time, Cause cause, boolean published) {}

    /** When visitors get a new revision. */
    public enum Release {
        AT_ONCE,
        /** At once, unless that would also publish earlier work that is held back. */
        IN_TURN,
        HELD
    }

    private final Transactions transactions;
    private final Rows rows;
    private final DatasetStore datasets;

    History(Transactions transactions, Rows rows, DatasetStore datasets) {
        this.transactions = transactions;
        this.rows = rows;
        this.datasets = datasets;
    }

    /** The newest first. */
    public Uni<List<Entry>> of(Dataset dataset, boolean publishedOnly, Page page) {
        return mapAll(
                rows.page(
                        RevisionRow.class,
                        page,
                        "where datasetId = ?1 and number <= ?2" + (publishedOnly ? " and published = true" : "")
                                + " order by number desc",
                        dataset.id(),
                        dataset.model().number()),
                row -> new Entry(
                        StoredJson.read(row.summary, Revision.class),
                        row.createdAt,
                        new Cause(Cause.Kind.valueOf(row.kind), row.subject, row.author),
                        row.published));
    }

    /** Shows visitors this revision of a dataset, unless they have a later one. */
    public Uni<Void> publish(Dataset dataset) {
        return transactions
                .run(session -> publish(session, dataset.id(), dataset.model().number(), 0))
                .eventually(() -> datasets.forget(dataset.id()))
                .replaceWithVoid();
    }

    /** Whether all that is held back is edits and the undoing of these very edits. */
    public boolean holdsOnlyUndoneEdits(Dataset dataset) {
        Map<String, Long> kinds = await(rows.countsSql(
                "select kind, count(*) from dataset_revision where dataset_id = ?1 and number > ?2 group by kind",
                dataset.id(),
                dataset.publishedRevision()));
        return kinds.size() == 2
                && kinds.getOrDefault(Cause.Kind.EDIT.name(), -1L).equals(kinds.get(Cause.Kind.UNDO.name()))
                && await(rows.count(
                                EditRow.class,
                                "where datasetId = ?1 and revision > ?2 and endRevision is null",
                                dataset.id(),
                                dataset.publishedRevision()))
                        == 0;
    }

    void commit(String id, Revision revision, Cause cause) {
        commit(id, revision, cause, Release.IN_TURN, session -> Uni.createFrom().voidItem());
    }

    /** Makes {@code revision} the working one, and with that its buildings visible, in one transaction. It replaces its preview. */
    void commit(String id, Revision revision, Cause cause, Release release, EditLog.Note note) {
        RevisionRow row = new RevisionRow();
        row.datasetId = id;
        row.number = revision.number();
        row.summary = StoredJson.write(revision);
        row.kind = cause.kind().name();
        row.subject = Transactions.storable(cause.subject());
        row.author = Transactions.storable(cause.author());
        row.createdAt = Instant.now();
        await(transactions.run(session -> session.createMutationQuery(
                        "delete RevisionRow where datasetId = :id and number = :number")
                .setParameter("number", row.number)
                .setParameter("id", id)
                .executeUpdate()
                .chain(() -> session.insert(row))
                .call(() -> note.write(session))
                .chain(() -> session.createMutationQuery("update DatasetRow set revision = :number where id = :id")
                        .setParameter("number", row.number)
                        .setParameter("id", id)
                        .executeUpdate())
                .call(() -> release == Release.HELD
                        ? Uni.createFrom().voidItem()
                        : publish(session, id, row.number, release == Release.AT_ONCE ? 0 : row.number - 1))));
        datasets.forget(id);
    }

    /** Does nothing unless visitors have a revision from {@code least} to {@code number}. */
    private static Uni<Integer> publish(Mutiny.StatelessSession session, String id, int number, int least) {
        return session.createNativeQuery(
                        "with shown as (update dataset set published_revision = :number"
                                + " where id = :id and published_revision between :least and :number returning id)"
                                + " update dataset_revision set published = true where number = :number and dataset_id in (select id from shown)")
                .setParameter("id", id)
                .setParameter("number", number)
                .setParameter("least", least)
                .executeUpdate();
    }
}
