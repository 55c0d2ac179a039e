package org.ridgeline.formats.terrain;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.terrain.Terrain;

/** A folder with a file for each tile. The terrain files that list them share the tiles that they have in common. */
public record TileFolder(Path folder) implements TileBytes, TileBytes.Sink {
    /** Its tiles are read when they are needed. */
    public Terrain read(Path terrainFile) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(terrainFile))) {
            return TerrainFile.read(in, terrainFile, this);
        } catch (IOException e) {
            throw Sources.unreadable(terrainFile, e);
        }
    }

    /** Writes the file whole or not at all, once its tiles are on the disk. */
    public void write(Terrain terrain, Path terrainFile) {
        WholeFile.write(terrainFile, out -> TerrainFile.write(terrain, this, out));
    }

    /** Deletes the tiles that none of these files lists; none at all if one of the files is damaged. */
    public void keepOnly(List<Path> terrainFiles) throws IOException {
        Set<String> listed;
        try {
            listed = terrainFiles.stream()
                    .flatMap(file -> TerrainFile.digests(read(file)))
                    .collect(Collectors.toSet());
        } catch (InputException unknown) {
            return;
        }
        try (Stream<Path> tiles = Files.list(Files.createDirectories(folder))) {
            for (Path tile : tiles.toList()) {
                if (!listed.contains(tile.getFileName().toString())) {
                    Files.delete(tile);
                }
            }
        }
    }

    @Override
    public byte[] get(String digest) throws IOException {
        return Files.readAllBytes(folder.resolve(digest));
    }

    @Override
    public boolean has(String digest) {
        return Files.exists(folder.resolve(digest));
    }

    @Override
    public void put(String digest, byte[] bytes) {
        WholeFile.write(folder.resolve(digest), out -> out.write(bytes));
    }
}
