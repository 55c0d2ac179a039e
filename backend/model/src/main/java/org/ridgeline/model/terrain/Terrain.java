package org.ridgeline.model.terrain;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/** The bare ground as heights at the nodes of a square grid, in metres. Immutable. */
public final class Terrain {
    /** The most nodes that a terrain has; a larger area gets larger cells. */
    public static final int MAX_NODES = 1 << 24;

    private final double cellSize;
    private final int columns;
    private final int rows;
    private final float[] heights;
    private final Bounds bounds;

    /** Takes over {@code heights}, which run row by row from the south-west node at (minX, minY) and are finite. */
    public Terrain(double minX, double minY, double cellSize, int columns, int rows, float[] heights) {
        if (columns < 2 || rows < 2 || heights.length != (long) columns * rows || !(cellSize > 0)) {
            throw new IllegalArgumentException("A terrain needs a full grid of at least 2 by 2 nodes");
        }
        float low = heights[0];
        float high = heights[0];
        for (float height : heights) {
            if (!Float.isFinite(height)) {
                throw new IllegalArgumentException("A terrain has no holes");
            }
            low = height < low ? height : low;
            high = height > high ? height : high;
        }
        this.cellSize = cellSize;
        this.columns = columns;
        this.rows = rows;
        this.heights = heights;
        bounds = new Bounds(minX, minY, low, minX + (columns - 1) * cellSize, minY + (rows - 1) * cellSize, high);
    }

    /** Level ground that covers an area. */
    public static Terrain level(Envelope area, double height) {
        float z = (float) height;
        return new Terrain(
                area.getMinX(), area.getMinY(), Math.max(1, area.maxExtent()), 2, 2, new float[] {z, z, z, z});
    }

    /** The height between the four nodes around a place. Beyond the grid, it is that of the nearest edge. */
    public double heightAt(double x, double y) {
        double u = Math.max(0, Math.min(columns - 1, (x - bounds.minX()) / cellSize));
        double v = Math.max(0, Math.min(rows - 1, (y - bounds.minY()) / cellSize));
        int column = Math.min(columns - 2, (int) u);
        int row = Math.min(rows - 2, (int) v);
        int at = row * columns + column;
        double south = heights[at] + (heights[at + 1] - heights[at]) * (u - column);
        double north = heights[at + columns] + (heights[at + columns + 1] - heights[at + columns]) * (u - column);
        return south + (north - south) * (v - row);
    }

    public float node(int column, int row) {
        return heights[row * columns + column];
    }

    /** From the first node to the last, and from the lowest to the highest. */
    public Bounds bounds() {
        return bounds;
    }

    public double cellSize() {
        return cellSize;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }
}
