package org.ridgeline.model.raster;

import org.locationtech.jts.geom.Envelope;

/** Square cells without end. Columns count eastward and rows northward from the cell whose corner is the origin. */
public record Lattice(double originX, double originY, double cellSize) {
    /** In cells: what rounding may have moved a place by. */
    private static final double SLACK = 1e-6;

    /** With corners at the multiples of a size. */
    public static Lattice of(double cellSize) {
        return new Lattice(0, 0, cellSize);
    }

    /** With a cell's centre at a place. Its numbers do not depend on which of its cells is named. */
    public static Lattice through(double x, double y, double cellSize) {
        return new Lattice(phase(x - cellSize / 2, cellSize), phase(y - cellSize / 2, cellSize), cellSize);
    }

    public double centreX(int column) {
        return originX + (column + 0.5) * cellSize;
    }

    public double centreY(int row) {
        return originY + (row + 0.5) * cellSize;
    }

    public int column(double x) {
        return (int) Math.floor((x - originX) / cellSize);
    }

    public int row(double y) {
        return (int) Math.floor((y - originY) / cellSize);
    }

    /** The fewest cells, but at least two each way, whose centres surround an area. */
    public Window around(Envelope area) {
        int left = (int) Math.floor(across(area.getMinX()) + SLACK);
        int bottom = (int) Math.floor(up(area.getMinY()) + SLACK);
        return new Window(
                left,
                bottom,
                Math.max(2, (int) Math.ceil(across(area.getMaxX()) - SLACK) - left + 1),
                Math.max(2, (int) Math.ceil(up(area.getMaxY()) - SLACK) - bottom + 1));
    }

    /** The cells whose centres lie in an area. */
    public Window within(Envelope area) {
        int left = (int) Math.ceil(across(area.getMinX()) - SLACK);
        int bottom = (int) Math.ceil(up(area.getMinY()) - SLACK);
        return area.isNull()
                ? new Window(0, 0, 0, 0)
                : new Window(
                        left,
                        bottom,
                        (int) Math.floor(across(area.getMaxX()) + SLACK) - left + 1,
                        (int) Math.floor(up(area.getMaxY()) + SLACK) - bottom + 1);
    }

    /** From the centre of a window's first cell to that of its last. */
    public Envelope centres(Window window) {
        return new Envelope(
                centreX(window.left()),
                centreX(window.right() - 1),
                centreY(window.bottom()),
                centreY(window.top() - 1));
    }

    /** A window's layout in a file. */
    public Grid grid(Window window) {
        return new Grid(
                originX + window.left() * cellSize,
                originY + window.top() * cellSize,
                cellSize,
                window.columns(),
                window.rows());
    }

    private double across(double x) {
        return (x - originX) / cellSize - 0.5;
    }

    private double up(double y) {
        return (y - originY) / cellSize - 0.5;
    }

    private static double phase(double corner, double cellSize) {
        return corner - cellSize * Math.floor(corner / cellSize + SLACK);
    }
}
