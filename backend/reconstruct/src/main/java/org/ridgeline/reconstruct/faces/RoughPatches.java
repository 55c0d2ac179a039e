package org.ridgeline.reconstruct.faces;

import java.util.Arrays;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * Finds the parts of a roof that are too small or too cluttered for a plane, such as a dormer of three points or a
 * terrace, and makes each a level segment. Only what is seen from above counts, which leaves out points on walls.
 */
final class RoughPatches {
    /** A patch takes points within these metres of its mean height. */
    private static final double BAND = 0.7;

    private static final int FEWEST_POINTS = 3;
    private static final double PIXEL_SPACINGS = 1.1;
    /** A point within these metres of an outer wall, and well below its neighbour, is on the facade. */
    private static final double ON_A_WALL = 0.3;

    private final Evidence evidence;
    private final PointCloud points;
    private final Segmentation segmentation;
    private final TopView view;
    private final boolean[] free;
    private final int[] queue;

    private RoughPatches(Evidence evidence, Segmentation segmentation) {
        this.evidence = evidence;
        this.segmentation = segmentation;
        points = evidence.points();
        view = new TopView(points, evidence.contour().box(), PIXEL_SPACINGS * evidence.spacing());
        for (int i = 0; i < points.size(); i++) {
            view.add(i);
        }
        free = new boolean[view.pixelCount()];
        queue = new int[points.size()];
    }

    static void add(Evidence evidence, Segmentation segmentation) {
        RoughPatches patches = new RoughPatches(evidence, segmentation);
        long[] seeds = new long[evidence.points().size()];
        int count = 0;
        for (int pixel = 0; pixel < patches.free.length; pixel++) {
            if (patches.view.point(pixel) != TopView.EMPTY && patches.isUnexplained(pixel)) {
                patches.free[pixel] = true;
                seeds[count++] = (long) (-1000 * patches.height(pixel)) << 32 | pixel;
            }
        }
        Arrays.sort(seeds, 0, count);
        for (int i = 0; i < count; i++) {
            if (patches.free[(int) seeds[i]]) {
                patches.grow((int) seeds[i]);
            }
        }
    }

    /** Whether the pixel's point is on no segment, near none, and not on a facade. */
    private boolean isUnexplained(int pixel) {
        int point = view.point(pixel);
        if (segmentation.ofPoint()[point] != Segmentation.NONE) {
            return false;
        }
        for (int k = 0; k < 8; k++) {
            int other = view.point(view.neighbour(pixel, k));
            if (other != TopView.EMPTY) {
                if (evidence.wallDistance(point) < ON_A_WALL && points.z(other) > points.z(point) + 1) {
                    return false;
                }
                int segment = segmentation.ofPoint()[other];
                if (segment != Segmentation.NONE) {
                    double roof =
                            segmentation.segments().get(segment).plane().heightAt(points.x(point), points.y(point));
                    if (Math.abs(points.z(point) - roof) < 0.3) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void grow(int seed) {
        int size = 0;
        double sum = height(seed);
        queue[size++] = seed;
        free[seed] = false;
        for (int head = 0; head < size; head++) {
            for (int k = 0; k < 8; k++) {
                int pixel = view.neighbour(queue[head], k);
                if (free[pixel] && Math.abs(height(pixel) - sum / size) < BAND) {
                    free[pixel] = false;
                    queue[size++] = pixel;
                    sum += height(pixel);
                }
            }
        }
        if (size >= FEWEST_POINTS) {
            Segment patch = new Segment(true);
            for (int i = 0; i < size; i++) {
                patch.add(points, view.point(queue[i]));
                segmentation.ofPoint()[view.point(queue[i])] =
                        segmentation.segments().size();
            }
            patch.setPlane(patch.moments().through(0, 0));
            segmentation.segments().add(patch);
        }
    }

    private double height(int pixel) {
        return points.z(view.point(pixel));
    }
}
