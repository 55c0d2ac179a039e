package org.ridgeline.reconstruct.partition;

import java.util.List;
import org.ridgeline.model.Tune;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;

/** Tells foliage from roofs: the laser reaches places under leaves, and none under a roof. */
final class Canopy {
    private static final double PIXEL = Tune.get("cpixel", 1.5);
    private static final double DEEP = Tune.get("deep", 0.5);
    private static final double OPAQUE = Tune.get("opaque", 0.5);
    private static final double ROPAQUE = Tune.get("ropaque", 0.5);
    private static final double SURE = Tune.get("sure", 25);

    private Canopy() {}

    /** Drops the small segments among whose points many others lie well below or above. */
    static Segmentation removed(Evidence evidence, Segmentation segmentation) {
        PointCloud points = evidence.points();
        List<Segment> segments = segmentation.segments();
        int[] ofPoint = segmentation.ofPoint();
        TopView view = new TopView(points, evidence.contour().box(), PIXEL * evidence.spacing());
        int[] first = new int[view.pixelCount()];
        int[] next = new int[points.size()];
        for (int i = 0; i < next.length; i++) {
            next[i] = first[view.pixel(i)];
            first[view.pixel(i)] = i + 1;
        }
        int[] mingled = new int[segments.size()];
        for (int i = 0; i < next.length; i++) {
            if (ofPoint[i] != Segmentation.NONE
                    && segments.get(ofPoint[i]).moments().count()
                            < SURE * (segments.get(ofPoint[i]).isRough() ? 100 : 1)) {
                mingled[ofPoint[i]] += isMingled(evidence, view, first, next, i, segments.get(ofPoint[i])) ? 1 : 0;
            }
        }
        boolean[] dropped = new boolean[segments.size()];
        for (int i = 0; i < dropped.length; i++) {
            dropped[i] = mingled[i]
                    > (segments.get(i).isRough() ? ROPAQUE : OPAQUE)
                            * segments.get(i).moments().count();
        }
        return segmentation.without(dropped);
    }

    private static final double RADIUS = Tune.get("radius", 0.8);

    private static boolean isMingled(
            Evidence evidence, TopView view, int[] first, int[] next, int point, Segment segment) {
        PointCloud points = evidence.points();
        double reach = RADIUS * evidence.spacing();
        for (int k = -1; k < 8; k++) {
            int pixel = k < 0 ? view.pixel(point) : view.neighbour(view.pixel(point), k);
            for (int other = first[pixel] - 1; other >= 0; other = next[other] - 1) {
                double dx = points.x(other) - points.x(point);
                double dy = points.y(other) - points.y(point);
                if (dx * dx + dy * dy < reach * reach
                        && points.z(other)
                                < points.z(point)
                                        + segment.plane().slopeX() * dx
                                        + segment.plane().slopeY() * dy
                                        - DEEP) {
                    return true;
                }
            }
        }
        return false;
    }
}
