package org.ridgeline.model.blocks;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A square of the fixed grid by which work is divided. The grid is anchored to the coordinate system, so that a place
 * lies in the same block however the input was tiled. Blocks sort row by row from the south-west.
 */
public record Block(int column, int row) implements Comparable<Block> {
    /** The side in metres. */
    public static final int SIZE = 256;

    /** The block that owns a place: each holds its western and southern edge. */
    public static Block at(double x, double y) {
        return new Block((int) Math.floor(x / SIZE), (int) Math.floor(y / SIZE));
    }

    /** Those that an area touches, in their order. */
    public static List<Block> covering(Envelope area) {
        List<Block> blocks = new ArrayList<>();
        Block first = at(area.getMinX(), area.getMinY());
        Block last = at(area.getMaxX(), area.getMaxY());
        for (int row = first.row; row <= last.row && !area.isNull(); row++) {
            for (int column = first.column; column <= last.column; column++) {
                blocks.add(new Block(column, row));
            }
        }
        return blocks;
    }

    /** The square with a margin of {@code halo} metres around it. */
    public Envelope envelope(double halo) {
        double x = (double) column * SIZE;
        double y = (double) row * SIZE;
        return new Envelope(x - halo, x + SIZE + halo, y - halo, y + SIZE + halo);
    }

    @Override
    public int compareTo(Block other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
    }
}
