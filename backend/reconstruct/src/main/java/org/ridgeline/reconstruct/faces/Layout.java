package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.plan.LabelledCells;

/** A footprint cut into cells, each labelled with a segment. */
record Layout(Evidence evidence, Segmentation segmentation, Arrangement cells, int[] labels) {
    private static final int MOST_CELLS = 20_000;
    /** A point within these metres of its face shows where the face is. */
    private static final double NEAR = 0.4;
    /** Two corners within these metres, or a point spacing, may be one. */
    private static final double NEAR_MEETING = 0.5;

    /** A step gets a line only if {@code fewestSamples} places along it ask for one. */
    static Layout of(Evidence evidence, Segmentation found, Faces.Drafter drafter, FacePrice price, int fewestSamples) {
        Arrangement cells = new Arrangement(evidence.contour(), evidence.points());
        CutFinder.Lines lines = CutFinder.find(evidence, found, fewestSamples);
        Faces.Draft draft = drafter.draft(evidence, found, lines.ridges(), lines.steps());
        List<Cut> cuts = draft.cuts();
        for (int i = 0; i < cuts.size() && cells.cellCount() < MOST_CELLS; i++) {
            cells.cut(cuts.get(i));
        }
        Segment anywhere = new Segment(true);
        for (Segment segment : found.segments()) {
            anywhere.add(segment);
        }
        anywhere.setPlane(
                Plane.level(Math.max(evidence.ground() + 0.2, anywhere.moments().meanZ())));
        List<Segment> segments = new ArrayList<>(found.segments());
        segments.add(anywhere);
        Segmentation segmentation = new Segmentation(found.ofPoint(), segments, found.tolerance());
        CellCosts costs = new CellCosts(evidence, cells, segmentation);
        int[] labels = draft.roofing()
                .map(roofing -> CellLabeller.follow(roofing, cells, segments, costs))
                .orElseGet(() -> CellLabeller.label(cells, segments, costs));
        FacePruner.prune(evidence, cells, costs, labels, price);
        return new Layout(evidence, segmentation, cells, labels);
    }

    LabelledCells drawing() {
        return new LabelledCells(cells, labels, segmentation.planes());
    }

    /**
     * The segments that roof any cell, each now with the points of its cells that lie near its plane, and refitted to
     * those that lie on it, as regularly as they allow. Points of other segments that lie on no face stay loose.
     */
    Segmentation refitted() {
        PointCloud points = evidence.points();
        List<Segment> old = segmentation.segments();
        List<Segment> fresh = new ArrayList<>();
        for (Segment segment : old) {
            fresh.add(new Segment(segment.isRough()));
        }
        int[] ofPoint = new int[points.size()];
        Arrays.fill(ofPoint, Segmentation.NONE);
        for (int cell = 0; cell < labels.length; cell++) {
            if (cells.isInside(cell)) {
                gather(cell, fresh.get(labels[cell]), ofPoint);
            }
        }
        boolean[] unused = new boolean[old.size()];
        for (int label = 0; label < unused.length; label++) {
            Segment segment = fresh.get(label);
            unused[label] = segment.moments().count() < 2;
            if (!unused[label]) {
                segment.setPlane(refit(segment, old.get(label).plane()));
            }
        }
        Segmentation faces = new Segmentation(ofPoint, fresh, segmentation.tolerance()).without(unused);
        Regulariser.regularise(faces.segments(), evidence.contour().directions(), faces.tolerance());
        Alignment alignment = new Alignment(faces.tolerance());
        for (int[] meeting : drawing().nearMeetings(Math.max(NEAR_MEETING, evidence.spacing()))) {
            if (Arrays.stream(meeting).noneMatch(label -> unused[label])) {
                alignment.meet(Arrays.stream(meeting).mapToObj(fresh::get).toList());
            }
        }
        alignment.levelEaves(faces.segments(), evidence);
        return faces;
    }

    private void gather(int cell, Segment segment, int[] ofPoint) {
        PointCloud points = evidence.points();
        Plane plane = segmentation.segments().get(labels[cell]).plane();
        double normalZ = plane.normalZ();
        double near = segment.isRough() ? 2 * NEAR : NEAR;
        double on = segment.isRough() ? near : segmentation.tolerance();
        for (int at = cells.firstPoint(cell); at < cells.endPoint(cell); at++) {
            int i = cells.point(at);
            double distance = Math.abs(points.z(i) - plane.heightAt(points.x(i), points.y(i))) * normalZ;
            if (distance < near) {
                ofPoint[i] = labels[cell];
            }
            if (distance < on) {
                segment.add(points, i);
            }
        }
    }

    private Plane refit(Segment segment, Plane before) {
        if (segment.isRough()
                || segment.moments().count() < 5
                || segment.moments().breadth() < 0.3 * evidence.spacing()) {
            return segment.moments().through(before.slopeX(), before.slopeY());
        }
        FittedPlane fitted = segment.moments().fit();
        return fitted.nz() > Segmentation.STEEPEST_NORMAL_Z ? fitted.asRoof() : before;
    }
}
