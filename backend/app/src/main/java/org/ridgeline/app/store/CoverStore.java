package org.ridgeline.app.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.files.DiskFiles;

/**
 * The ground cover of each delivery, in a folder that is named by its revision. Beside the cover lie its sources, so that a
 * later map or sheet can be joined with them. A revision has the latest cover up to it.
 */
@Singleton
public final class CoverStore {
    private static final int COVERS_KEPT = 8;
    private static final String COVER = "cover" + LayersFile.EXTENSION;
    private static final String SOURCES = "sources" + LayersFile.EXTENSION;

    private final DataFolder data;
    private final Lineage lineage;
    private final Cache<String, GroundCover> loaded =
            Caffeine.newBuilder().maximumSize(COVERS_KEPT).build();

    CoverStore(Settings settings, Lineage lineage) {
        this.lineage = lineage;
        data = settings.data();
    }

    /** Empty until the first import has ended. */
    public GroundCover of(Dataset dataset) {
        // The time tells it from that of a deleted dataset of the same id.
        return latest(dataset, COVER)
                .map(file -> loaded.get(
                        file + " " + file.toFile().lastModified(),
                        key -> LayersFile.open(file).cover()))
                .orElse(GroundCover.NONE);
    }

    /** What the dataset's cover was made from. */
    public GroundCover sources(Dataset dataset) {
        return latest(dataset, SOURCES)
                .map(file -> LayersFile.open(file).cover())
                .orElse(GroundCover.NONE);
    }

    /** Where a revision's go. Write both before it is committed. */
    public Path sourcesFile(Dataset dataset, int revision) {
        return folder(dataset, revision).resolve(SOURCES);
    }

    public Path coverFile(Dataset dataset, int revision) {
        return folder(dataset, revision).resolve(COVER);
    }

    /** Removes what an unfinished attempt at this revision has left. */
    void clear(Dataset dataset, int revision) {
        DiskFiles.deleteTree(folder(dataset, revision));
    }

    private Optional<Path> latest(Dataset dataset, String name) {
        return dataset.isImported()
                ? lineage.files(dataset, revision -> folder(dataset, revision).resolve(name))
                        .findFirst()
                : Optional.empty();
    }

    private Path folder(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve("cover-" + revision);
    }
}
