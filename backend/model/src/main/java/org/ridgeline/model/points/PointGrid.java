package org.ridgeline.model.points;

import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/** Finds a cloud's points by place, through square cells in plan. Safe for concurrent reading. */
public final class PointGrid {
    private final PointCloud points;
    private final double minX;
    private final double minY;
    private final double cellSize;
    private final int columns;
    private final int rows;
    /** Cell c holds order[start[c]] up to order[start[c + 1]]; cells run row by row. */
    private final int[] start;

    private final int[] order;

    /** The cells are made larger than asked where there would be far more cells than points. */
    public PointGrid(PointCloud points, double wantedCellSize) {
        this.points = points;
        Bounds bounds = points.size() == 0 ? new Bounds(0, 0, 0, 0, 0, 0) : points.bounds();
        minX = bounds.minX();
        minY = bounds.minY();
        double width = bounds.maxX() - minX;
        double depth = bounds.maxY() - minY;
        double size = wantedCellSize;
        while ((width / size + 1) * (depth / size + 1) > 8.0 * points.size() + 64) {
            size *= 1.5;
        }
        cellSize = size;
        columns = (int) (width / size) + 1;
        rows = (int) (depth / size) + 1;
        start = new int[columns * rows + 1];
        order = new int[points.size()];
        for (int i = 0; i < order.length; i++) {
            start[cell(i)]++;
        }
        for (int c = 1; c < start.length; c++) {
            start[c] += start[c - 1];
        }
        for (int i = order.length - 1; i >= 0; i--) {
            order[--start[cell(i)]] = i;
        }
    }

    public PointCloud points() {
        return points;
    }

    /** Visits the index of every point inside the box or on its edge. */
    public void forEachIn(Envelope box, IntConsumer visitor) {
        int first = column(box.getMinX());
        int last = column(box.getMaxX());
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            for (int at = start[row * columns + first]; at < start[row * columns + last + 1]; at++) {
                int i = order[at];
                if (box.contains(points.x(i), points.y(i))) {
                    visitor.accept(i);
                }
            }
        }
    }

    /** A copy of the points in the box. */
    public PointCloud select(Envelope box) {
        PointCloud selection = new PointCloud(256);
        forEachIn(box, i -> selection.add(points, i));
        return selection;
    }

    /**
     * Finds the points nearest to a place, as many as {@code found} holds, nearest first.
     *
     * @param heightWeight 1 for distances in space, 0 for distances in plan
     * @param reach no point beyond this distance is found
     * @param squared receives the squared distances
     * @return how many were found
     */
    public int nearest(double x, double y, double z, double heightWeight, double reach, int[] found, double[] squared) {
        int column = column(x);
        int row = row(y);
        int wanted = found.length;
        int count = 0;
        double worst = reach * reach;
        for (int ring = 1; ; ring++) {
            int left = Math.max(0, column - ring);
            int right = Math.min(columns - 1, column + ring);
            for (int r = Math.max(0, row - ring); r <= Math.min(rows - 1, row + ring); r++) {
                // The first pass takes three whole rows; later ones take only the rim.
                boolean wholeRow = ring == 1 || Math.abs(r - row) == ring;
                for (int side = 0; side < (wholeRow ? 1 : 2); side++) {
                    int from = wholeRow ? left : side == 0 ? column - ring : column + ring;
                    if (from < 0 || from >= columns) {
                        continue;
                    }
                    int end = start[r * columns + (wholeRow ? right : from) + 1];
                    for (int at = start[r * columns + from]; at < end; at++) {
                        int i = order[at];
                        double dx = points.x(i) - x;
                        double dy = points.y(i) - y;
                        double dz = (points.z(i) - z) * heightWeight;
                        double distance = dx * dx + dy * dy + dz * dz;
                        if (distance < worst) {
                            count = Math.min(count + 1, wanted);
                            insert(i, distance, count - 1, found, squared);
                            worst = count == wanted ? squared[wanted - 1] : worst;
                        }
                    }
                }
            }
            double searched = ring * cellSize;
            if (searched * searched >= worst || ring >= Math.max(columns, rows)) {
                return count;
            }
        }
    }

    private static void insert(int index, double distance, int last, int[] found, double[] squared) {
        int at = last;
        for (; at > 0 && squared[at - 1] > distance; at--) {
            found[at] = found[at - 1];
            squared[at] = squared[at - 1];
        }
        found[at] = index;
        squared[at] = distance;
    }

    private int cell(int i) {
        return row(points.y(i)) * columns + column(points.x(i));
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - minX) / cellSize)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - minY) / cellSize)));
    }
}
