package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hibernate.reactive.mutiny.Mutiny;
import org.ridgeline.model.city.Building;

/** The handwork on each building that has not been undone. The shapes themselves are in the revisions. */
@Singleton
public final class EditLog {
    /** An edit, and the revision that it made. */
    public record Entry(int revision, String operation, String author, Instant time) {}

    /** A change of the log. It is made in the transaction that commits its revision, so there are both or neither. */
    @FunctionalInterface
    public interface Note {
        Uni<?> write(Mutiny.StatelessSession session);
    }

    private final Transactions transactions;

    EditLog(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The latest first. None once something else has replaced the handwork, as an accepted change does. */
    public List<Entry> of(Dataset dataset, Building building) {
        if (!building.isEdited()) {
            return List.of();
        }
        return await(transactions.run(session -> session.createSelectionQuery(
                                "from EditRow where datasetId = ?1 and buildingId = ?2 and firstRevision <= ?3 and (endRevision is null or endRevision > ?3) order by revision desc",
                                EditRow.class)
                        .setParameter(1, dataset.id())
                        .setParameter(2, Transactions.storable(building.id()))
                        .setParameter(3, dataset.model().number())
                        .getResultList()))
                .stream()
                .map(row -> new Entry(row.revision, row.operation, row.author, row.createdAt))
                .toList();
    }

    /** The edit of a building that makes the dataset's next revision. */
    public static Note adding(Dataset dataset, Building before, String operation, String author) {
        EditRow row = new EditRow();
        row.datasetId = dataset.id();
        row.buildingId = Transactions.storable(before.id());
        row.revision = dataset.model().number() + 1;
        row.firstRevision = row.revision;
        row.operation = operation;
        row.author = Transactions.storable(author);
        row.createdAt = Instant.now();
        Note stale = forgetting(dataset, before, before.isEdited() ? row.revision : 0);
        return session -> stale.write(session).chain(() -> session.insert(row));
    }

    /** Leaves a building's edits from a revision on out of the dataset's next revision. */
    public static Note forgetting(Dataset dataset, Building building, int revision) {
        return session -> session.createMutationQuery(
                        "update EditRow set endRevision = ?4 where datasetId = ?1 and buildingId = ?2 and revision >= ?3 and endRevision is null")
                .setParameter(1, dataset.id())
                .setParameter(2, Transactions.storable(building.id()))
                .setParameter(3, revision)
                .setParameter(4, dataset.model().number() + 1)
                .executeUpdate();
    }

    /** The ids of the buildings that have any. */
    Set<String> buildings(Dataset dataset) {
        return Set.copyOf(await(transactions.run(session -> session.createSelectionQuery(
                        "select distinct buildingId from EditRow where datasetId = ?1 and endRevision is null",
                        String.class)
                .setParameter(1, dataset.id())
                .getResultList())));
    }
}
