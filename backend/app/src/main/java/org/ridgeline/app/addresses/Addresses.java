package org.ridgeline.app.addresses;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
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
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.addresses.AddressFile;
import org.ridgeline.pipeline.addresses.AddressIndex;
import org.ridgeline.pipeline.addresses.AddressTable;

/** A dataset's addresses: those of an uploaded file, and those in its buildings' public attributes. */
@Singleton
public final class Addresses {
    private static final int INDEXES_KEPT = 4;

    private final CityStore cities;
    private final AddressStore uploaded;
    private final Settings settings;
    private final Cache<Key, AddressIndex> indexes =
            Caffeine.newBuilder().maximumSize(INDEXES_KEPT).softValues().build();

    /** A long list takes much memory while it is read. */
    private final Bulkhead reading = new Bulkhead(Message.of("participate.readingAddresses"), 1, 4);

    private record Key(String dataset, String state) {}

    Addresses(CityStore cities, AddressStore uploaded, Settings settings) {
        this.cities = cities;
        this.uploaded = uploaded;
        this.settings = settings;
    }

    public AddressIndex of(Dataset dataset) {
        Key wanted = new Key(dataset.id(), stateOf(dataset));
        indexes.asMap().keySet().removeIf(key -> key.dataset.equals(wanted.dataset) && !key.equals(wanted));
        return indexes.get(wanted, key -> {
            AddressTable all = new AddressTable();
            cities.of(dataset, BuildingStore.Attributes.PUBLIC).addresses().forEach(null, all::add);
            return new AddressIndex(all);
        });
    }

    /** It names the file's state too, which another server may have replaced. */
    private String stateOf(Dataset dataset) {
        try {
            BasicFileAttributes file = Files.readAttributes(uploaded.file(dataset), BasicFileAttributes.class);
            return dataset.contentKey() + " " + file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException none) {
            return dataset.contentKey();
        }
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
