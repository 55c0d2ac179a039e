package org.ridgeline.model.terrain;

import static org.ridgeline.model.raster.TileKey.SIDE;

import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;

/**
 * A terrain of any size that is put together from heights of several sources. Where one has spoken, later ones are not
 * heard. For one thread.
 */
public final class TerrainBuilder {
    /** Beyond these lie only no-data marks. */
    private static final double LOWEST = -500;

    private static final double HIGHEST = 9000;

    private final Lattice lattice;
    private final Window extent;
    private final SamplePages pages = new SamplePages();
    private boolean heard;

    /** Covers an area, with a node at (anchorX, anchorY). */
    public TerrainBuilder(Envelope area, double spacing, double anchorX, double anchorY) {
        lattice = Lattice.through(anchorX, anchorY, spacing);
        extent = lattice.around(area);
    }

    /** Adds to the mean at the nearest node. */
    public void add(double x, double y, double z) {
        if (Double.isFinite(x + y)) {
            take(lattice.column(x), lattice.row(y), z, false);
        }
    }

    /** Keeps the lowest at the nearest node. */
    public void lower(double x, double y, double z) {
        if (Double.isFinite(x + y)) {
            take(lattice.column(x), lattice.row(y), z, true);
        }
    }

    /** Gives the nodes the heights of another terrain, where that is known. */
    public void cover(Terrain terrain) {
        TiledTerrain known = terrain.tiled();
        known.coverage().forEach(box -> cover(box, (x, y) -> known.isKnown(x, y) ? known.heightAt(x, y) : Double.NaN));
    }

    /** Gives the nodes under a triangle its heights. */
    public void cover(double[] triangle) {
        cover(Bounds.of(triangle).envelope(), (x, y) -> heightIn(triangle, x, y));
    }

    /** Ends a source, and tells whether it gave any node a height. */
    public boolean settle() {
        boolean any = heard;
        heard = false;
        pages.settle();
        return any;
    }

    /** Carries the known heights some cells outward. Filled from a lone building, the ground would make a peak of it. */
    public void spread(int cells) {
        for (int round = 0; round < cells; round++) {
            settle();
            for (TileKey key : pages.keys()) {
                SamplePages.Page page = pages.get(key.column(), key.row());
                for (int at = 0; at < SIDE * SIDE; at++) {
                    for (int side = 0; side < 4 && page.counts[at] < 0; side++) {
                        take(
                                key.column() * SIDE + at % SIDE + (side < 2 ? 2 * side - 1 : 0),
                                key.row() * SIDE + at / SIDE + (side < 2 ? 0 : 2 * side - 5),
                                page.heights[at],
                                false);
                    }
                }
            }
        }
    }

    /** Fills the rest smoothly. Without any height, the ground is level at 0. */
    public Terrain build() {
        if (pages.keys().isEmpty()) {
            take(extent.left(), extent.bottom(), 0, false);
        }
        RasterEditor samples = TiledRaster.empty(lattice).edit();
        for (TileKey key : pages.keys()) {
            SamplePages.Page page = pages.get(key.column(), key.row());
            Raster tile = new Raster(lattice, key.window());
            for (int at = 0; at < SIDE * SIDE; at++) {
                tile.values[at] = page.counts[at] == 0 ? Float.NaN : page.heights[at];
            }
            samples.put(tile);
        }
        return TiledTerrain.filling(samples.finish(), extent);
    }

    /** The function is NaN where it knows no height. */
    private void cover(Envelope area, DoubleBinaryOperator height) {
        Window all = lattice.within(area).intersection(extent);
        for (TileKey key : TileKey.over(0, all)) {
            Window nodes = all.intersection(key.window());
            for (int row = nodes.bottom(); row < nodes.top(); row++) {
                for (int column = nodes.left(); column < nodes.right(); column++) {
                    take(column, row, height.applyAsDouble(lattice.centreX(column), lattice.centreY(row)), true);
                }
            }
        }
    }

    private void take(int column, int row, double z, boolean lowest) {
        if (!extent.contains(column, row) || !(z > LOWEST && z < HIGHEST)) {
            return;
        }
        SamplePages.Page page = pages.get(column >> TileKey.SHIFT, row >> TileKey.SHIFT);
        int at = TileKey.index(column, row);
        if (page.counts[at] >= 0) {
            heard = true;
            float before = page.heights[at];
            int count = ++page.counts[at];
            page.heights[at] = count == 1
                    ? (float) z
                    : lowest ? Math.min(before, (float) z) : before + (float) (z - before) / count;
        }
    }

    private static double heightIn(double[] t, double x, double y) {
        double area = (t[3] - t[0]) * (t[7] - t[1]) - (t[4] - t[1]) * (t[6] - t[0]);
        double u = ((x - t[0]) * (t[7] - t[1]) - (y - t[1]) * (t[6] - t[0])) / area;
        double v = ((t[3] - t[0]) * (y - t[1]) - (t[4] - t[1]) * (x - t[0])) / area;
        return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9
                ? t[2] + u * (t[5] - t[2]) + v * (t[8] - t[2])
                : Double.NaN;
    }
}
