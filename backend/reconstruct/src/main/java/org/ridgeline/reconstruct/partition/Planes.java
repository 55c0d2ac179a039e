package org.ridgeline.reconstruct.partition;

import static org.ridgeline.reconstruct.faces.Segmentation.NARROWEST;
import static org.ridgeline.reconstruct.faces.Segmentation.NONE;
import static org.ridgeline.reconstruct.faces.Segmentation.STEEPEST_NORMAL_Z;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.Segment;
import org.ridgeline.reconstruct.faces.Segmentation;

/** Sorts a building's points onto planes that may face any way. */
final class Planes {
    private static final int FEWEST_POINTS = 5;
    /** What one plane for two segments may add in squared metres, per point of the smaller. */
    private static final double MERGE_LOSS = 0.004;

    private Planes() {}

    static Segmentation of(Evidence evidence) {
        PointCloud points = evidence.points();
        Neighbourhoods near = evidence.neighbourhoods();
        double tolerance = Segmentation.tolerance(near);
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
