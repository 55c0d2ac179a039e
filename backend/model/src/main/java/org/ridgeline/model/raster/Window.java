package org.ridgeline.model.raster;

/** A rectangle of a lattice's cells. It may be empty. */
public record Window(int left, int bottom, int columns, int rows) {
    /** The first column beyond it. */
    public int right() {
        return left + columns;
    }

    /** The first row beyond it. */
    public int top() {
        return bottom + rows;
    }

    public long size() {
        return (long) columns * rows;
    }

    public boolean contains(int column, int row) {
        return column >= left && row >= bottom && column < right() && row < top();
    }

    public Window grown(int cells) {
        return new Window(left - cells, bottom - cells, columns + 2 * cells, rows + 2 * cells);
    }

    public Window intersection(Window other) {
        return between(
                Math.max(left, other.left),
                Math.max(bottom, other.bottom),
                Math.min(right(), other.right()),
                Math.min(top(), other.top()));
    }

    /** The cells that it touches in a lattice whose cells are so many times as wide. */
    public Window coarser(int factor) {
        return between(
                Math.floorDiv(left, factor),
                Math.floorDiv(bottom, factor),
                Math.floorDiv(right() - 1, factor) + 1,
                Math.floorDiv(top() - 1, factor) + 1);
    }

    private static Window between(int left, int bottom, int right, int top) {
        return new Window(left, bottom, Math.max(0, right - left), Math.max(0, top - bottom));
    }
}
