package org.ridgeline.model.roof;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointCloud;

/**
 * A footprint cut into convex cells, each of which knows its points. A cut splits every cell that its stretch passes,
 * from border to border. Half-edge {@code e} has its cell on the left, and the twin {@code e ^ 1}.
 */
public final class Arrangement {
    private static final double ON_THE_LINE = 1e-7;

    private final PointCloud points;
    /** The points of a cell are a range of this. */
    private final int[] order;

    private double[] xs = new double[256];
    private double[] ys = new double[256];
    private int vertices;
    private int[] origin = new int[512];
    private int[] next = new int[512];
    private int[] previous = new int[512];
    private int[] cellOf = new int[512];
    private int edges;
    private Cell[] cells = new Cell[64];
    private int cellCount;

    private static final class Cell {
        int edge;
        int firstPoint;
        int endPoint;
        boolean inside = true;
        double centreX;
        double centreY;
        double radius;
    }

    /** Cut along every side of the contour. */
    public Arrangement(Contour contour, PointCloud points) {
        this.points = points;
        order = new int[points.size()];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        Envelope box = contour.box();
        box.expandBy(1);
        addCell().inside = false;
        Cell all = addCell();
        all.endPoint = order.length;
        for (int i = 0; i < 4; i++) {
            addVertex(i == 1 || i == 2 ? box.getMaxX() : box.getMinX(), i < 2 ? box.getMinY() : box.getMaxY());
            int edge = addEdge(i, (i + 1) % 4, 1, 0);
            link(edge, 2 * ((i + 1) % 4));
            link(edge ^ 1, 2 * ((i + 3) % 4) + 1);
        }
        claim(1, 0);
        for (Contour.Side side : contour.sides()) {
            cut(Cut.between(side.fromX(), side.fromY(), side.toX(), side.toY()));
        }
        for (int cell = 1; cell < cellCount; cell++) {
            cells[cell].inside = contour.contains(cells[cell].centreX, cells[cell].centreY);
        }
    }

    public void cut(Cut cut) {
        for (int cell = cellCount - 1; cell > 0; cell--) {
            Cell c = cells[cell];
            double along = cut.along(c.centreX, c.centreY);
            if (c.inside
                    && Math.abs(cut.side(c.centreX, c.centreY)) < c.radius
                    && along + c.radius > cut.from()
                    && along - c.radius < cut.to()) {
                split(cell, cut);
            }
        }
    }

    /** Cells outside the footprint are counted too. */
    public int cellCount() {
        return cellCount;
    }

    public boolean isInside(int cell) {
        return cells[cell].inside;
    }

    public double centreX(int cell) {
        return cells[cell].centreX;
    }

    public double centreY(int cell) {
        return cells[cell].centreY;
    }

    /** No part of the cell is further from its centre. */
    public double radius(int cell) {
        return cells[cell].radius;
    }

    public double area(int cell) {
        double sum = 0;
        int edge = cells[cell].edge;
        do {
            sum += x(edge) * y(edge ^ 1) - y(edge) * x(edge ^ 1);
            edge = next[edge];
        } while (edge != cells[cell].edge);
        return sum / 2;
    }

    /** The cell's points are {@link #point} of this up to {@link #endPoint}. */
    public int firstPoint(int cell) {
        return cells[cell].firstPoint;
    }

    public int endPoint(int cell) {
        return cells[cell].endPoint;
    }

    public int point(int at) {
        return order[at];
    }

    /** One of the cell's half-edges. */
    public int edge(int cell) {
        return cells[cell].edge;
    }

    /** The number of half-edges. */
    public int edgeCount() {
        return edges;
    }

    public int next(int edge) {
        return next[edge];
    }

    public int cell(int edge) {
        return cellOf[edge];
    }

    /** Where the half-edge starts. */
    public double x(int edge) {
        return xs[origin[edge]];
    }

    public double y(int edge) {
        return ys[origin[edge]];
    }

    public double length(int edge) {
        double dx = x(edge ^ 1) - x(edge);
        double dy = y(edge ^ 1) - y(edge);
        return Math.sqrt(dx * dx + dy * dy);
    }

    public int vertexCount() {
        return vertices;
    }

    public int origin(int edge) {
        return origin[edge];
    }

    private void split(int cell, Cut cut) {
        int rising = -1;
        int falling = -1;
        boolean above = false;
        boolean below = false;
        int edge = cells[cell].edge;
        double from = side(cut, edge);
        do {
            double to = side(cut, edge ^ 1);
            rising = from <= 0 && to > 0 ? edge : rising;
            falling = from >= 0 && to < 0 ? edge : falling;
            above |= to > 0;
            below |= to < 0;
            from = to;
            edge = next[edge];
        } while (edge != cells[cell].edge);
        if (!above || !below) {
            return;
        }
        double first = alongCrossing(cut, rising);
        double second = alongCrossing(cut, falling);
        if (Math.min(first, second) < cut.to() - ON_THE_LINE && Math.max(first, second) > cut.from() + ON_THE_LINE) {
            divide(cell, leaving(cut, rising), leaving(cut, falling), cut);
        }
    }

    private double side(Cut cut, int edge) {
        double side = cut.side(x(edge), y(edge));
        return Math.abs(side) < ON_THE_LINE ? 0 : side;
    }

    private double crossing(Cut cut, int edge) {
        double from = side(cut, edge);
        return from / (from - side(cut, edge ^ 1));
    }

    private double alongCrossing(Cut cut, int edge) {
        double from = cut.along(x(edge), y(edge));
        return from + crossing(cut, edge) * (cut.along(x(edge ^ 1), y(edge ^ 1)) - from);
    }

    /** The half-edge that leaves the line, after splitting this one if the line crosses it. */
    private int leaving(Cut cut, int edge) {
        double share = crossing(cut, edge);
        if (share == 0) {
            return edge;
        }
        int middle = addVertex(x(edge) + share * (x(edge ^ 1) - x(edge)), y(edge) + share * (y(edge ^ 1) - y(edge)));
        int rest = addEdge(middle, origin[edge ^ 1], cellOf[edge], cellOf[edge ^ 1]);
        origin[edge ^ 1] = middle;
        link(rest, next[edge]);
        link(edge, rest);
        link(previous[edge ^ 1], rest ^ 1);
        link(rest ^ 1, edge ^ 1);
        return rest;
    }

    /** The part on the cut's positive side becomes a new cell. */
    private void divide(int cell, int rising, int falling, Cut cut) {
        int upper = cellCount;
        Cell old = cells[cell];
        Cell added = addCell();
        int chord = addEdge(origin[falling], origin[rising], upper, cell);
        link(previous[falling], chord);
        link(previous[rising], chord ^ 1);
        link(chord, rising);
        link(chord ^ 1, falling);
        claim(upper, chord);
        claim(cell, chord ^ 1);
        added.endPoint = old.endPoint;
        for (int at = old.firstPoint; at < old.endPoint; ) {
            int point = order[at];
            if (cut.side(points.x(point), points.y(point)) > 0) {
                order[at] = order[--old.endPoint];
                order[old.endPoint] = point;
            } else {
                at++;
            }
        }
        added.firstPoint = old.endPoint;
    }

    private void claim(int cell, int start) {
        Cell c = cells[cell];
        double sumX = 0;
        double sumY = 0;
        int count = 0;
        for (int edge = start; count == 0 || edge != start; edge = next[edge], count++) {
            cellOf[edge] = cell;
            sumX += x(edge);
            sumY += y(edge);
        }
        c.edge = start;
        c.centreX = sumX / count;
        c.centreY = sumY / count;
        double furthest = 0;
        for (int edge = start; count > 0; edge = next[edge], count--) {
            double squared =
                    (x(edge) - c.centreX) * (x(edge) - c.centreX) + (y(edge) - c.centreY) * (y(edge) - c.centreY);
            furthest = squared > furthest ? squared : furthest;
        }
        c.radius = Math.sqrt(furthest);
    }

    private void link(int edge, int following) {
        next[edge] = following;
        previous[following] = edge;
    }

    private Cell addCell() {
        cells = cellCount == cells.length ? Arrays.copyOf(cells, 2 * cellCount) : cells;
        cells[cellCount] = new Cell();
        return cells[cellCount++];
    }

    private int addVertex(double x, double y) {
        if (vertices == xs.length) {
            xs = Arrays.copyOf(xs, 2 * vertices);
            ys = Arrays.copyOf(ys, 2 * vertices);
        }
        xs[vertices] = x;
        ys[vertices] = y;
        return vertices++;
    }

    private int addEdge(int from, int to, int left, int right) {
        if (edges == origin.length) {
            origin = Arrays.copyOf(origin, 2 * edges);
            next = Arrays.copyOf(next, 2 * edges);
            previous = Arrays.copyOf(previous, 2 * edges);
            cellOf = Arrays.copyOf(cellOf, 2 * edges);
        }
        origin[edges] = from;
        origin[edges + 1] = to;
        cellOf[edges] = left;
        cellOf[edges + 1] = right;
        edges += 2;
        return edges - 2;
    }
}
