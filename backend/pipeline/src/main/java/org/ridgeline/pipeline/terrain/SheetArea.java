package org.ridgeline.pipeline.terrain;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainJoin;

/** The ground that added sheets speak for: near their buildings, and nearer to those than to the ones that stay. */
public final class SheetArea {
    /** In metres, beyond the box around all their buildings. */
    private static final double MARGIN = 5;

    /** In metres, from each of their buildings. */
    private static final double REACH = 100;

    private static final double FINEST_CELL = 4;
    private static final int MOST_CELLS = 1 << 22;

    private final Envelope area = new Envelope();
    private final double cell;
    private final int columns;
    private final int rows;

    /** The steps to the nearest building, from 1; negative if that is one that stays, and 0 if none is in reach. */
    private final byte[] steps;

    private SheetArea(List<Envelope> delivered, List<Envelope> kept) {
        delivered.forEach(area::expandToInclude);
        area.expandBy(MARGIN);
        cell = Math.max(FINEST_CELL, Math.sqrt(area.getArea() / MOST_CELLS));
        columns = column(area.getMaxX()) + 1;
        rows = row(area.getMaxY()) + 1;
        steps = new byte[columns * rows];
        kept.forEach(box -> mark(box, (byte) -1));
        delivered.forEach(box -> mark(box, (byte) 1));
        for (int step = 1; step <= Math.ceil(REACH / cell); step++) {
            spread(step, (byte) (step + 1));
            spread(-step, (byte) (-step - 1));
        }
    }

    /**
     * A terrain over both, which follows {@code added} around the buildings that came with it, or everywhere if none did.
     *
     * @param delivered the boxes of those buildings
     * @param kept the boxes of the buildings that stand on {@code earlier}
     */
    public static Terrain join(Terrain earlier, Terrain added, List<Envelope> delivered, List<Envelope> kept) {
        return TerrainJoin.of(
                earlier, added, delivered.isEmpty() ? (x, y) -> true : new SheetArea(delivered, kept)::contains);
    }

    private boolean contains(double x, double y) {
        return area.contains(x, y) && steps[row(y) * columns + column(x)] > 0;
    }

    private void mark(Envelope box, byte value) {
        Envelope inside = box.intersection(area);
        for (int row = row(inside.getMinY()); !inside.isNull() && row <= row(inside.getMaxY()); row++) {
            Arrays.fill(
                    steps,
                    row * columns + column(inside.getMinX()),
                    row * columns + column(inside.getMaxX()) + 1,
                    value);
        }
    }

    private void spread(int from, byte to) {
        for (int at = 0; at < steps.length; at++) {
            for (int side = 0; side < 9 && steps[at] == from; side++) {
                int column = at % columns + side % 3 - 1;
                int row = at / columns + side / 3 - 1;
                if (column >= 0 && column < columns && row >= 0 && row < rows && steps[row * columns + column] == 0) {
                    steps[row * columns + column] = to;
                }
            }
        }
    }

    private int column(double x) {
        return (int) ((x - area.getMinX()) / cell);
    }

    private int row(double y) {
        return (int) ((y - area.getMinY()) / cell);
    }
}
