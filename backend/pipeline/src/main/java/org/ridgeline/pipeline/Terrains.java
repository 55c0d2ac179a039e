package org.ridgeline.pipeline;

import java.nio.file.Path;
import org.ridgeline.formats.terrain.TerrainFile;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.terrain.Terrain;

/** Keeps a terrain in a file. */
public final class Terrains {
    private Terrains() {}

    /** Writes the file whole or not at all. */
    public static void write(Terrain terrain, Path file) {
        WholeFile.write(file, out -> TerrainFile.write(terrain, out));
    }

    public static Terrain read(Path file) {
        return TerrainFile.read(file);
    }
}
