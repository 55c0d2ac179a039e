package org.ridgeline.model.rays;

import java.util.Arrays;

/** Divides boxes in two, again and again, by the binned surface area heuristic. */
final class BoxSplitter {
    private static final int BINS = 12;
    private static final float PADDING = 1e-3f;

    /** The items, in an order in which every group is a stretch. */
    final int[] order;

    private final float[] items;

    /** The box and the number of the items in each bin, and the cost of the items above it. Every split uses them again. */
    private final float[] bins = new float[6 * BINS];

    private final int[] counts = new int[BINS];
    private final double[] costsAbove = new double[BINS];
    private final float[] side = new float[6];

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
            // Most groups are small and fill few bins, so only those are visited.
            int filled = fill(from, to, box, axis);
            empty(side, 0);
            for (int left = filled, above = 0; left != 0; left -= Integer.highestOneBit(left)) {
                int bin = 31 - Integer.numberOfLeadingZeros(left);
                costsAbove[bin] = above == 0 ? Double.POSITIVE_INFINITY : above * area(side, 0);
                grow(side, 0, bins, bin);
                above += counts[bin];
            }
            empty(side, 0);
            for (int left = filled, below = 0; left != 0; left &= left - 1) {
                int bin = Integer.numberOfTrailingZeros(left);
                grow(side, 0, bins, bin);
                below += counts[bin];
                double cost = below * area(side, 0) + costsAbove[bin];
                if (cost < best) {
                    best = cost;
                    bestAxis = axis;
                    bestBin = bin + 1;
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

    /** Sorts a stretch into the bins along an axis, and returns a bit for each that holds any. */
    private int fill(int from, int to, float[] box, int axis) {
        int filled = 0;
        for (int i = from; i < to; i++) {
            int bin = bin(order[i], box, axis);
            if ((filled & 1 << bin) == 0) {
                filled |= 1 << bin;
                counts[bin] = 0;
                empty(bins, bin);
            }
            counts[bin]++;
            grow(bins, bin, items, order[i]);
        }
        return filled;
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
        for (int box = 0; box < count; box++) {
            empty(boxes, box);
        }
        return boxes;
    }

    private static void empty(float[] boxes, int box) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * box + axis] = Float.POSITIVE_INFINITY;
            boxes[6 * box + axis + 3] = Float.NEGATIVE_INFINITY;
        }
    }

    private static void grow(float[] boxes, int box, float[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * box + axis] = Math.min(boxes[6 * box + axis], others[6 * other + axis]);
            boxes[6 * box + axis + 3] = Math.max(boxes[6 * box + axis + 3], others[6 * other + axis + 3]);
        }
    }
}
