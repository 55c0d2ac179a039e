package org.ridgeline.app.tours;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ridgeline.app.store.Unis.await;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Rows;

/** Gives the demo town its tour and its places, once: what staff delete stays deleted. */
@Singleton
public final class DemoTour {
    /** The kind of a row that only says that this has been done. */
    private static final String MARK = "demo";

    private record Content(Tour tour, List<Place> places) {}

    private final DatasetStore datasets;
    private final Rows rows;

    DemoTour(DatasetStore datasets, Rows rows) {
        this.datasets = datasets;
        this.rows = rows;
    }

    public void provide() {
        await(datasets.all()).stream()
                .filter(Dataset::generated)
                .filter(demo -> await(
                                rows.all(TourOrPlaceRow.class, "where datasetId = ?1 and kind = ?2", demo.id(), MARK))
                        .isEmpty())
                .forEach(this::furnish);
    }

    private void furnish(Dataset demo) {
        Content content = read();
        Instant now = Instant.now();
        List<TourOrPlaceRow> all = new ArrayList<>(List.of(ToursAndPlaces.rowOf(MARK, demo, Ids.next(), "{}", now)));
        Tour tour = content.tour.checked(Ids.next(), 1);
        all.add(ToursAndPlaces.rowOf(ToursAndPlaces.TOUR.name(), demo, tour.id(), JsonColumns.write(tour), now));
        for (Place given : content.places) {
            Place place = given.checked(Ids.next(), 1);
            all.add(ToursAndPlaces.rowOf(
                    ToursAndPlaces.PLACE.name(),
                    demo,
                    place.id(),
                    JsonColumns.write(place),
                    now.plusMillis(all.size())));
        }
        await(rows.insert(all.toArray()));
    }

    private static Content read() {
        try (InputStream json = Objects.requireNonNull(DemoTour.class.getResourceAsStream("/demo/tour.json"))) {
            return JsonColumns.read(new String(json.readAllBytes(), UTF_8), new TypeReference<>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
