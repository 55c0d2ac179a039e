package org.ridgeline.reconstruct.faces;

import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;
import org.ridgeline.reconstruct.evidence.Evidence;

/** Tells foliage from roofs: the laser reaches places under leaves, and none under a roof. */
final class Canopy {
    /** Leaves never line up so many points on a plane. */
    private static final int SURELY_ROOF = 25;
    /** Fewer will do among points that the survey has classed as building. */
    private static final int SURELY_CLASSED_ROOF = 12;
    /** A point is seen through if another lies within so many spacings of it in plan, and so many metres below. */
    private static final double BESIDE = 0.8;

    private static final double BELOW = 0.5;
    /** A segment is foliage if a larger share of its points is seen through. */
    private static final double PIERCED = 0.5;

    /** Building points within these metres of an outer wall are a gable, a parapet or eaves, with roof below them. */
    private static final double RIM = 0.75;

    private Canopy() {}

    static Segmentation removed(Evidence evidence, Segmentation segmentation) {
        PointCloud points = evidence.points();
        List<Segment> segments = segmentation.segments();
        int[] ofPoint = segmentation.ofPoint();
        PointGrid grid = new PointGrid(points, BESIDE * evidence.spacing());
        int[] found = new int[6];
        double[] squared = new double[found.length];
        int[] pierced = new int[segments.size()];
        for (int i = 0; i < ofPoint.length; i++) {
            if (ofPoint[i] != Segmentation.NONE
                    && isDoubtful(segments.get(ofPoint[i]), evidence.isClassified())
                    && !(evidence.isClassified() && evidence.wallDistance(i) < RIM)) {
                int count = grid.nearest(points.x(i), points.y(i), 0, 0, BESIDE * evidence.spacing(), found, squared);
                pierced[ofPoint[i]] +=
                        anyBelow(points, i, segments.get(ofPoint[i]).plane(), found, count) ? 1 : 0;
            }
        }
        boolean[] foliage = new boolean[segments.size()];
        for (int i = 0; i < foliage.length; i++) {
            foliage[i] = pierced[i] > PIERCED * segments.get(i).moments().count();
        }
        return segmentation.without(foliage);
    }

    private static boolean isDoubtful(Segment segment, boolean classified) {
        return segment.isRough() || segment.moments().count() < (classified ? SURELY_CLASSED_ROOF : SURELY_ROOF);
    }

    private static boolean anyBelow(PointCloud points, int point, Plane plane, int[] others, int count) {
        double own = points.z(point) - plane.heightAt(points.x(point), points.y(point));
        for (int k = 0; k < count; k++) {
            if (points.z(others[k]) - plane.heightAt(points.x(others[k]), points.y(others[k])) < own - BELOW) {
                return true;
            }
        }
        return false;
    }
}
