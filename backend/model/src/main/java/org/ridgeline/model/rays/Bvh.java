package org.ridgeline.model.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bounding volume hierarchy of four children to a node, in flat arrays. Its boxes are measured in a frame that may be
 * turned about the vertical: along a neighbourhood's walls, they fit much more tightly.
 *
 * <p>Distances are compared by their bits, which order as the numbers do when these are not negative. The compiler then
 * finds the least and the greatest without a branch.
 */
final class Bvh {
    /** Below this depth, stretches are simply halved, which ends after 31 more levels. */
    private static final int SHAPED_DEPTH = 30;

    static final int STACK_SIZE = 3 * (SHAPED_DEPTH + 32) + 4;

    private static final int WIDTH = 4;
    private static final int LEAF_SIZE = 2;

    /** In units of the last place: what rounding can add to a distance. */
    private static final int ROUNDING = 16;

    /** Tests the items in the tree's order from {@code first}; on a hit it shortens the ray and returns true. */
    interface Leaves {
        boolean hit(Ray ray, int first, int count, boolean any);
    }

    /** Where the boxes are measured from, and the cosine and sine of the direction of their first axis. */
    record Frame(double x, double y, double z, double cos, double sin) {}

    private record Group(int from, int to, float[] box) {}

    /** The items in the order in which the leaves hold them. */
    final int[] order;

    /** Where each cluster begins in that order, and where the last ends. A cluster is a subtree of few items. */
    final int[] clusters;

    private final Frame frame;

    /** Six per child: its centre, and half its size, which is negative where there is no child. */
    private float[] boxes;

    /** One per child: the number of its first child, or the complement of twice a leaf's first item plus its count less 1. */
    private int[] links;

    private int children;

    /** {@code items} holds six numbers per box, measured in the frame. There is at least one box. */
    Bvh(float[] items, int clusterSize, Frame frame) {
        this.frame = frame;
        BoxSplitter splitter = new BoxSplitter(items);
        order = splitter.order;
        boxes = new float[6 * (2 * order.length + WIDTH)];
        for (int at = 3; at < boxes.length; at += 6) {
            boxes[at] = Float.NEGATIVE_INFINITY;
        }
        links = new int[boxes.length / 6];
        IntStream.Builder starts = IntStream.builder();
        build(splitter, new Group(0, order.length, splitter.around(0, order.length)), 0, clusterSize, starts);
        boxes = Arrays.copyOf(boxes, 6 * children);
        links = Arrays.copyOf(links, children);
        clusters = starts.add(0).add(order.length).build().sorted().distinct().toArray();
    }

    /** Visits the leaves along a ray. With {@code any}, it stops at the first hit; without, nearer ones come first. */
    boolean cast(Ray ray, long[] stack, Leaves leaves, boolean any) {
        double east = ray.x + ray.near * ray.dx - frame.x;
        double north = ray.y + ray.near * ray.dy - frame.y;
        float x = (float) (east * frame.cos + north * frame.sin);
        float y = (float) (north * frame.cos - east * frame.sin);
        float z = (float) (ray.z + ray.near * ray.dz - frame.z);
        float inverseX = (float) Ray.inverse(ray.dx * frame.cos + ray.dy * frame.sin);
        float inverseY = (float) Ray.inverse(ray.dy * frame.cos - ray.dx * frame.sin);
        float inverseZ = (float) Ray.inverse(ray.dz);
        int far = bits((float) (ray.far - ray.near));
        boolean hit = false;
        // An entry holds the distance at which the ray enters a child, and the child's link.
        stack[0] = 0;
        for (int waiting = 1; waiting > 0; ) {
            long entry = stack[--waiting];
            int link = (int) entry;
            if (hit && (entry >> 32) - ROUNDING > far) {
                continue;
            }
            if (link < 0) {
                if (leaves.hit(ray, ~link >> 1, (~link & 1) + 1, any)) {
                    if (any) {
                        return true;
                    }
                    hit = true;
                    far = bits((float) (ray.far - ray.near));
                }
                continue;
            }
            int first = waiting;
            waiting += offer(link, x, y, z, inverseX, inverseY, inverseZ, far, stack, waiting);
            waiting += offer(link + 1, x, y, z, inverseX, inverseY, inverseZ, far, stack, waiting);
            waiting += offer(link + 2, x, y, z, inverseX, inverseY, inverseZ, far, stack, waiting);
            waiting += offer(link + 3, x, y, z, inverseX, inverseY, inverseZ, far, stack, waiting);
            if (!any) {
                nearestLast(stack, first, waiting);
            }
        }
        return hit;
    }

    /** Puts a child on top of the stack, and returns 1 if the ray meets it, so that it stays there. */
    private int offer(
            int child,
            float x,
            float y,
            float z,
            float inverseX,
            float inverseY,
            float inverseZ,
            int far,
            long[] stack,
            int top) {
        float[] box = boxes;
        int at = 6 * child;
        float middleX = (box[at] - x) * inverseX;
        float middleY = (box[at + 1] - y) * inverseY;
        float middleZ = (box[at + 2] - z) * inverseZ;
        float halfX = box[at + 3] * Math.abs(inverseX);
        float halfY = box[at + 4] * Math.abs(inverseY);
        float halfZ = box[at + 5] * Math.abs(inverseZ);
        int enter =
                Math.max(Math.max(bits(middleX - halfX), bits(middleY - halfY)), Math.max(bits(middleZ - halfZ), 0));
        int leave =
                Math.min(Math.min(bits(middleX + halfX), bits(middleY + halfY)), Math.min(bits(middleZ + halfZ), far));
        stack[top] = ((long) enter << 32) | Integer.toUnsignedLong(links[child]);
        return (int) (((long) enter - leave - ROUNDING) >>> 63);
    }

    private static void nearestLast(long[] stack, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long entry = stack[i];
            int at = i;
            for (; at > from && stack[at - 1] < entry; at--) {
                stack[at] = stack[at - 1];
            }
            stack[at] = entry;
        }
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** Splits the largest part of a group until there are four, and returns the number of the first. */
    private int build(BoxSplitter splitter, Group group, int depth, int clusterSize, IntStream.Builder starts) {
        List<Group> parts = new ArrayList<>(List.of(group));
        while (parts.size() < WIDTH) {
            Group largest = null;
            for (Group part : parts) {
                if (part.to - part.from > (parts.size() == 1 || group.to - group.from <= WIDTH ? 1 : LEAF_SIZE)
                        && (largest == null || BoxSplitter.area(part.box, 0) > BoxSplitter.area(largest.box, 0))) {
                    largest = part;
                }
            }
            if (largest == null) {
                break;
            }
            int middle = depth < SHAPED_DEPTH
                    ? splitter.split(largest.from, largest.to, largest.box)
                    : (largest.from + largest.to) >>> 1;
            if (largest.to - largest.from > clusterSize) {
                starts.add(middle);
            }
            parts.remove(largest);
            parts.add(new Group(largest.from, middle, splitter.around(largest.from, middle)));
            parts.add(new Group(middle, largest.to, splitter.around(middle, largest.to)));
        }
        int first = children;
        children += WIDTH;
        for (int k = 0; k < parts.size(); k++) {
            Group part = parts.get(k);
            for (int axis = 0; axis < 3; axis++) {
                float reach = Math.max(Math.abs(part.box[axis]), Math.abs(part.box[axis + 3]));
                boxes[6 * (first + k) + axis] = (part.box[axis] + part.box[axis + 3]) / 2;
                boxes[6 * (first + k) + axis + 3] = (part.box[axis + 3] - part.box[axis]) / 2 + 4 * Math.ulp(reach);
            }
            int count = part.to - part.from;
            links[first + k] = count <= LEAF_SIZE
                    ? ~(2 * part.from + count - 1)
                    : build(splitter, part, depth + 1, clusterSize, starts);
        }
        return first;
    }
}
