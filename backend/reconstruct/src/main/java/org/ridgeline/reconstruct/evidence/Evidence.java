package org.ridgeline.reconstruct.evidence;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;

/**
 * What a method has to go on for one piece of a footprint, in the contour's local coordinates. Points that crowd
 * together are averaged, which bounds the work, evens out scan lines, and makes their order independent of the files'.
 */
public final class Evidence {
    /** Points in one cube of so many metres are averaged. */
    private static final double FINEST_VOXEL = 0.35;

    private static final int MOST_POINTS = 30_000;

    private final Contour contour;
    private final double ground;
    private final boolean classified;
    private final double credit;
    private final PointCloud points;
    private final double[] areas;
    private final double[] wallDistances;
    private final double spacing;
    private @Nullable Neighbourhoods neighbourhoods;

    /**
     * @param inside the building's points over the contour, at least one, in the survey's coordinates
     * @param classified whether they are known to be building points, or may be trees
     */
    public Evidence(Contour contour, PointCloud inside, double ground, boolean classified) {
        this(contour, inside, ground, classified, 1);
    }

    /** With a {@link #credit} other than 1. */
    public Evidence(Contour contour, PointCloud inside, double ground, boolean classified, double credit) {
        this.credit = credit;
        this.contour = contour;
        this.ground = ground;
        this.classified = classified;
        double area = contour.polygon().getArea();
        double voxel = Math.max(FINEST_VOXEL, inside.size() > MOST_POINTS ? Math.sqrt(area / MOST_POINTS) : 0);
        long[] keys = voxelKeys(inside, voxel);
        points = new PointCloud(keys.length);
        double[] shares = new double[keys.length];
        for (int first = 0, end = 0; first < keys.length; first = end) {
            while (end < keys.length && keys[end] >> 24 == keys[first] >> 24) {
                end++;
            }
            shares[points.size()] = end - first;
            addMean(inside, keys, first, end);
        }
        double covered = Math.min(area, coveredArea(2 * Math.sqrt(area / points.size())));
        spacing = Math.sqrt(covered / points.size());
        areas = new double[points.size()];
        wallDistances = new double[points.size()];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = shares[i] * covered / keys.length;
            wallDistances[i] = contour.distance(points.x(i), points.y(i));
        }
    }

    public Contour contour() {
        return contour;
    }

    public double ground() {
        return ground;
    }

    /** How many times a face's gain in fit counts: above 1, a roof keeps more faces. */
    public double credit() {
        return credit;
    }

    public boolean isClassified() {
        return classified;
    }

    public PointCloud points() {
        return points;
    }

    /** Found once, for all methods. */
    public Neighbourhoods neighbourhoods() {
        if (neighbourhoods == null) {
            neighbourhoods = new Neighbourhoods(points, spacing);
        }
        return neighbourhoods;
    }

    /** The square metres that a point speaks for. */
    public double area(int point) {
        return areas[point];
    }

    /** A point's distance in plan to the nearest outer wall. */
    public double wallDistance(int point) {
        return wallDistances[point];
    }

    /** The usual distance between neighbouring points, where there are any. */
    public double spacing() {
        return spacing;
    }

    /** The height below which the given share of the points lies, leaving out points on the outer walls. */
    public double heightPercentile(double share) {
        double[] heights = new double[points.size()];
        int count = 0;
        for (double margin = 0.3; count < 3 && margin > -0.5; margin -= 0.5) {
            count = 0;
            for (int i = 0; i < heights.length; i++) {
                if (wallDistances[i] > margin) {
                    heights[count++] = points.z(i);
                }
            }
        }
        Arrays.sort(heights, 0, count);
        return heights[(int) (share * (count - 1) + 0.5)];
    }

    /** Sorted: row, column and layer, then 24 bits for the point. */
    private long[] voxelKeys(PointCloud inside, double voxel) {
        long[] keys = new long[Math.min(inside.size(), 1 << 24)];
        long columns = (long) (contour.box().getMaxX() / voxel) + 2;
        for (int i = 0; i < keys.length; i++) {
            long column = (long) ((inside.x(i) - contour.originX()) / voxel);
            long row = (long) ((inside.y(i) - contour.originY()) / voxel);
            long layer = Math.max(0, Math.min(4095, (long) ((inside.z(i) - ground) / voxel)));
            keys[i] = ((row * columns + column) << 12 | layer) << 24 | i;
        }
        Arrays.sort(keys);
        return keys;
    }

    private void addMean(PointCloud inside, long[] keys, int first, int end) {
        // Sums of whole tenths of a millimetre are the same in any order.
        long x = 0;
        long y = 0;
        long z = 0;
        boolean last = false;
        for (int at = first; at < end; at++) {
            int i = (int) (keys[at] & 0xFFFFFF);
            x += Math.round(1e4 * (inside.x(i) - contour.originX()));
            y += Math.round(1e4 * (inside.y(i) - contour.originY()));
            z += Math.round(1e4 * inside.z(i));
            last |= inside.isLastReturn(i);
        }
        double divisor = 1e4 * (end - first);
        points.add(
                (double) x / divisor, (double) y / divisor, (double) z / divisor, PointClass.BUILDING, 1, last ? 1 : 2);
    }

    /** Glass and wet roofs return no light, and must not make the points seem sparse. */
    private double coveredArea(double cell) {
        int columns = (int) (contour.box().getMaxX() / cell) + 1;
        BitSet filled = new BitSet();
        for (int i = 0; i < points.size(); i++) {
            int row = (int) (points.y(i) / cell);
            filled.set(row * columns + (int) (points.x(i) / cell));
        }
        return filled.cardinality() * cell * cell;
    }
}
