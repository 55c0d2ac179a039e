package org.ridgeline.reconstruct.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.roof.PlanOverlay;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;

/** Splits and merges the cells of a roof plan. */
public final class CellEdits {
    /** A line leaves a cell whole if it would cut off less than these square metres. */
    private static final double SLIVER = 0.02;

    private CellEdits() {}

    /** Cuts the cells along the whole line through two places. Both sides keep their plane. */
    public static RoofPlan split(Selection chosen, Coordinate from, Coordinate to) {
        RoofPlan plan = chosen.plan();
        LineSegment line = new LineSegment(from, to);
        if (!(line.getLength() > 0.01)) {
            throw Selection.refusal(Message.of("edit.lineNoLength"), Message.of("edit.giveTwoDifferent"));
        }
        DoubleSummaryStatistics span =
                chosen.corners().stream().mapToDouble(line::projectionFactor).summaryStatistics();
        double margin = 1 / line.getLength();
        Coordinate[] cut = {line.pointAlong(span.getMin() - margin), line.pointAlong(span.getMax() + margin)};
        int count = plan.faces().size();
        List<Plane> planes = Redrawing.planes(plan);
        planes.addAll(Redrawing.planes(plan));
        double[] areas = new double[2 * count];
        ToIntFunction<Polygon> side = piece -> {
            int cell = Redrawing.cellOf(plan, piece);
            return chosen.cells().contains(cell)
                            && line.orientationIndex(piece.getInteriorPoint().getCoordinate()) > 0
                    ? cell + count
                    : cell;
        };
        // The first drawing only measures the sides.
        Redrawing.of(plan, List.<Coordinate[]>of(cut), planes, piece -> {
            int label = side.applyAsInt(piece);
            if (label != PlanOverlay.OUTSIDE) {
                areas[label] += piece.getArea();
            }
            return PlanOverlay.OUTSIDE;
        });
        return Redrawing.of(plan, List.<Coordinate[]>of(cut), planes, piece -> {
            int label = side.applyAsInt(piece);
            return label >= count && Math.min(areas[label], areas[label - count]) < SLIVER ? label - count : label;
        });
    }

    /** Makes one cell of one or more, under whichever fits the points best: one of their planes, or a new one. */
    public static RoofPlan merge(Selection chosen) {
        RoofPlan plan = chosen.plan();
        List<double[]> sample = chosen.sample();
        List<Plane> candidates = chosen.faces().stream()
                .sorted(Comparator.comparingDouble(face -> -face.outline().getArea()))
                .map(RoofPlan.Face::plane)
                .collect(Collectors.toCollection(ArrayList::new));
        if (sample.size() >= RoofFitter.FEWEST_POINTS) {
            FittedPlane fitted = trimmed(sample);
            if (fitted.nz() > 0.3) {
                candidates.add(fitted.asRoof());
            }
        }
        List<Coordinate> corners = chosen.corners();
        List<Plane> planes = Redrawing.planes(plan);
        planes.add(candidates.stream()
                .filter(plane -> corners.stream()
                        .allMatch(corner -> plane.heightAt(corner.x, corner.y) >= plan.ground() + Selection.LOWEST))
                .min(Comparator.comparingDouble(plane -> sample.stream()
                        .mapToDouble(point -> Selection.misfit(point[2] - plane.heightAt(point[0], point[1])))
                        .sum()))
                .orElseGet(() -> Plane.level(chosen.heights().getAverage())));
        RoofPlan merged = Redrawing.of(plan, List.of(), planes, piece -> {
            int cell = Redrawing.cellOf(plan, piece);
            return chosen.cells().contains(cell) ? planes.size() - 1 : cell;
        });
        if (merged.faces().size() > plan.faces().size() - chosen.cells().size() + 1) {
            throw Selection.refusal(Message.of("edit.cellsDoNot"), Message.of("edit.selectTwoMore"));
        }
        return merged;
    }

    /** The plane of the nearer half of the points, found again and again from a level one at their median. */
    private static FittedPlane trimmed(List<double[]> sample) {
        double median = sample.stream().mapToDouble(point -> point[2]).sorted().toArray()[sample.size() / 2];
        FittedPlane plane = new FittedPlane(0, 0, median, 0, 0, 1, 0);
        for (int round = 0; round < 8; round++) {
            FittedPlane last = plane;
            Moments moments = new Moments();
            sample.stream()
                    .sorted(Comparator.comparingDouble(point -> Math.abs(last.distance(point[0], point[1], point[2]))))
                    .limit(Math.max(RoofFitter.FEWEST_POINTS, sample.size() / 2))
                    .forEach(point -> moments.add(point[0], point[1], point[2]));
            plane = moments.fit();
        }
        return plane;
    }
}
