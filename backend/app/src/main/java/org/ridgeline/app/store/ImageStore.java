package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.files.DiskFiles;

/** The pictures of each dataset's textures, as files in its folder. A picture's name holds a digest of its content. */
@Singleton
public final class ImageStore {
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{16}/[^/]+");
    private static final int DIGEST_LENGTH = 16;

    private final DataFolder data;

    ImageStore(Settings settings) {
        data = settings.data();
    }

    public Images of(Dataset dataset) {
        return name -> Optional.of(name)
                .filter(NAME.asMatchPredicate())
                .map(known -> file(dataset, known))
                .filter(Files::exists);
    }

    /** Copies in those of a building's pictures that are not here yet. */
    public void keep(Dataset dataset, Building building, Images source) {
        namesIn(building).forEach(name -> source.find(name).ifPresent(picture -> copy(picture, file(dataset, name))));
    }

    static Set<String> namesIn(Building building) {
        return building.shapes()
                .flatMap(shape -> shape.surfaces().stream())
                .flatMap(surface -> Stream.ofNullable(surface.texture()))
                .map(Texture::image)
                .collect(Collectors.toSet());
    }

    /** Deletes pictures, but for those that are also among the {@code kept} ones, under any name. */
    void delete(Dataset dataset, Set<String> names, Set<String> kept) {
        Images stored = of(dataset);
        Set<Path> needed =
                kept.stream().flatMap(name -> stored.find(name).stream()).collect(Collectors.toSet());
        names.stream()
                .flatMap(name -> stored.find(name).stream())
                .filter(file -> !needed.contains(file))
                .forEach(DiskFiles::deleteTree);
    }

    private static void copy(Path picture, Path target) {
        try {
            if (!Files.exists(target)) {
                DiskFiles.write(target, partial -> Files.copy(picture, partial, StandardCopyOption.REPLACE_EXISTING));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path file(Dataset dataset, String name) {
        return data.dataset(dataset.id()).resolve("images").resolve(name.substring(0, DIGEST_LENGTH));
    }
}
