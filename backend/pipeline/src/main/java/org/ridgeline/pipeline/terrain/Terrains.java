package org.ridgeline.pipeline.terrain;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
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
        return join(earlier, added, core, added::heightAt);
    }

    /**
     * A terrain over both, which follows {@code added} around the buildings that came with it, or everywhere if none did.
     *
     * @param delivered the boxes of those buildings
     * @param kept the boxes of the buildings that stand on {@code earlier}
     */
    public static Terrain join(Terrain earlier, Terrain added, List<Envelope> delivered, List<Envelope> kept) {
        if (delivered.isEmpty()) {
            return join(earlier, added, added.bounds().envelope());
        }
        SheetArea sheets = new SheetArea(delivered, kept);
        return join(
                earlier, added, sheets.envelope(), (x, y) -> sheets.contains(x, y) ? added.heightAt(x, y) : Double.NaN);
    }

    private static Terrain join(Terrain earlier, Terrain added, Envelope core, DoubleBinaryOperator inCore) {
        Envelope area = earlier.bounds().envelope();
        area.expandToInclude(added.bounds().envelope());
        Terrain finer = added.cellSize() < earlier.cellSize() ? added : earlier;
        TerrainBuilder joined = new TerrainBuilder(
                area, finer.cellSize(), finer.bounds().minX(), finer.bounds().minY(), Terrain.MAX_NODES);
        joined.cover(core.intersection(added.bounds().envelope()), inCore);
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
