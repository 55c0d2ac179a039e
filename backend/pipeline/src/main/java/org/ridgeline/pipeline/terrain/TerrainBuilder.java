package org.ridgeline.pipeline.terrain;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.survey.terrain.HoleFiller;

/** A terrain that is put together from heights of several sources. Where one has spoken, later ones are not heard. */
public final class TerrainBuilder {
    private static final int MOST_NODES = Terrain.MAX_NODES / 4;

    /** Beyond these lie only no-data marks. */
    private static final double LOWEST = -500;

    private static final double HIGHEST = 9000;

    private final double minX;
    private final double minY;
    private final double cellSize;
    private final int columns;
    private final int rows;
    private final float[] heights;

    /** How many heights of the current source a node has had; negative once it is settled. */
    private final int[] counts;

    /** Covers an area, with a node at (anchorX, anchorY) and cells that are a power of two times {@code spacing}. */
    public TerrainBuilder(Envelope area, double spacing, double anchorX, double anchorY) {
        this(area, spacing, anchorX, anchorY, MOST_NODES);
    }

    public TerrainBuilder(Envelope area, double spacing, double anchorX, double anchorY, int mostNodes) {
        double size = spacing;
        while ((area.getWidth() / size + 3) * (area.getHeight() / size + 3) > mostNodes) {
            size *= 2;
        }
        cellSize = size;
        minX = anchorX + size * Math.floor((area.getMinX() - anchorX) / size);
        minY = anchorY + size * Math.floor((area.getMinY() - anchorY) / size);
        columns = Math.max(2, (int) Math.ceil((area.getMaxX() - minX) / size) + 1);
        rows = Math.max(2, (int) Math.ceil((area.getMaxY() - minY) / size) + 1);
        heights = new float[columns * rows];
        counts = new int[heights.length];
    }

    /** Adds to the mean at the nearest node. */
    void add(double x, double y, double z) {
        int at = open(x, y, z);
        if (at >= 0) {
            heights[at] += (float) (z - heights[at]) / ++counts[at];
        }
    }

    /** Keeps the lowest at the nearest node. */
    void lower(double x, double y, double z) {
        int at = open(x, y, z);
        if (at >= 0) {
            heights[at] = counts[at]++ == 0 ? (float) z : Math.min(heights[at], (float) z);
        }
    }

    /** Gives the nodes in an area the heights of a function, which is NaN where it knows none. */
    public void cover(Envelope area, DoubleBinaryOperator height) {
        int lastRow = (int) Math.min(rows - 1, Math.floor((area.getMaxY() - minY) / cellSize));
        int lastColumn = (int) Math.min(columns - 1, Math.floor((area.getMaxX() - minX) / cellSize));
        for (int row = (int) Math.max(0, Math.ceil((area.getMinY() - minY) / cellSize)); row <= lastRow; row++) {
            for (int column = (int) Math.max(0, Math.ceil((area.getMinX() - minX) / cellSize));
                    column <= lastColumn;
                    column++) {
                double x = minX + column * cellSize;
                double y = minY + row * cellSize;
                lower(x, y, height.applyAsDouble(x, y));
            }
        }
    }

    /** Gives the nodes under a triangle its heights. */
    public void cover(double[] triangle) {
        cover(Bounds.of(triangle).envelope(), (x, y) -> heightIn(triangle, x, y));
    }

    /** Ends a source, and tells whether it gave any node a height. */
    public boolean settle() {
        boolean any = false;
        for (int i = 0; i < counts.length; i++) {
            any |= counts[i] > 0;
            counts[i] = counts[i] == 0 ? 0 : -1;
        }
        return any;
    }

    /** Carries the known heights some cells outward. Filled from a lone building, the ground would make a peak of it. */
    void spread(int cells) {
        for (int round = 0; round < cells; round++) {
            settle();
            for (int at = 0; at < counts.length; at++) {
                for (int side = 0; side < 4 && counts[at] < 0; side++) {
                    int column = at % columns + (side < 2 ? 2 * side - 1 : 0);
                    int row = at / columns + (side < 2 ? 0 : 2 * side - 5);
                    add(minX + column * cellSize, minY + row * cellSize, heights[at]);
                }
            }
        }
    }

    /** Fills the rest smoothly. Without any height, the ground is level at 0. */
    public Terrain build() {
        if (Arrays.stream(counts).anyMatch(count -> count != 0)) {
            for (int i = 0; i < heights.length; i++) {
                heights[i] = counts[i] == 0 ? Float.NaN : heights[i];
            }
            HoleFiller.fill(heights, columns, rows);
        }
        return new Terrain(minX, minY, cellSize, columns, rows, heights);
    }

    private static double heightIn(double[] t, double x, double y) {
        double area = (t[3] - t[0]) * (t[7] - t[1]) - (t[4] - t[1]) * (t[6] - t[0]);
        double u = ((x - t[0]) * (t[7] - t[1]) - (y - t[1]) * (t[6] - t[0])) / area;
        double v = ((t[3] - t[0]) * (y - t[1]) - (t[4] - t[1]) * (x - t[0])) / area;
        return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9
                ? t[2] + u * (t[5] - t[2]) + v * (t[8] - t[2])
                : Double.NaN;
    }

    private int open(double x, double y, double z) {
        long column = Math.round((x - minX) / cellSize);
        long row = Math.round((y - minY) / cellSize);
        boolean inside = column >= 0
                && column < columns
                && row >= 0
                && row < rows
                && z > LOWEST
                && z < HIGHEST
                && Double.isFinite(x + y);
        return inside && counts[(int) (row * columns + column)] >= 0 ? (int) (row * columns + column) : -1;
    }
}
