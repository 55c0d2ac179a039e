package org.ridgeline.app.addresses;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.AddressStore;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.addresses.AddressFile;
import org.ridgeline.pipeline.addresses.AddressIndex;
import org.ridgeline.pipeline.addresses.Gazetteer;

/** Each dataset's index of addresses, streets and places, and its file of addresses. */
@Singleton
public final class Addresses {
    private static final int INDEXES_KEPT = 4;

    private final CityStore cities;
    private final AddressStore uploaded;
    private final Settings settings;
    private final Cache<Key, Gazetteer> indexes =
            Caffeine.newBuilder().maximumSize(INDEXES_KEPT).softValues().build();

    /** A long list takes much memory while it is read. */
    private final Bulkhead reading = new Bulkhead(Message.of("participate.readingAddresses"), 1, 4);

    private record Key(String dataset, String content, String file) {}

    Addresses(CityStore cities, AddressStore uploaded, Settings settings) {
        this.cities = cities;
        this.uploaded = uploaded;
        this.settings = settings;
    }

    public AddressIndex of(Dataset dataset) {
        return gazetteer(dataset).addresses();
    }

    public Gazetteer gazetteer(Dataset dataset) {
        Key wanted = keyOf(dataset);
        indexes.asMap().keySet().removeIf(key -> key.dataset.equals(wanted.dataset) && !key.file.equals(wanted.file));
        return indexes.get(wanted, key -> {
            CityModel city = cities.of(dataset, BuildingStore.Attributes.PUBLIC);
            return new Gazetteer(
                    city.addresses(), city.cover(), dataset.model().bounds().envelope());
        });
    }

    /** Hands the index on after an edit, which changes a shape and no name, so that the city is not read again. */
    public void advance(Dataset before, Dataset after) {
        Gazetteer known = indexes.getIfPresent(keyOf(before));
        if (known != null
                && before.publicAttributes().equals(after.publicAttributes())
                && before.presentation().equals(after.presentation())) {
            indexes.put(keyOf(after), known);
        }
    }

    private Key keyOf(Dataset dataset) {
        return new Key(dataset.id(), dataset.contentKey(), uploaded.version(dataset));
    }

    boolean hasFile(Dataset dataset) {
        return Files.exists(uploaded.file(dataset));
    }

    /** How many rows of a file are left out, and the first of those that cannot be read. */
    record LeftOut(int count, List<Message> notes) {}

    /** Replaces the former file, unless this one is refused. */
    LeftOut upload(Dataset dataset, String name, @Nullable String crs, @Nullable Long length, InputStream content)
            throws IOException {
        CoordinateSystem given = crs == null || crs.isBlank() ? null : CoordinateSystem.parse(crs, "crs");
        Path upload = settings.data().temporary(dataset.id());
        try {
            Uploads.save(upload, name, length, content, settings.maxUploadBytes());
            AddressFile.Read read = reading.run(() -> AddressFile.read(
                    upload,
                    given,
                    DatasetSystems.of(dataset),
                    dataset.model().bounds().envelope()));
            uploaded.write(dataset, read.addresses());
            return new LeftOut(
                    read.leftOut() + (int) read.faults().count(), read.faults().notes(upload, name));
        } catch (InputException problem) {
            throw new Problem(422, problem.renaming(upload, name).message());
        } finally {
            Files.deleteIfExists(upload);
        }
    }

    void delete(Dataset dataset) throws IOException {
        Files.deleteIfExists(uploaded.file(dataset));
    }
}
