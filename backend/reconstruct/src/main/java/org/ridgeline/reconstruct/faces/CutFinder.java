package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.evidence.Evidence;

/** Finds the lines along which segments border on each other: where their planes meet, and where they step. */
final class CutFinder {
    /** All lengths here are in point spacings. */
    private static final double PIXEL = 0.7;
    /** Two points are on either side of a ridge if it misses the gap between them by no more. */
    private static final double RIDGE_SLACK = 0.45;
    /** How far a roof reaches past its last point. */
    private static final double BEYOND_LAST_POINT = 0.5;
    /** How far a ridge is drawn past the points that show it. */
    private static final double RIDGE_MARGIN = 2;
    /** In pixels, from each side. */
    private static final int WIDEST_GAP = 3;

    private final Evidence evidence;
    private final PointCloud points;
    private final Segmentation segmentation;
    private final StepLines steps;
    private final List<Cut> cuts = new ArrayList<>();

    private CutFinder(Evidence evidence, Segmentation segmentation, int fewest) {
        this.evidence = evidence;
        this.segmentation = segmentation;
        points = evidence.points();
        steps = new StepLines(evidence.contour(), evidence.spacing(), segmentation.segments(), fewest);
    }

    /** Hips and valleys count as ridges. */
    record Lines(List<Cut> ridges, List<Cut> steps) {}

    static Lines find(Evidence evidence, Segmentation segmentation, int fewest) {
        if (segmentation.segments().size() < 2) {
            return new Lines(List.of(), List.of());
        }
        CutFinder finder = new CutFinder(evidence, segmentation, fewest);
        for (List<int[]> border : finder.borders().values()) {
            finder.explain(border);
        }
        return new Lines(finder.cuts, finder.steps.lines());
    }

    /** For each two segments, the pairs of their points that face each other in plan, the lower-numbered first. */
    private Map<Long, List<int[]>> borders() {
        int[] ofPoint = segmentation.ofPoint();
        TopView view = new TopView(points, evidence.contour().box(), PIXEL * evidence.spacing());
        for (int i = 0; i < ofPoint.length; i++) {
            if (ofPoint[i] != Segmentation.NONE) {
                view.add(i);
            }
        }
        for (int round = 0; round < WIDEST_GAP; round++) {
            view.spread();
        }
        Map<Long, List<int[]>> borders = new TreeMap<>();
        for (int pixel = 0; pixel < view.pixelCount(); pixel++) {
            int here = view.point(pixel);
            for (int k = 0; k < 2 && here != TopView.EMPTY; k++) {
                int there = view.point(view.neighbour(pixel, k));
                if (there != TopView.EMPTY && ofPoint[there] != ofPoint[here]) {
                    int[] pair = ofPoint[here] < ofPoint[there] ? new int[] {here, there} : new int[] {there, here};
                    borders.computeIfAbsent((long) ofPoint[pair[0]] << 32 | ofPoint[pair[1]], key -> new ArrayList<>())
                            .add(pair);
                }
            }
        }
        return borders;
    }

    private void explain(List<int[]> border) {
        Plane a = plane(border.get(0)[0]);
        Plane b = plane(border.get(0)[1]);
        Cut meeting = Cut.where(a, b);
        double spacing = evidence.spacing();
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (int[] pair : border) {
            double x = (points.x(pair[0]) + points.x(pair[1])) / 2;
            double y = (points.y(pair[0]) + points.y(pair[1])) / 2;
            if (meeting != null && passesBetween(meeting, pair, RIDGE_SLACK * spacing)) {
                from = Math.min(from, meeting.along(x, y));
                to = Math.max(to, meeting.along(x, y));
            } else if (a.heightAt(x, y) > b.heightAt(x, y)) {
                addStep(pair[0], pair[1]);
            } else {
                addStep(pair[1], pair[0]);
            }
        }
        if (meeting != null && from <= to) {
            cuts.add(meeting.limited(from - RIDGE_MARGIN * spacing, to + RIDGE_MARGIN * spacing));
        }
    }

    private boolean passesBetween(Cut line, int[] pair, double slack) {
        double first = line.side(points.x(pair[0]), points.y(pair[0]));
        double second = line.side(points.x(pair[1]), points.y(pair[1]));
        return Math.min(first, second) < slack && Math.max(first, second) > -slack;
    }

    /** A high roof hides the foot of its wall from the laser, so the step is near the high point. */
    private void addStep(int high, int low) {
        double dx = points.x(low) - points.x(high);
        double dy = points.y(low) - points.y(high);
        double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
        double share = Math.min(0.5, BEYOND_LAST_POINT * evidence.spacing() / length);
        steps.add(
                segmentation.ofPoint()[high],
                new StepLines.Sample(
                        points.x(high) + share * dx,
                        points.y(high) + share * dy,
                        dx / length,
                        dy / length,
                        share * length,
                        (1 - share) * length));
    }

    private Plane plane(int point) {
        return segmentation.segments().get(segmentation.ofPoint()[point]).plane();
    }
}
