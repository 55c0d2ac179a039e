package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.files.DiskFiles;

/** The addresses that were uploaded to a dataset, as a file in its folder. All revisions have the same. */
@Singleton
public final class AddressStore {
    private final DataFolder data;

    AddressStore(Settings settings) {
        data = settings.data();
    }

    CityLayer<Address> of(Dataset dataset) {
        return (area, sink) -> {
            try (DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Files.newInputStream(file(dataset))))) {
                for (int left = in.readInt(); left > 0; left--) {
                    Address address = new Address(
                            in.readUTF(),
                            in.readUTF(),
                            in.readUTF(),
                            in.readBoolean(),
                            in.readDouble(),
                            in.readDouble(),
                            null);
                    if (area == null || area.contains(address.x(), address.y())) {
                        sink.accept(address);
                    }
                }
            } catch (NoSuchFileException none) {
                // Nothing was uploaded.
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Replaces the former ones. */
    public void write(Dataset dataset, List<Address> addresses) throws IOException {
        DiskFiles.write(file(dataset), partial -> {
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                out.writeInt(addresses.size());
                for (Address address : addresses) {
                    out.writeUTF(address.street());
                    out.writeUTF(address.number());
                    out.writeUTF(address.town());
                    out.writeBoolean(address.numberFirst());
                    out.writeDouble(address.x());
                    out.writeDouble(address.y());
                }
            }
        });
    }

    /** Short and safe in a URL. It changes with the file, which another server may have replaced, and is "" without one. */
    public String version(Dataset dataset) {
        try {
            BasicFileAttributes file = Files.readAttributes(file(dataset), BasicFileAttributes.class);
            return Digests.of(List.of(file.lastModifiedTime() + " " + file.size() + " " + file.fileKey()))
                    .substring(0, 8);
        } catch (IOException none) {
            return "";
        }
    }

    public Path file(Dataset dataset) {
        return data.dataset(dataset.id()).resolve("addresses-1.bin");
    }
}
