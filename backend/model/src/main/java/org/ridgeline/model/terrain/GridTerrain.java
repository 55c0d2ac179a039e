package org.ridgeline.model.terrain;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.HoleFiller;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;

/** A terrain in memory. Its nodes are the centres of a raster's cells. */
public final class GridTerrain implements Terrain {
    private final Raster raster;
    private final Bounds bounds;

    /** Takes over {@code heights}, which run row by row from the south-west node at (minX, minY) and are finite. */
    public GridTerrain(double minX, double minY, double cellSize, int columns, int rows, float[] heights) {
        this(placed(minX, minY, cellSize, columns, rows, heights), minX, minY);
    }

    /** Takes over a raster without holes. */
    public GridTerrain(Raster raster) {
        this(raster, raster.centreX(0), raster.centreY(0));
    }

    private GridTerrain(Raster raster, double minX, double minY) {
        if (raster.columns < 2 || raster.rows < 2 || !(raster.cellSize > 0)) {
            throw new IllegalArgumentException("A terrain needs a full grid of at least 2 by 2 nodes");
        }
        float low = raster.values[0];
        float high = low;
        for (float height : raster.values) {
            if (!Float.isFinite(height)) {
                throw new IllegalArgumentException("A terrain has no holes");
            }
            low = height < low ? height : low;
            high = height > high ? height : high;
        }
        this.raster = raster;
        bounds = new Bounds(
                minX,
                minY,
                low,
                minX + (raster.columns - 1) * raster.cellSize,
                minY + (raster.rows - 1) * raster.cellSize,
                high);
    }

    /** Takes over a raster with at least one height, and fills its holes. */
    public static GridTerrain filling(Raster samples) {
        HoleFiller.fill(samples.values, samples.columns, samples.rows);
        return new GridTerrain(samples);
    }

    @Override
    public double heightAt(double x, double y) {
        int columns = raster.columns;
        float[] heights = raster.values;
        double u = Math.max(0, Math.min(columns - 1, (x - bounds.minX()) / raster.cellSize));
        double v = Math.max(0, Math.min(raster.rows - 1, (y - bounds.minY()) / raster.cellSize));
        int column = Math.min(columns - 2, (int) u);
        int row = Math.min(raster.rows - 2, (int) v);
        int at = row * columns + column;
        return between(
                heights[at], heights[at + 1], heights[at + columns], heights[at + columns + 1], u - column, v - row);
    }

    /** The bilinear surface of a cell, at shares of its width to the east and to the north. */
    static double between(float southWest, float southEast, float northWest, float northEast, double u, double v) {
        double south = southWest + (southEast - southWest) * u;
        double north = northWest + (northEast - northWest) * u;
        return south + (north - south) * v;
    }

    public float node(int column, int row) {
        return raster.values[row * raster.columns + column];
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double cellSize() {
        return raster.cellSize;
    }

    public int columns() {
        return raster.columns;
    }

    public int rows() {
        return raster.rows;
    }

    /** Its heights, which must not be changed. */
    public Raster raster() {
        return raster;
    }

    @Override
    public Terrain overview(double cellSize) {
        return this;
    }

    @Override
    public GridTerrain window(Envelope area, double cellSize) {
        Window nodes = nodesAround(area, raster.lattice, raster.window());
        return nodes.equals(raster.window()) ? this : new GridTerrain(raster.read(nodes));
    }

    @Override
    public TiledTerrain tiled() {
        RasterEditor tiles = TiledRaster.empty(raster.lattice).edit();
        tiles.put(raster);
        return new TiledTerrain(tiles.finish(), raster.window());
    }

    /** The nodes of an extent that surround an area, or else lie nearest to it: at least 2 by 2. */
    static Window nodesAround(Envelope area, Lattice lattice, Window extent) {
        Window wanted = lattice.around(area);
        int left = Math.max(extent.left(), Math.min(extent.right() - 2, wanted.left()));
        int bottom = Math.max(extent.bottom(), Math.min(extent.top() - 2, wanted.bottom()));
        return new Window(
                left,
                bottom,
                Math.max(2, Math.min(extent.right(), wanted.right()) - left),
                Math.max(2, Math.min(extent.top(), wanted.top()) - bottom));
    }

    private static Raster placed(double minX, double minY, double cellSize, int columns, int rows, float[] heights) {
        Lattice lattice = Lattice.through(minX, minY, cellSize);
        return new Raster(lattice, new Window(lattice.column(minX), lattice.row(minY), columns, rows), heights);
    }
}
