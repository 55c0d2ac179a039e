package org.ridgeline.model.rays;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A bounding volume hierarchy over boxes, in flat arrays, split by the binned surface area heuristic. */
final class Bvh {
    static final int MAX_DEPTH = 48;

    private static final int BINS = 12;
    private static final int LEAF_SIZE = 2;
    /** Makes flat boxes, such as a level roof's, safe against rounding. */
    private static final float PADDING = 1e-3f;

    /** Lets a box's far side make up for rounding in single precision. */
    private static final float SLACK = 1 + 1e-6f;

    /** Tests the items in the tree's order from {@code first}; on a hit it shortens the ray and returns true. */
    interface Leaves {
        boolean hit(Ray ray, int first, int count, boolean any);
    }

    /** Takes the items in the tree's order from {@code first}. */
    interface Visitor {
        void visit(int first, int count);
    }

    /** The items in the order in which the leaves hold them. */
    final int[] order;

    private final double originX;
    private final double originY;
    private final double originZ;
    /** Six per node: the least x, y and z, then the greatest. */
    private float[] boxes;
    /** Two per node: a leaf's first item and its count, or else the first of the two children and 0. */
    private int[] links;

    /** Three per cluster: its node, its first item and its count. */
    private final int[] clusters;

    private int nodes = 1;

    /** {@code items} holds six numbers per box, measured from the origin. There is at least one box. */
    Bvh(float[] items, int clusterSize, double originX, double originY, double originZ) {
        this.originX = originX;
        this.originY = originY;
        this.originZ = originZ;
        order = new int[items.length / 6];
        Arrays.setAll(order, i -> i);
        boxes = new float[12 * order.length];
        links = new int[4 * order.length];
        build(items, 0, 0, order.length, 0);
        boxes = Arrays.copyOf(boxes, 6 * nodes);
        links = Arrays.copyOf(links, 2 * nodes);
        IntStream.Builder found = IntStream.builder();
        cluster(0, 0, order.length, clusterSize, found);
        clusters = found.build().toArray();
    }

    /** Visits the leaves along a ray, nearer ones first. With {@code any}, it stops at the first hit. */
    boolean cast(Ray ray, int[] stack, Leaves leaves, boolean any) {
        double x = ray.x - originX;
        double y = ray.y - originY;
        double z = ray.z - originZ;
        boolean hit = false;
        int waiting = 0;
        int node = entry(0, ray, x, y, z) < Double.POSITIVE_INFINITY ? 0 : -1;
        while (node >= 0) {
            int first = links[2 * node];
            int count = links[2 * node + 1];
            node = -1;
            if (count > 0) {
                hit |= leaves.hit(ray, first, count, any);
                if (hit && any) {
                    return true;
                }
            } else {
                double left = entry(first, ray, x, y, z);
                double right = entry(first + 1, ray, x, y, z);
                if (left < Double.POSITIVE_INFINITY || right < Double.POSITIVE_INFINITY) {
                    node = left <= right ? first : first + 1;
                    if (left + right < Double.POSITIVE_INFINITY) {
                        stack[waiting++] = 2 * first + 1 - node;
                    }
                }
            }
            while (node < 0 && waiting > 0) {
                int next = stack[--waiting];
                node = !hit || entry(next, ray, x, y, z) < Double.POSITIVE_INFINITY ? next : -1;
            }
        }
        return hit;
    }

    /**
     * As {@link #cast} for any hit, and faster. Distances are compared by their bits, which order as the numbers do when
     * these are not negative; the compiler then finds the least and the greatest without a branch.
     */
    boolean castAny(Ray ray, int[] stack, Leaves leaves) {
        float[] boxes = this.boxes;
        float x = (float) (ray.x - originX);
        float y = (float) (ray.y - originY);
        float z = (float) (ray.z - originZ);
        float inverseX = (float) ray.inverseX;
        float inverseY = (float) ray.inverseY;
        float inverseZ = (float) ray.inverseZ;
        int backX = inverseX < 0 ? 3 : 0;
        int backY = inverseY < 0 ? 3 : 0;
        int backZ = inverseZ < 0 ? 3 : 0;
        int far = bits((float) ray.far * SLACK);
        int waiting = 0;
        int node = 0;
        while (true) {
            int first = links[2 * node];
            int count = links[2 * node + 1];
            if (count > 0) {
                if (leaves.hit(ray, first, count, true)) {
                    return true;
                }
            } else {
                for (int child = first + 1; child >= first; child--) {
                    int at = 6 * child;
                    int enter = Math.max(
                            Math.max(
                                    bits((boxes[at + backX] - x) * inverseX),
                                    bits((boxes[at + 1 + backY] - y) * inverseY)),
                            Math.max(bits((boxes[at + 2 + backZ] - z) * inverseZ), 0));
                    int leave = Math.min(
                            Math.min(
                                    bits((boxes[at + 3 - backX] - x) * inverseX),
                                    bits((boxes[at + 4 - backY] - y) * inverseY)),
                            Math.min(bits((boxes[at + 5 - backZ] - z) * inverseZ), far));
                    stack[waiting] = child;
                    // Eight units in the last place cover the rounding.
                    waiting += (int) (((long) enter - leave - 9) >>> 63);
                }
            }
            if (waiting == 0) {
                return false;
            }
            node = stack[--waiting];
        }
    }

    /** Visits the clusters of items that may shade a point of a sweep. */
    void visit(Sweep sweep, Visitor visitor) {
        for (int at = 0; at < clusters.length; at += 3) {
            if (sweep.mayBeShadedBy(boxes, 6 * clusters[at], originX, originY, originZ)) {
                visitor.visit(clusters[at + 1], clusters[at + 2]);
            }
        }
    }

    /** Notes the largest subtrees of at most {@code size} items, from a node that holds the items up to {@code to}. */
    private void cluster(int node, int from, int to, int size, IntStream.Builder found) {
        if (to - from <= size || links[2 * node + 1] > 0) {
            found.add(node).add(from).add(to - from);
            return;
        }
        int leaf = links[2 * node] + 1;
        while (links[2 * leaf + 1] == 0) {
            leaf = links[2 * leaf];
        }
        cluster(links[2 * node], from, links[2 * leaf], size, found);
        cluster(links[2 * node] + 1, links[2 * leaf], to, size, found);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** Where the ray enters a node's box, or infinity if it does not. */
    private double entry(int node, Ray ray, double x, double y, double z) {
        int at = 6 * node;
        int backX = ray.inverseX < 0 ? 3 : 0;
        int backY = ray.inverseY < 0 ? 3 : 0;
        int backZ = ray.inverseZ < 0 ? 3 : 0;
        double enter = later((boxes[at + backX] - x) * ray.inverseX, (boxes[at + 1 + backY] - y) * ray.inverseY);
        enter = later(enter, later((boxes[at + 2 + backZ] - z) * ray.inverseZ, ray.near));
        double leave = sooner((boxes[at + 3 - backX] - x) * ray.inverseX, (boxes[at + 4 - backY] - y) * ray.inverseY);
        leave = sooner(leave, sooner((boxes[at + 5 - backZ] - z) * ray.inverseZ, ray.far));
        return enter <= leave ? enter : Double.POSITIVE_INFINITY;
    }

    private static double later(double a, double b) {
        return a > b ? a : b;
    }

    private static double sooner(double a, double b) {
        return a < b ? a : b;
    }

    private void build(float[] items, int node, int from, int to, int depth) {
        float[] box = emptyBoxes(1);
        for (int i = from; i < to; i++) {
            grow(box, 0, items, order[i]);
        }
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * node + axis] = Math.nextDown(box[axis] - PADDING);
            boxes[6 * node + axis + 3] = Math.nextUp(box[axis + 3] + PADDING);
        }
        if (to - from <= LEAF_SIZE || depth == MAX_DEPTH) {
            links[2 * node] = from;
            links[2 * node + 1] = to - from;
            return;
        }
        int middle = split(items, from, to, box);
        int child = nodes;
        nodes += 2;
        links[2 * node] = child;
        build(items, child, from, middle, depth + 1);
        build(items, child + 1, middle, to, depth + 1);
    }

    /** Sorts the items to either side of the cheapest plane, and returns where the second side begins. */
    private int split(float[] items, int from, int to, float[] box) {
        double best = Double.POSITIVE_INFINITY;
        int bestAxis = -1;
        int bestBin = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] costs = costs(items, from, to, box, axis);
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
            if (bin(items, item, box, bestAxis) < bestBin) {
                order[i] = order[middle];
                order[middle++] = item;
            }
        }
        return middle;
    }

    /** The cost of splitting before each bin; infinite where one side would be empty. */
    private double[] costs(float[] items, int from, int to, float[] box, int axis) {
        float[] bins = emptyBoxes(BINS);
        int[] counts = new int[BINS];
        for (int i = from; i < to; i++) {
            int bin = bin(items, order[i], box, axis);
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

    private static int bin(float[] items, int item, float[] box, int axis) {
        float centre = (items[6 * item + axis] + items[6 * item + axis + 3]) / 2;
        return Math.min(BINS - 1, (int) (BINS * (centre - box[axis]) / (box[axis + 3] - box[axis] + PADDING)));
    }

    private static double area(float[] boxes, int box) {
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
