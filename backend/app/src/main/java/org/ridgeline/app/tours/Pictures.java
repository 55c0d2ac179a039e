package org.ridgeline.app.tours;

import static org.ridgeline.app.store.Unis.found;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.site.Picture;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Keeps the places' pictures. One is public only while a published place shows it. */
@Singleton
@CheckReturnValue
final class Pictures {
    /** How long a picture waits for its place to be saved. */
    private static final Duration GRACE = Duration.ofDays(1);

    private final Rows rows;
    private final ToursAndPlaces toursAndPlaces;

    Pictures(Rows rows, ToursAndPlaces toursAndPlaces) {
        this.rows = rows;
        this.toursAndPlaces = toursAndPlaces;
    }

    /** Returns its id. */
    Uni<String> add(Dataset dataset, Picture picture) {
        PictureRow row = new PictureRow();
        row.id = Ids.next();
        row.datasetId = dataset.id();
        row.content = picture.bytes();
        row.createdAt = Instant.now();
        return rows.insert(row).replaceWith(row.id);
    }

    Uni<Picture> get(Dataset dataset, String id) {
        return found(
                        rows.first(PictureRow.class, "where datasetId = ?1 and id = ?2", dataset.id(), id),
                        () -> missing(id))
                .map(row -> new Picture(row.content));
    }

    Uni<Boolean> isPublic(Dataset dataset, String id) {
        return toursAndPlaces
                .all(ToursAndPlaces.PLACE, dataset, false)
                .map(places -> dataset.published()
                        && places.stream()
                                .flatMap(place -> place.pictures().stream())
                                .anyMatch(photo -> photo.id().equals(id)));
    }

    /** Deletes those that no place shows. */
    Uni<Void> sweep(Dataset dataset) {
        return rows.change(
                        "delete PictureRow p where p.datasetId = ?1 and p.createdAt < ?2 and not exists"
                                + " (select 1 from TourOrPlaceRow e where e.datasetId = ?1 and locate(p.id, e.content) > 0)",
                        dataset.id(),
                        Instant.now().minus(GRACE))
                .replaceWithVoid();
    }

    static Problem missing(String id) {
        return Problem.notFound(Message.of("embed.noPicture", id));
    }
}
