package org.ridgeline.analysis.scene;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Square cells over an area, row by row from the north-west, anchored to the coordinate system. */
public record Grid(double west, double north, double cell, int columns, int rows) {
    public static final int MOST_CELLS = 4_000_000;

    /** Refuses a grid of more than {@link #MOST_CELLS}. */
    public static Grid over(Envelope area, double cell) {
        double west = Math.floor(area.getMinX() / cell);
        double north = Math.ceil(area.getMaxY() / cell);
        double columns = Math.max(1, Math.ceil(area.getMaxX() / cell) - west);
        double rows = Math.max(1, north - Math.floor(area.getMinY() / cell));
        if (columns * rows > MOST_CELLS) {
            throw new InputException(
                    "area",
                    Message.of("analysis.cellsLimit", columns * rows, MOST_CELLS),
                    Message.of("analysis.chooseSmallerAreaLarger"));
        }
        return new Grid(west * cell, north * cell, cell, (int) columns, (int) rows);
    }

    public int size() {
        return columns * rows;
    }

    /** The x of a cell's centre. */
    public double x(int index) {
        return west + (index % columns + 0.5) * cell;
    }

    /** The y of a cell's centre. */
    public double y(int index) {
        int row = index / columns;
        return north - (row + 0.5) * cell;
    }
}
