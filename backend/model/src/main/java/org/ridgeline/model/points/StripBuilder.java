package org.ridgeline.model.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the points of one source in any order, and sorts them into strips. */
public final class StripBuilder {
    private final int number;
    private final PointCloud points = new PointCloud(1024);
    private double[] times = new double[1024];
    private float[] angles = new float[1024];

    public StripBuilder(int number) {
        this.number = number;
    }

    public void add(double[] place, int pointClass, int returnNumber, int returnCount, double time, float angle) {
        int at = points.size();
        if (at == times.length) {
            times = Arrays.copyOf(times, at + at / 2);
            angles = Arrays.copyOf(angles, times.length);
        }
        times[at] = time;
        angles[at] = angle;
        points.add(place[0], place[1], place[2], pointClass, returnNumber, returnCount);
    }

    /** In the order of time, with a new strip after each pause of more than so many seconds. */
    public List<Strip> build(double pause) {
        double[] sorted = Arrays.copyOf(times, points.size());
        Arrays.sort(sorted);
        long[] order = new long[sorted.length];
        Arrays.setAll(order, i -> (long) Arrays.binarySearch(sorted, times[i]) << 32 | i);
        Arrays.sort(order);
        List<Strip> strips = new ArrayList<>();
        for (int from = 0, to = 1; from < order.length; to++) {
            if (to == order.length || sorted[to] - sorted[to - 1] > pause) {
                PointCloud own = new PointCloud(to - from);
                float[] ownAngles = new float[to - from];
                for (int at = from; at < to; at++) {
                    own.add(points, (int) order[at]);
                    ownAngles[at - from] = angles[(int) order[at]];
                }
                strips.add(new Strip(number, own, Arrays.copyOfRange(sorted, from, to), ownAngles));
                from = to;
            }
        }
        return strips;
    }
}
