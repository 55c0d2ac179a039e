package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.model.text.StoredMessage;
import org.ridgeline.pipeline.models.Defect;

/** Reads the buildings of a dataset's current revision. Only public attributes come out unless all are asked for. */
@Singleton
@CheckReturnValue
public final class BuildingStore {
    /** Which of the footprints' attributes to read. */
    public enum Attributes {
        PUBLIC,
        ALL
    }

    private static final String IN_REVISION = " from building_version where dataset_id = :dataset"
            + " and first_revision <= :revision and (end_revision is null or end_revision > :revision) ";
    private static final int BUILDINGS_PER_PAGE = 500;
    private static final int BOXES_PER_PAGE = 10_000;

    private final Transactions transactions;
    private final DatasetStore datasets;
    private final EditLog edits;
    private final History history;

    BuildingStore(Transactions transactions, DatasetStore datasets, EditLog edits, History history) {
        this.history = history;
        this.edits = edits;
        this.datasets = datasets;
        this.transactions = transactions;
    }

    /** Begins the dataset's next revision, which without a {@code mode} is its first. */
    public RevisionWriter begin(Dataset dataset, Source.@Nullable Mode mode) {
        if (mode == null) {
            await(datasets.retract(dataset.id()));
        }
        return new RevisionWriter(transactions, history, this, dataset, mode, edits.buildings(dataset));
    }

    /** A building as anyone may see it. */
    public static Building visible(Building building, Dataset dataset) {
        return building.withAttributesAmong(dataset.publicAttributes());
    }

    /** A page of the buildings whose geometry is faulty, in the order of import. */
    public Uni<List<Defect>> defects(Dataset dataset, int offset, int limit) {
        return mapAll(
                query(
                        dataset,
                        "building_id, defect",
                        "and defect is not null order by id offset " + offset + " limit " + limit,
                        Map.of()),
                row -> new Defect((String) row[1], StoredMessage.read((String) row[2])));
    }

    public Optional<Message> defect(Dataset dataset, String id) {
        return await(query(
                        dataset,
                        "defect",
                        "and defect is not null and building_id = :id",
                        Map.of("id", Transactions.storable(id))))
                .stream()
                .findFirst()
                .map(row -> StoredMessage.read((String) row[1]));
    }

    /** As {@link #forEach}, for the buildings whose boxes touch an area. */
    public void forEachIn(Dataset dataset, Envelope area, Attributes attributes, Consumer<Building> action) {
        rows(dataset, "content", inside(area), BUILDINGS_PER_PAGE)
                .forEach(row -> action.accept(decode(row, dataset, attributes)));
    }

    /**
     * Hands over the buildings from a version on, as anyone may see them and each with its version, for as long as the
     * reader answers true. Without an area, it includes those that have no geometry.
     */
    public void readFrom(Dataset dataset, long version, @Nullable Envelope area, BiPredicate<Long, Building> reader) {
        List<Object[]> page;
        long after = version - 1;
        do {
            page = pageAfter(dataset, "content", area == null ? "" : inside(area), BUILDINGS_PER_PAGE, after);
            for (Object[] row : page) {
                after = (long) row[0];
                if (!reader.test(after, decode(row, dataset, Attributes.PUBLIC))) {
                    return;
                }
            }
        } while (page.size() == BUILDINGS_PER_PAGE);
    }

    private static String inside(Envelope area) {
        return "and max_x >= " + area.getMinX() + " and min_x <= " + area.getMaxX() + " and max_y >= " + area.getMinY()
                + " and min_y <= " + area.getMaxY();
    }

    /** Every building that has geometry, in the order of import. */
    public List<BuildingBox> index(Dataset dataset) {
        return rows(dataset, "building_id, min_x, min_y, min_z, max_x, max_y, max_z", BOXES_PER_PAGE)
                .filter(row -> row[2] != null)
                .map(row -> new BuildingBox(
                        (String) row[1],
                        new Bounds(
                                (double) row[2],
                                (double) row[3],
                                (double) row[4],
                                (double) row[5],
                                (double) row[6],
                                (double) row[7])))
                .toList();
    }

    /** Those of these buildings that exist, in the order of import. */
    public List<Building> byIds(Dataset dataset, List<String> ids) {
        List<Object[]> rows = new ArrayList<>();
        for (int from = 0; from < ids.size(); from += BUILDINGS_PER_PAGE) {
            List<String> page = ids.subList(from, Math.min(ids.size(), from + BUILDINGS_PER_PAGE)).stream()
                    .map(Transactions::storable)
                    .toList();
            rows.addAll(await(query(dataset, "content", "and building_id in (:ids)", Map.of("ids", page))));
        }
        return rows.stream()
                .sorted(Comparator.comparingLong(row -> (long) row[0]))
                .map(row -> decode(row, dataset, Attributes.PUBLIC))
                .toList();
    }

    public Optional<Building> find(Dataset dataset, String id, Attributes attributes) {
        return await(query(dataset, "content", "and building_id = :id", Map.of("id", Transactions.storable(id))))
                .stream()
                .findFirst()
                .map(row -> decode(row, dataset, attributes));
    }

    /** Hands over every building in the order of import, holding only a page of them at a time. */
    public void forEach(Dataset dataset, Attributes attributes, Consumer<Building> action) {
        rows(dataset, "content", BUILDINGS_PER_PAGE).forEach(row -> action.accept(decode(row, dataset, attributes)));
    }

    /** Versions are immutable, so the pages agree though each has its own transaction. */
    Stream<Object[]> rows(Dataset dataset, String columns, int pageSize) {
        return rows(dataset, columns, "", pageSize);
    }

    private Stream<Object[]> rows(Dataset dataset, String columns, String condition, int pageSize) {
        Function<Long, List<Object[]>> pageAfter = after -> pageAfter(dataset, columns, condition, pageSize, after);
        return Stream.iterate(
                        pageAfter.apply(Long.MIN_VALUE),
                        page -> !page.isEmpty(),
                        page -> page.size() < pageSize ? List.of() : pageAfter.apply((Long) page.get(pageSize - 1)[0]))
                .flatMap(List::stream);
    }

    private List<Object[]> pageAfter(Dataset dataset, String columns, String condition, int pageSize, long after) {
        return await(query(
                dataset,
                columns,
                condition + " and id > :after order by id limit " + pageSize,
                Map.of("after", after)));
    }

    /** Each row begins with the version's own id. */
    private Uni<List<Object[]>> query(
            Dataset dataset, String columns, String condition, Map<String, Object> parameters) {
        return transactions.read(session -> {
            Mutiny.SelectionQuery<Object[]> query = session.createNativeQuery(
                            "select id, " + columns + IN_REVISION + condition, Object[].class)
                    .setParameter("dataset", dataset.id())
                    .setParameter("revision", dataset.model().number());
            parameters.forEach(query::setParameter);
            return query.getResultList();
        });
    }

    private static Building decode(Object[] row, Dataset dataset, Attributes attributes) {
        Building building = BuildingCodec.decode((byte[]) row[1]);
        return attributes == Attributes.ALL ? building : visible(building, dataset);
    }
}
