package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.files.DiskFiles;

/** The datasets and their settings. */
@Singleton
@CheckReturnValue
public final class DatasetStore {
    /** A new dataset. One with a {@code fingerprint} came from the command line, and starts published. */
    public record Draft(
            String name,
            Source source,
            boolean generated,
            @Nullable String fingerprint) {}

    /**
     * New settings; null leaves one as it is.
     *
     * @param timeZone such as "Europe/Amsterdam"; empty returns to the one that was looked up
     */
    public record Change(
            @Nullable String name,
            @Nullable Boolean published,
            @Nullable String timeZone,
            @Nullable List<String> publicAttributes,
            @Nullable Boolean publicAddresses,
            @Nullable String credit) {}

    private static final String SELECT = "select d, r, p from DatasetRow d"
            + " left join RevisionRow r on r.datasetId = d.id and r.number = d.revision"
            + " left join RevisionRow p on p.datasetId = d.id and p.number = d.publishedRevision ";

    /** A dataset as staff see it, and as visitors do. */
    private record Heads(Dataset working, Dataset published) {
        static Heads of(Object[] row) {
            DatasetRow dataset = (DatasetRow) row[0];
            return new Heads(dataset.toDataset((RevisionRow) row[1]), dataset.toDataset((RevisionRow) row[2]));
        }

        Dataset seenBy(boolean staff) {
            return staff ? working : published;
        }
    }

    private final Locks locks;
    private final Transactions transactions;
    private final Rows rows;
    private final DataFolder data;

    /** Every tile request asks for its dataset. */
    private final QueryCache<Optional<Heads>> cache;

    /** Every page asks for them. */
    private final QueryCache<List<String>> origins;

    private final QueryCache<List<Heads>> listed;

    DatasetStore(Transactions transactions, Rows rows, Settings settings, Peers peers, Locks locks) {
        this.locks = locks;
        this.transactions = transactions;
        this.rows = rows;
        data = settings.data();
        cache = new QueryCache<>(peers, 1000, Duration.ofSeconds(1));
        listed = new QueryCache<>(peers, 1, Duration.ofSeconds(1));
        origins = new QueryCache<>(peers, 1, Duration.ofSeconds(1));
    }

    /** At their working revisions, the newest first. */
    public Uni<List<Dataset>> all() {
        return mapAll(heads(), Heads::working);
    }

    /** As {@link #findFor}, the newest first. */
    public Uni<List<Dataset>> allFor(boolean staff) {
        return mapAll(listed.get("", key -> heads()), heads -> heads.seenBy(staff));
    }

    private Uni<List<Heads>> heads() {
        return mapAll(
                transactions.read(session -> session.createSelectionQuery(
                                SELECT + "order by d.createdAt desc, d.id", Object[].class)
                        .getResultList()),
                Heads::of);
    }

    /** At its working revision. */
    public Uni<Optional<Dataset>> find(String id) {
        return findFor(id, true);
    }

    /** At its working revision for staff, and else at its published one. Whether it is private is the caller's business. */
    public Uni<Optional<Dataset>> findFor(String id, boolean staff) {
        return cache.get(id, key -> findBy("d.id", key)).map(found -> found.map(heads -> heads.seenBy(staff)));
    }

    /** A dataset as it was at an earlier revision, with today's settings. */
    public Uni<Optional<Dataset>> at(Dataset dataset, int revision) {
        return transactions
                .run(session -> session.createSelectionQuery(
                                "select d, r from DatasetRow d, RevisionRow r where d.id = :id and r.datasetId = d.id and r.number = :number and r.number <= d.revision",
                                Object[].class)
                        .setParameter("id", dataset.id())
                        .setParameter("number", revision)
                        .getResultList())
                .map(found ->
                        found.stream().findFirst().map(row -> ((DatasetRow) row[0]).toDataset((RevisionRow) row[1])));
    }

    /** As {@link #findFor}, if it has just been found and has not changed since. This never blocks. */
    public Optional<Dataset> peek(String id, boolean staff) {
        return cache.peek(id).orElse(Optional.empty()).map(heads -> heads.seenBy(staff));
    }

    public Uni<Optional<Dataset>> findByFingerprint(String fingerprint) {
        return findBy("d.fingerprint", fingerprint).map(found -> found.map(Heads::working));
    }

    @CanIgnoreReturnValue
    public Dataset create(Draft draft) {
        try (Locks.Held held = locks.take("datasets")) {
            List<String> taken =
                    new ArrayList<>(await(all()).stream().map(Dataset::id).toList());
            // A folder without a dataset belongs to another database, or to a job that is still ending.
            DiskFiles.list(data.datasets())
                    .forEach(folder -> taken.add(folder.getFileName().toString()));
            DatasetRow row = new DatasetRow();
            row.id = DatasetIds.from(draft.name(), taken);
            row.name = draft.name();
            row.published = draft.fingerprint() != null;
            row.generated = draft.generated();
            row.publicAttributes = "[]";
            row.publicAddresses = true;
            row.credit = "";
            row.source = StoredJson.write(draft.source());
            row.fingerprint = draft.fingerprint();
            row.createdAt = Instant.now();
            await(transactions.run(session -> session.insert(row)));
            forget(row.id);
            return row.toDataset(null);
        }
    }

    public Uni<Void> change(String id, Change change) {
        return update(id, row -> {
            row.name = Objects.requireNonNullElse(change.name(), row.name);
            row.published = Objects.requireNonNullElse(change.published(), row.published);
            row.publicAddresses = Objects.requireNonNullElse(change.publicAddresses(), row.publicAddresses);
            row.credit = Objects.requireNonNullElse(change.credit(), row.credit);
            if (change.timeZone() != null) {
                row.timeZone = change.timeZone().isEmpty() ? null : change.timeZone();
            }
            if (change.publicAttributes() != null) {
                row.publicAttributes = StoredJson.write(new TreeSet<>(change.publicAttributes()));
            }
        });
    }

    public Uni<Void> setBaseMap(String id, @Nullable MapService map) {
        return update(id, row -> row.baseMap = map == null ? null : StoredJson.write(map))
                .eventually(origins::forgetAll);
    }

    /** The servers of all base maps. */
    public Uni<List<String>> baseMapOrigins() {
        return origins.get(
                "",
                key -> transactions
                        .run(session -> session.createSelectionQuery(
                                        "select baseMap from DatasetRow where baseMap is not null", String.class)
                                .getResultList())
                        .map(maps -> maps.stream()
                                .flatMap(map -> StoredJson.read(map, MapService.class).origin().stream())
                                .distinct()
                                .sorted()
                                .toList()));
    }

    public Uni<Void> setSource(String id, Source source) {
        return update(id, row -> row.source = StoredJson.write(source));
    }

    /**
     * Deletes the dataset with all that belongs to it, or returns false if a published consultation rests on it. Files that
     * it read in place stay.
     */
    public boolean delete(Dataset dataset) {
        int deleted = await(transactions.run(session -> session.createNativeQuery(
                        "delete from dataset where id = :id and not exists (select 1 from consultation where dataset_id = :id and published)")
                .setParameter("id", dataset.id())
                .executeUpdate()));
        forget(dataset.id());
        if (deleted > 0) {
            DiskFiles.deleteTree(data.dataset(dataset.id()));
        }
        return deleted > 0;
    }

    /** Call this after a change of the dataset's row. */
    void forget(String id) {
        cache.forget(id);
        listed.forgetAll();
    }

    /** Takes back the preview of a first import that did not end. */
    Uni<Void> retract(String id) {
        return update(id, row -> {
            row.revision = 0;
            row.publishedRevision = 0;
        });
    }

    private Uni<Void> update(String id, Consumer<DatasetRow> edit) {
        return rows.edit(DatasetRow.class, id, edit)
                .eventually(() -> forget(id))
                .replaceWithVoid();
    }

    private Uni<Optional<Heads>> findBy(String field, String value) {
        return transactions
                .run(session -> session.createSelectionQuery(SELECT + "where " + field + " = :value", Object[].class)
                        .setParameter("value", Transactions.storable(value))
                        .getResultList())
                .map(found -> found.stream().findFirst().map(Heads::of));
    }
}
