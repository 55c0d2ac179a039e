package org.ridgeline.model.planes;

import java.util.Arrays;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;

/** Each point's nearest neighbours in space, and the plane through them. */
public final class Neighbourhoods {
    /** The most neighbours that a point has. */
    public static final int SIZE = 8;

    private static final double REACH_IN_SPACINGS = 3;

    private final int[] neighbours;
    private final byte[] counts;
    private final FittedPlane[] planes;
    private final int[] flattestFirst;

    /** @param spacing the usual distance between neighbouring points in plan */
    public Neighbourhoods(PointCloud points, double spacing) {
        int size = points.size();
        neighbours = new int[SIZE * size];
        counts = new byte[size];
        planes = new FittedPlane[size];
        PointGrid grid = new PointGrid(points, 2 * spacing);
        int[] found = new int[SIZE + 1];
        double[] squared = new double[SIZE + 1];
        Moments moments = new Moments();
        long[] order = new long[size];
        for (int i = 0; i < size; i++) {
            int count =
                    grid.nearest(points.x(i), points.y(i), points.z(i), 1, REACH_IN_SPACINGS * spacing, found, squared);
            order[i] = describe(points, i, found, count, moments) << 32 | i;
        }
        Arrays.sort(order);
        flattestFirst = new int[size];
        for (int i = 0; i < size; i++) {
            flattestFirst[i] = (int) order[i];
        }
    }

    /** Returns the roughness in micrometres, or a large number where too few points are near to tell. */
    private long describe(PointCloud points, int point, int[] found, int count, Moments moments) {
        moments.clear();
        for (int k = 0; k < count; k++) {
            moments.add(points, found[k]);
            if (found[k] != point && counts[point] < SIZE) {
                neighbours[SIZE * point + counts[point]++] = found[k];
            }
        }
        planes[point] = moments.fit();
        return count < 6 ? Integer.MAX_VALUE : (long) (1e6 * planes[point].rms());
    }

    public int count(int point) {
        return counts[point];
    }

    /** The k-th nearest, from 0. */
    public int neighbour(int point, int k) {
        return neighbours[SIZE * point + k];
    }

    public FittedPlane plane(int point) {
        return planes[point];
    }

    /** The point with the given rank, from the flattest neighbourhood to the roughest. */
    public int flattest(int rank) {
        return flattestFirst[rank];
    }

    /** The standard deviation of points around a plane, judged from the flatter neighbourhoods. */
    public double noise() {
        // A fit to nine points absorbs a third of their variance, and the lower quartile reads low again.
        return flattestFirst.length == 0 ? 0 : 1.5 * planes[flattestFirst[flattestFirst.length / 4]].rms();
    }
}
