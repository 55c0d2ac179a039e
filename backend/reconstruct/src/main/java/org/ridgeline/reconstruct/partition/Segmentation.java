package org.ridgeline.reconstruct.partition;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * A building's points, sorted into the segments that may become roof faces.
 *
 * @param ofPoint each point's index into the segments, or {@link #NONE}
 * @param tolerance how far this building's points scatter around their planes, at most
 */
record Segmentation(int[] ofPoint, List<Segment> segments, double tolerance) {
    static final int NONE = PlaneFinder.NONE;

    /** Steeper planes are walls. */
    static final double STEEPEST_NORMAL_Z = Math.cos(Math.toRadians(76));

    /** Tiles and gutters stand this many metres proud of a roof, however good the survey. */
    private static final double LEAST_TOLERANCE = 0.09;
    /** A point is on a plane within so many times the noise. */
    private static final double DEVIATIONS = 3;

    private static final int FEWEST_POINTS = 5;
    /** What one plane for two segments may add in squared metres, per point of the smaller. */
    private static final double MERGE_LOSS = 0.004;
    /** Points that spread less, in spacings, lie on a line and fix no plane. */
    private static final double NARROWEST = 0.2;

    static Segmentation of(Evidence evidence) {
        PointCloud points = evidence.points();
        Neighbourhoods near = new Neighbourhoods(points, evidence.spacing());
        double tolerance = Math.max(LEAST_TOLERANCE, Math.min(0.2, DEVIATIONS * near.noise()));
        PlaneFinder.Regions regions = PlaneFinder.find(points, near, tolerance, FEWEST_POINTS);
        int[] ofPoint = regions.ofPoint();
        Segment[] found = new Segment[regions.planes().size()];

        for (int i = 0; i < found.length; i++) {
            found[i] = new Segment(false);
        }
        for (int i = 0; i < ofPoint.length; i++) {
            if (ofPoint[i] != NONE) {
                found[ofPoint[i]].add(points, i);
            }
        }
        boolean[] roof = new boolean[found.length];
        for (int i = 0; i < found.length; i++) {
            Moments moments = found[i].moments();
            roof[i] = regions.planes().get(i).nz() > STEEPEST_NORMAL_Z
                    && moments.breadth() > NARROWEST * evidence.spacing();
        }
        DisjointSets same = mergeCoplanar(found, roof, evidence.spacing());
        List<Segment> segments = new ArrayList<>();
        int[] renamed = new int[found.length];
        for (int i = 0; i < found.length; i++) {
            renamed[i] = !roof[i] ? NONE : same.find(i) == i ? segments.size() : renamed[same.find(i)];
            if (roof[i] && same.find(i) == i) {
                found[i].setPlane(found[i].moments().fit().asRoof());
                segments.add(found[i]);
            }
        }
        for (int i = 0; i < ofPoint.length; i++) {
            ofPoint[i] = ofPoint[i] == NONE ? NONE : renamed[ofPoint[i]];
        }
        return new Segmentation(ofPoint, segments, tolerance);
    }

    /** Frees the points of the marked segments. */
    Segmentation without(boolean[] dropped) {
        List<Segment> kept = new ArrayList<>();
        int[] renamed = new int[segments.size()];
        for (int i = 0; i < renamed.length; i++) {
            renamed[i] = dropped[i] ? NONE : kept.size();
            if (!dropped[i]) {
                kept.add(segments.get(i));
            }
        }
        int[] remaining = new int[ofPoint.length];
        for (int i = 0; i < ofPoint.length; i++) {
            remaining[i] = ofPoint[i] == NONE ? NONE : renamed[ofPoint[i]];
        }
        return new Segmentation(remaining, kept, tolerance);
    }

    List<Plane> planes() {
        List<Plane> planes = new ArrayList<>();
        for (Segment segment : segments) {
            planes.add(segment.plane());
        }
        return planes;
    }

    /** Joins nearby segments where one plane fits both nearly as well as two. */
    private static DisjointSets mergeCoplanar(Segment[] found, boolean[] roof, double spacing) {
        DisjointSets same = new DisjointSets(found.length);
        FittedPlane[] planes = new FittedPlane[found.length];
        for (int i = 0; i < found.length; i++) {
            planes[i] = found[i].moments().fit();
        }
        Moments both = new Moments();
        for (int a = 0; a < found.length; a++) {
            for (int b = a + 1; roof[a] && same.find(a) == a && b < found.length; b++) {
                FittedPlane first = planes[a];
                FittedPlane second = planes[b];
                if (roof[b]
                        && same.find(b) == b
                        && first.nx() * second.nx() + first.ny() * second.ny() + first.nz() * second.nz() > 0.97
                        && found[a].box().distance(found[b].box()) < 4 * spacing) {
                    both.clear();
                    both.add(found[a].moments());
                    both.add(found[b].moments());
                    FittedPlane joint = both.fit();
                    int countA = found[a].moments().count();
                    int countB = found[b].moments().count();
                    double loss = joint.rms() * joint.rms() * both.count()
                            - first.rms() * first.rms() * countA
                            - second.rms() * second.rms() * countB;
                    if (loss < MERGE_LOSS * Math.min(countA, countB) && joint.nz() > STEEPEST_NORMAL_Z) {
                        same.join(a, b);
                        found[a].add(found[b]);
                        planes[a] = joint;
                    }
                }
            }
        }
        return same;
    }
}
