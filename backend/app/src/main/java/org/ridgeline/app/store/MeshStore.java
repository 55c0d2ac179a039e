package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.pipeline.mesh.SurfaceMesh;

/** The tiles of each revision that was made from a surface raster, as a folder in its dataset's. */
@Singleton
public final class MeshStore {
    /** What a tile's file is called. */
    public static final Pattern TILE = Pattern.compile("\\d{1,2}_\\d{1,8}_\\d{1,8}\\.glb");

    private static final String TILESET = "tileset.json";

    private final DataFolder data;
    private final Lineage lineage;

    MeshStore(Settings settings, Lineage lineage) {
        this.lineage = lineage;
        data = settings.data();
    }

    public boolean has(Dataset dataset) {
        return dataset.isImported() && Files.exists(current(dataset).resolve(TILESET));
    }

    /** With addresses from the dataset's own, each of which carries the version. */
    public Optional<byte[]> tileset(Dataset dataset, String version) {
        return read(dataset, TILESET)
                .map(json -> new String(json, StandardCharsets.UTF_8))
                .map(json -> Anchor.of(current(dataset))
                        .map(made -> StoredPlaces.movedTileset(json, made))
                        .orElse(json))
                .map(json -> json.replace(".glb\"", ".glb?v=" + version + "\"").getBytes(StandardCharsets.UTF_8));
    }

    public Optional<byte[]> tile(Dataset dataset, String name) {
        return TILE.matcher(name).matches() ? read(dataset, name) : Optional.empty();
    }

    /** Removes what an unfinished attempt at this revision has left. */
    void clear(Dataset dataset, int revision) {
        DiskFiles.deleteTree(folder(dataset, revision));
    }

    /** Call this before the revision is committed. */
    public void write(Dataset dataset, int revision, SurfaceMesh mesh) {
        try {
            Path folder = Files.createDirectories(folder(dataset, revision));
            byte[] tileset = mesh.writeTiles(folder, name -> "mesh/" + name);
            DiskFiles.write(folder.resolve(TILESET), partial -> Files.write(partial, tileset));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<byte[]> read(Dataset dataset, String name) {
        try {
            return has(dataset) && Files.exists(current(dataset).resolve(name))
                    ? Optional.of(Files.readAllBytes(current(dataset).resolve(name)))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path current(Dataset dataset) {
        return folder(dataset, lineage.original(dataset, dataset.model().number()));
    }

    private Path folder(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve("mesh-" + revision);
    }
}
