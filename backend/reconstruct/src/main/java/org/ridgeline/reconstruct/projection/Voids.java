package org.ridgeline.reconstruct.projection;

import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;

/** Water and the land beyond a survey have no points, and no roof must spread over them for want of any. */
final class Voids {
    /** A void holds a circle of this radius in metres, besides the gap between points. Skylights are smaller. */
    private static final double RADIUS = 1.5;

    private static final double FINEST_STEP = 0.5;

    private Voids() {}

    /** Adds points at a level in the voids of a box, from one spacing past the last real point. */
    static void fill(PointCloud points, Envelope box, double spacing, double level) {
        double step = Math.max(FINEST_STEP, spacing);
        int columns = (int) (box.getWidth() / step);
        int rows = (int) (box.getHeight() / step);
        int reach = (int) (RADIUS / step);
        PointGrid grid = new PointGrid(points, RADIUS);
        int[] found = new int[1];
        double[] squared = new double[1];
        BitSet empty = new BitSet();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double x = box.getMinX() + (column + 0.5) * step;
                double y = box.getMinY() + (row + 0.5) * step;
                if (grid.nearest(x, y, 0, 0, RADIUS + spacing, found, squared) == 0) {
                    for (int r = Math.max(0, row - reach); r <= Math.min(rows - 1, row + reach); r++) {
                        int half = (int) Math.sqrt(reach * reach - (r - row) * (r - row));
                        empty.set(
                                r * columns + Math.max(0, column - half),
                                r * columns + Math.min(columns, column + half + 1));
                    }
                }
            }
        }
        empty.stream().forEach(node -> {
            int row = node / columns;
            points.add(
                    box.getMinX() + (node % columns + 0.5) * step,
                    box.getMinY() + (row + 0.5) * step,
                    level,
                    PointClass.GROUND);
        });
    }
}
