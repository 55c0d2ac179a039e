package org.ridgeline.tiles.buildings;

import java.util.Comparator;
import org.locationtech.jts.geom.Envelope;

/**
 * A square of a quadtree that is anchored to the coordinate system, so that it keeps its name when a dataset changes.
 *
 * @param level its side is two to this power, in metres
 */
public record Cell(int level, long x, long y) implements Comparable<Cell> {
    /** The level of the one cell that holds every coordinate. */
    private static final int TOP_LEVEL = 28;

    private static final double ORIGIN = -(double) (1L << (TOP_LEVEL - 1));
    private static final Comparator<Cell> ORDER =
            Comparator.comparingInt(Cell::level).thenComparingLong(Cell::y).thenComparingLong(Cell::x);

    static Cell containing(double x, double y, int level) {
        return new Cell(level, (long) (x - ORIGIN) >> level, (long) (y - ORIGIN) >> level);
    }

    Cell parent() {
        return new Cell(level + 1, x >> 1, y >> 1);
    }

    Envelope envelope() {
        double side = (double) (1L << level);
        double west = ORIGIN + (double) (x << level);
        double south = ORIGIN + (double) (y << level);
        return new Envelope(west, west + side, south, south + side);
    }

    @Override
    public int compareTo(Cell other) {
        return ORDER.compare(this, other);
    }

    /** As in a tile's address: level/x/y. */
    public String path() {
        return level + "/" + x + "/" + y;
    }
}
