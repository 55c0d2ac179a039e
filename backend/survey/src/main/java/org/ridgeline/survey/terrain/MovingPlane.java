package org.ridgeline.survey.terrain;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.model.raster.Raster;

/** A flexible surface: at each place, the plane that fits the nearest weighted points best. For one thread. */
final class MovingPlane {
    /** In cells. */
    static final int REACH = 8;

    private static final int NEIGHBOURS = 10;
    /** A point's pull falls with its distance beyond so many cells. */
    private static final double STIFFNESS = 1;
    /** Keeps a plane through points on a line level across it, in square cells. */
    private static final double DAMPING = 0.05;

    private static final int SIDE = 2 * REACH + 1;
    /** The cells of a disc, nearest first, as indices into its square. */
    private static final int[] DISC = IntStream.range(0, SIDE * SIDE)
            .filter(cell -> squaredDistance(cell) <= REACH * REACH)
            .boxed()
            .sorted(Comparator.comparingInt(MovingPlane::squaredDistance))
            .mapToInt(cell -> cell)
            .toArray();

    private static final int[] DISC_COLUMNS =
            IntStream.of(DISC).map(cell -> cell % SIDE - REACH).toArray();
    private static final int[] DISC_ROWS =
            IntStream.of(DISC).map(cell -> cell / SIDE - REACH).toArray();

    /** The last fit: its height, its slopes, and the distance to its nearest point. */
    double height;

    double slopeX;
    double slopeY;
    double gap;

    private final LowestPoints points;
    private final float[] weights;

    /** The weights may change between fits. */
    MovingPlane(LowestPoints points, float[] weights) {
        this.points = points;
        this.weights = weights;
    }

    private static int squaredDistance(int cell) {
        int column = cell % SIDE - REACH;
        int row = cell / SIDE - REACH;
        return column * column + row * row;
    }

    double gradient() {
        return Math.sqrt(slopeX * slopeX + slopeY * slopeY);
    }

    /** Fits at a cell's point, with or without that point. Returns false if nothing is in reach. */
    boolean fit(int at, boolean withOwn) {
        Raster raster = points.heights;
        int column = at % raster.columns;
        int row = at / raster.columns;
        double area = raster.cellSize * raster.cellSize;
        double sum = 0;
        double sx = 0;
        double sy = 0;
        double sz = 0;
        double sxx = 0;
        double sxy = 0;
        double syy = 0;
        double sxz = 0;
        double syz = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = withOwn ? 0 : 1, found = 0; k < DISC.length && found < NEIGHBOURS; k++) {
            int c = column + DISC_COLUMNS[k];
            int r = row + DISC_ROWS[k];
            int other = r * raster.columns + c;
            if (c >= 0 && c < raster.columns && r >= 0 && r < raster.rows && weights[other] > 0) {
                double x = points.east[other] - points.east[at];
                double y = points.north[other] - points.north[at];
                double z = raster.values[other] - raster.values[at];
                double squared = x * x + y * y;
                double weight = weights[other] / (squared + STIFFNESS * STIFFNESS * area);
                nearest = squared < nearest ? squared : nearest;
                sum += weight;
                sx += weight * x;
                sy += weight * y;
                sz += weight * z;
                sxx += weight * x * x;
                sxy += weight * x * y;
                syy += weight * y * y;
                sxz += weight * x * z;
                syz += weight * y * z;
                found++;
            }
        }
        if (sum == 0) {
            return false;
        }
        double xx = sxx - sx * sx / sum + DAMPING * area * sum;
        double yy = syy - sy * sy / sum + DAMPING * area * sum;
        double xy = sxy - sx * sy / sum;
        double xz = sxz - sx * sz / sum;
        double yz = syz - sy * sz / sum;
        slopeX = (xz * yy - yz * xy) / (xx * yy - xy * xy);
        slopeY = (yz * xx - xz * xy) / (xx * yy - xy * xy);
        height = raster.values[at] + (sz - slopeX * sx - slopeY * sy) / sum;
        gap = Math.sqrt(nearest);
        return true;
    }
}
