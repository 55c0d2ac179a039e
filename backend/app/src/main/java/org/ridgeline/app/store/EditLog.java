package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.ridgeline.model.city.Building;

/** The handwork on each building that has not been undone. The shapes themselves are in the revisions. */
@Singleton
public final class EditLog {
    /** An edit, and the revision that it made. */
    public record Entry(int revision, String operation, String author, Instant time) {}

    private final Transactions transactions;

    EditLog(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The latest first. None once something else has replaced the handwork, as an accepted change does. */
    public List<Entry> of(Dataset dataset, Building building) {
        if (!building.isEdited()) {
            return List.of();
        }
        return transactions
                .run(session -> session.createSelectionQuery(
                                "from EditRow where datasetId = ?1 and buildingId = ?2 and revision <= ?3 order by id desc",
                                EditRow.class)
                        .setParameter(1, dataset.id())
                        .setParameter(2, Transactions.storable(building.id()))
                        .setParameter(3, dataset.model().number())
                        .getResultList())
                .stream()
                .map(row -> new Entry(row.revision, row.operation, row.author, row.createdAt))
                .toList();
    }

    /** Notes an edit of a building before the dataset's next revision is committed, so that no edit is without a note. */
    public void add(Dataset dataset, Building before, String operation, String author) {
        EditRow row = new EditRow();
        row.datasetId = dataset.id();
        row.buildingId = Transactions.storable(before.id());
        row.revision = dataset.model().number() + 1;
        row.operation = operation;
        row.author = Transactions.storable(author);
        row.createdAt = Instant.now();
        forget(dataset, before, before.isEdited() ? row.revision : 0);
        transactions.run(session -> session.insert(row));
    }

    /** Drops a building's edits from a revision on. */
    public void forget(Dataset dataset, Building building, int revision) {
        transactions.run(session -> session.createMutationQuery(
                        "delete EditRow where datasetId = ?1 and buildingId = ?2 and revision >= ?3")
                .setParameter(1, dataset.id())
                .setParameter(2, Transactions.storable(building.id()))
                .setParameter(3, revision)
                .executeUpdate());
    }

    /** The ids of the buildings that have any. */
    Set<String> buildings(Dataset dataset) {
        return Set.copyOf(transactions.run(session -> session.createSelectionQuery(
                        "select distinct buildingId from EditRow where datasetId = ?1", String.class)
                .setParameter(1, dataset.id())
                .getResultList()));
    }
}
