package org.ridgeline.app.tours;

import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.found;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Keeps a city's tours and places, each as one document. */
@Singleton
@CheckReturnValue
final class ToursAndPlaces {
    /** The name is stored. */
    record Kind<T extends TourOrPlace<T>>(String name, TypeReference<T> type) {}

    static final Kind<Tour> TOUR = new Kind<>("tour", new TypeReference<Tour>() {});
    static final Kind<Place> PLACE = new Kind<>("place", new TypeReference<Place>() {});

    private static final int MOST_OF_A_KIND = 500;
    private static final String BY_ID = "where kind = ?1 and datasetId = ?2 and id = ?3";

    private final Rows rows;

    ToursAndPlaces(Rows rows) {
        this.rows = rows;
    }

    /** Oldest first. */
    <T extends TourOrPlace<T>> Uni<List<T>> all(Kind<T> kind, Dataset dataset, boolean drafts) {
        return select(kind, drafts, "where kind = ?1 and datasetId = ?2 order by createdAt", kind.name, dataset.id());
    }

    <T extends TourOrPlace<T>> Uni<Optional<T>> find(Kind<T> kind, Dataset dataset, String id, boolean drafts) {
        return select(kind, drafts, BY_ID, kind.name, dataset.id(), id)
                .map(found -> found.stream().findFirst());
    }

    <T extends TourOrPlace<T>> Uni<T> get(Kind<T> kind, Dataset dataset, String id, boolean drafts) {
        return found(find(kind, dataset, id, drafts), () -> missing(kind, id));
    }

    private static Problem missing(Kind<?> kind, String id) {
        return Problem.notFound(Message.of("embed.noExhibit", kind.name, id));
    }

    <T extends TourOrPlace<T>> Uni<T> create(Kind<T> kind, Dataset dataset, T given) {
        return rows.count(TourOrPlaceRow.class, "where kind = ?1 and datasetId = ?2", kind.name, dataset.id())
                .chain(count -> {
                    if (count >= MOST_OF_A_KIND) {
                        throw Problem.conflict(Message.of("embed.cityMayDelete", MOST_OF_A_KIND, kind.name));
                    }
                    T exhibit = given.checked(Ids.next(), 1);
                    return rows.insert(
                                    rowOf(kind.name, dataset, exhibit.id(), JsonColumns.write(exhibit), Instant.now()))
                            .replaceWith(exhibit);
                });
    }

    <T extends TourOrPlace<T>> Uni<T> replace(Kind<T> kind, Dataset dataset, String id, T given) {
        return found(rows.first(TourOrPlaceRow.class, BY_ID, kind.name, dataset.id(), id), () -> missing(kind, id))
                .chain(stored -> {
                    int version = JsonColumns.read(stored.content, kind.type).version();
                    T exhibit = given.checked(id, version + 1);
                    if (given.version() != 0 && given.version() != version) {
                        throw changedMeanwhile();
                    }
                    return changed(
                                    rows.change(
                                            "update TourOrPlaceRow set content = ?1 where id = ?2 and content = ?3",
                                            JsonColumns.write(exhibit),
                                            id,
                                            stored.content),
                                    ToursAndPlaces::changedMeanwhile)
                            .replaceWith(exhibit);
                });
    }

    <T extends TourOrPlace<T>> Uni<Void> delete(Kind<T> kind, Dataset dataset, String id) {
        return changed(
                rows.change("delete TourOrPlaceRow " + BY_ID, kind.name, dataset.id(), id), () -> missing(kind, id));
    }

    static TourOrPlaceRow rowOf(String kind, Dataset dataset, String id, String content, Instant createdAt) {
        TourOrPlaceRow row = new TourOrPlaceRow();
        row.id = id;
        row.datasetId = dataset.id();
        row.kind = kind;
        row.content = content;
        row.createdAt = createdAt;
        return row;
    }

    private <T extends TourOrPlace<T>> Uni<List<T>> select(
            Kind<T> kind, boolean drafts, String clauses, Object... parameters) {
        return rows.all(TourOrPlaceRow.class, clauses, parameters)
                .map(found -> found.stream()
                        .map(row -> JsonColumns.read(row.content, kind.type))
                        .filter(exhibit -> drafts || exhibit.published())
                        .toList());
    }

    private static Problem changedMeanwhile() {
        return Problem.conflict(Message.of("embed.somebodyChangedMeanwhile"));
    }
}
