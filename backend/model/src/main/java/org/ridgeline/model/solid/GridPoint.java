package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A vertex as it is written, in whole millimetres. */
record GridPoint(long x, long y, long z) {
    static GridPoint of(double[] places, int at) {
        return new GridPoint(
                Math.round(1000 * places[at]), Math.round(1000 * places[at + 1]), Math.round(1000 * places[at + 2]));
    }

    static List<GridPoint> of(List<double[]> rings) {
        List<GridPoint> points = new ArrayList<>();
        for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i += 3) {
                points.add(of(ring, i));
            }
        }
        return points;
    }

    double[] metres() {
        return new double[] {(double) x / 1000, (double) y / 1000, (double) z / 1000};
    }

    /** The pairs that are a millimetre apart, which a validator takes for one vertex. */
    static List<List<GridPoint>> crowded(Collection<GridPoint> points) {
        List<List<GridPoint>> pairs = new ArrayList<>();
        for (GridPoint point : points) {
            for (int axis = 0; axis < 3; axis++) {
                GridPoint other = new GridPoint(
                        point.x + (axis == 0 ? 1 : 0), point.y + (axis == 1 ? 1 : 0), point.z + (axis == 2 ? 1 : 0));
                if (points.contains(other)) {
                    pairs.add(List.of(point, other));
                }
            }
        }
        return pairs;
    }
}
