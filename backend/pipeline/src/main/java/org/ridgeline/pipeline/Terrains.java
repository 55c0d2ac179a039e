package org.ridgeline.pipeline;

import java.nio.file.Path;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.TerrainFile;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.terrain.Terrain;

/** Keeps a terrain in a file, and joins two. */
public final class Terrains {
    private Terrains() {}

    /** Writes the file whole or not at all. */
    public static void write(Terrain terrain, Path file) {
        WholeFile.write(file, out -> TerrainFile.write(terrain, out));
    }

    /** A terrain over both, which follows {@code added} in {@code core} and wherever {@code earlier} does not reach. */
    public static Terrain join(Terrain earlier, Terrain added, Envelope core) {
        Envelope area = earlier.bounds().envelope();
        area.expandToInclude(added.bounds().envelope());
        Terrain finer = added.cellSize() < earlier.cellSize() ? added : earlier;
        TerrainBuilder joined = new TerrainBuilder(
                area, finer.cellSize(), finer.bounds().minX(), finer.bounds().minY());
        joined.cover(core.intersection(added.bounds().envelope()), added::heightAt);
        joined.settle();
        joined.cover(earlier.bounds().envelope(), earlier::heightAt);
        joined.settle();
        joined.cover(added.bounds().envelope(), added::heightAt);
        return joined.build();
    }

    public static Terrain read(Path file) {
        return TerrainFile.read(file);
    }
}
