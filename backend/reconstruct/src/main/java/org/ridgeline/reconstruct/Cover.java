package org.ridgeline.reconstruct;

import java.util.Arrays;
import java.util.BitSet;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;

/** A piece of a footprint in cells that hold a few pulses each, to tell how much of it some points cover. */
final class Cover {
    /** Eaves, balconies and errors of an outline reach so many metres into a neighbour's footprint. */
    private static final double RIM = 1.5;
    /** A building covers at least this share of what lies inside the rim, or else so many square metres. */
    private static final double LEAST_SHARE = 0.2;

    private static final double LEAST_AREA = 30;
    /** Fewer cells prove nothing. */
    private static final int FEWEST_CELLS = 3;

    private static final int MOST_CELLS = 1 << 20;

    final Contour contour;
    /** In metres. */
    final double side;

    private final PointCloud inside;
    private final int columns;
    private final int filled;
    private final float[] lowest;

    /** The points are all of those over the piece. */
    Cover(Contour contour, PointCloud inside) {
        this.contour = contour;
        this.inside = inside;
        int pulses = 1;
        for (int i = 0; i < inside.size(); i++) {
            pulses += inside.isLastReturn(i) ? 1 : 0;
        }
        double width = contour.box().getMaxX();
        double depth = contour.box().getMaxY();
        side = Math.max(
                Math.max(0.6, Math.sqrt(width * depth / MOST_CELLS)),
                1.4 * Math.sqrt(contour.polygon().getArea() / pulses));
        columns = (int) (width / side) + 1;
        lowest = new float[columns * ((int) (depth / side) + 1)];
        Arrays.fill(lowest, Float.POSITIVE_INFINITY);
        for (int i = 0; i < inside.size(); i++) {
            if (!PointClass.isNoise(inside.pointClass(i))) {
                lowest[cell(inside, i)] = Math.min(lowest[cell(inside, i)], (float) inside.z(i));
            }
        }
        filled = cells(inside).cardinality();
    }

    /** The cell of a place in the contour's coordinates. */
    int cell(double x, double y) {
        int row = (int) (y / side);
        return Math.min(lowest.length - 1, row * columns + (int) (x / side));
    }

    BitSet cells(PointCloud points) {
        BitSet cells = new BitSet();
        for (int i = 0; i < points.size(); i++) {
            cells.set(cell(points, i));
        }
        return cells;
    }

    /** Of the cells that hold any point. */
    double share(BitSet cells) {
        return (double) cells.cardinality() / Math.max(1, filled);
    }

    /** Whether the laser reached something well below a height: more than a steep roof falls within a cell. */
    boolean isSeenThrough(int cell, double z) {
        return z - lowest[cell] > 0.5 + 1.5 * side;
    }

    /** Whether some points keep to the piece's edge while its middle is open land, as with a neighbour's eaves. */
    boolean isOnlyAtTheRim(PointCloud points, double highestOpen) {
        BitSet covered = cells(points);
        if (share(covered) > 0.7) {
            return false;
        }
        // Area over perimeter is between a quarter and half of the piece's width.
        double rim = Math.min(
                RIM, 1.2 * contour.polygon().getArea() / contour.polygon().getLength());
        BitSet roofed = new BitSet();
        for (int i = 0; i < points.size(); i++) {
            if (isWithin(rim, points, i)) {
                roofed.set(cell(points, i));
            }
        }
        double lowestPoint = points.bounds().minZ();
        double highestPoint = points.bounds().maxZ();
        BitSet open = new BitSet();
        for (int i = 0; i < inside.size(); i++) {
            boolean land = roofed.isEmpty() || inside.z(i) < highestOpen || inside.pointClass(i) == PointClass.GROUND;
            // A podium that the survey calls ground is level with its parapet.
            boolean level = inside.z(i) > Math.max(highestOpen, lowestPoint - 1) && inside.z(i) < highestPoint;
            if (land && !level && !covered.get(cell(inside, i)) && isWithin(rim, inside, i)) {
                open.set(cell(inside, i));
            }
        }
        int count = roofed.cardinality();
        return open.cardinality() >= FEWEST_CELLS
                && count < LEAST_SHARE * (count + open.cardinality())
                && count * side * side < LEAST_AREA;
    }

    private boolean isWithin(double rim, PointCloud points, int i) {
        return contour.distance(points.x(i) - contour.originX(), points.y(i) - contour.originY()) > rim;
    }

    private int cell(PointCloud points, int i) {
        return cell(points.x(i) - contour.originX(), points.y(i) - contour.originY());
    }
}
