package org.ridgeline.app.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.terrain.TileFolder;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.ground.GroundPictures;

/**
 * The terrain of each delivery, and the pictures that lie on it. Both are named by the revision that brought them, and a
 * revision has the latest terrain up to it. A terrain's file lists tiles, which all revisions of a dataset share.
 */
@Singleton
public final class TerrainStore {
    private static final int TERRAINS_KEPT = 8;

    private final DataFolder data;
    private final Cache<String, Terrain> loaded = Caffeine.newBuilder()
            .maximumSize(TERRAINS_KEPT)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .build();
    private final Lineage lineage;

    TerrainStore(Settings settings, Lineage lineage) {
        this.lineage = lineage;
        data = settings.data();
    }

    public Terrain of(Dataset dataset) {
        // Edits and previews share their terrain. The time tells it from that of a deleted dataset of the same id.
        Path file = latest(dataset);
        return loaded.get(
                file + " " + file.toFile().lastModified(), key -> tiles(dataset).read(file));
    }

    private Path latest(Dataset dataset) {
        return lineage.files(dataset, revision -> file(dataset, revision))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        file(dataset, 1) + " is missing. Is --data the folder that goes with this database?"));
    }

    /** Call this before the revision is committed. */
    public void write(Dataset dataset, int revision, Terrain terrain) throws IOException {
        DiskFiles.deleteTree(pictureFolder(dataset, revision));

        DiskFiles.write(file(dataset, revision), partial -> tiles(dataset).write(terrain, partial));
        // An attempt that failed may have left tiles.
        tiles(dataset)
                .keepOnly(DiskFiles.list(data.dataset(dataset.id())).stream()
                        .filter(file -> file.getFileName().toString().matches("terrain-\\d+\\.bin"))
                        .toList());
    }

    /** Removes what an unfinished attempt at this revision has left. */
    void clear(Dataset dataset, int revision) {
        DiskFiles.deleteTree(pictureFolder(dataset, revision));
        DiskFiles.deleteTree(file(dataset, revision));
    }

    /** Those of all deliveries so far; none until the first import has ended. */
    public GroundPictures pictures(Dataset dataset) {
        return new GroundPictures(
                dataset.isImported()
                        ? lineage.files(dataset, revision -> pictureFolder(dataset, revision))
                                .toList()
                        : List.of(),
                folder -> Anchor.of(folder).map(Anchor::drift).orElse(new double[2]));
    }

    /** Where a revision's new pictures go. Storing its terrain empties it, so that comes first. */
    public Path pictureFolder(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve("ground-" + revision);
    }

    private TileFolder tiles(Dataset dataset) {
        return new TileFolder(data.dataset(dataset.id()).resolve("terrain"));
    }

    private Path file(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve("terrain-" + revision + ".bin");
    }
}
