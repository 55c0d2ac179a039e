package org.ridgeline.model.rays;

import java.util.Arrays;

/** Divides boxes in two, again and again, by the binned surface area heuristic. */
final class BoxSplitter {
    private static final int BINS = 12;
    private static final float PADDING = 1e-3f;

    /** The items, in an order in which every group is a stretch. */
    final int[] order;

    private final float[] items;

    /** {@code items} holds six numbers per box: the least x, y and z, then the greatest. */
    BoxSplitter(float[] items) {
        this.items = items;
        order = new int[items.length / 6];
        Arrays.setAll(order, i -> i);
    }

    /** The box around a stretch, with a padding that makes a flat one, such as a level roof's, safe against rounding. */
    float[] around(int from, int to) {
        float[] box = emptyBoxes(1);
        for (int i = from; i < to; i++) {
            grow(box, 0, items, order[i]);
        }
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.nextDown(box[axis] - PADDING);
            box[axis + 3] = Math.nextUp(box[axis + 3] + PADDING);
        }
        return box;
    }

    /** Sorts the items to either side of the cheapest plane, and returns where the second side begins. */
    int split(int from, int to, float[] box) {
        double best = Double.POSITIVE_INFINITY;
        int bestAxis = -1;
        int bestBin = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] costs = costs(from, to, box, axis);
            for (int bin = 1; bin < BINS; bin++) {
                if (costs[bin] < best) {
                    best = costs[bin];
                    bestAxis = axis;
                    bestBin = bin;
                }
            }
        }
        if (bestAxis < 0) {
            return (from + to) >>> 1;
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int item = order[i];
            if (bin(item, box, bestAxis) < bestBin) {
                order[i] = order[middle];
                order[middle++] = item;
            }
        }
        return middle;
    }

    /** The cost of splitting before each bin; infinite where one side would be empty. */
    private double[] costs(int from, int to, float[] box, int axis) {
        float[] bins = emptyBoxes(BINS);
        int[] counts = new int[BINS];
        for (int i = from; i < to; i++) {
            int bin = bin(order[i], box, axis);
            counts[bin]++;
            grow(bins, bin, items, order[i]);
        }
        double[] costs = new double[BINS];
        float[] sides = emptyBoxes(2);
        for (int step = 1, below = 0, above = 0; step < BINS; step++) {
            grow(sides, 0, bins, step - 1);
            below += counts[step - 1];
            costs[step] += below == 0 ? Double.POSITIVE_INFINITY : below * area(sides, 0);
            grow(sides, 1, bins, BINS - step);
            above += counts[BINS - step];
            costs[BINS - step] += above == 0 ? Double.POSITIVE_INFINITY : above * area(sides, 1);
        }
        return costs;
    }

    private int bin(int item, float[] box, int axis) {
        float centre = (items[6 * item + axis] + items[6 * item + axis + 3]) / 2;
        return Math.min(BINS - 1, (int) (BINS * (centre - box[axis]) / (box[axis + 3] - box[axis] + PADDING)));
    }

    static double area(float[] boxes, int box) {
        double width = boxes[6 * box + 3] - boxes[6 * box];
        double depth = boxes[6 * box + 4] - boxes[6 * box + 1];
        double height = boxes[6 * box + 5] - boxes[6 * box + 2];
        return width * depth + depth * height + height * width;
    }

    static float[] emptyBoxes(int count) {
        float[] boxes = new float[6 * count];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 6 < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        }
        return boxes;
    }

    private static void grow(float[] boxes, int box, float[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * box + axis] = Math.min(boxes[6 * box + axis], others[6 * other + axis]);
            boxes[6 * box + axis + 3] = Math.max(boxes[6 * box + axis + 3], others[6 * other + axis + 3]);
        }
    }
}
