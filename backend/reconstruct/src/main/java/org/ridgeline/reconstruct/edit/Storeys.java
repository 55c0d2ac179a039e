package org.ridgeline.reconstruct.edit;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.PlanOverlay;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.plan.FlatBlocks;

/** Reads the roofs and the flat blocks of LoD 1 from a roof plan alone, as an edit may not agree with the points. */
public final class Storeys {
    /** In metres and square metres, as in {@link FlatBlocks}. */
    private static final double STOREY = 3;

    private static final double SMALLEST = 4;

    /** Faces within these metres of each other along a border meet there. */
    private static final double MEETING = 0.02;

    private record Border(int first, int second, boolean meets) {}

    private Storeys() {}

    /** For each cell, the lowest-numbered one that it is joined with by ridges, hips and valleys. */
    public static int[] roofs(RoofPlan plan) {
        DisjointSets joined = new DisjointSets(plan.faces().size());
        for (Border border : borders(plan)) {
            if (border.meets
                    && plan.faces()
                                    .get(border.first)
                                    .plane()
                                    .cosine(plan.faces().get(border.second).plane())
                            < 1 - 1e-9) {
                joined.join(border.first, border.second);
            }
        }
        return IntStream.range(0, plan.faces().size()).map(joined::find).toArray();
    }

    /** Flat blocks, divided where the roof steps by a storey. */
    public static RoofPlan of(RoofPlan plan) {
        DisjointSets joined = new DisjointSets(plan.faces().size());
        List<Border> borders = borders(plan);
        borders.stream().filter(Border::meets).forEach(border -> joined.join(border.first, border.second));
        for (Border border : borders) {
            List<RoofPlan.Face> first = block(plan, joined, border.first);
            List<RoofPlan.Face> second = block(plan, joined, border.second);
            if (Math.abs(top(first) - top(second)) < STOREY || Math.min(area(first), area(second)) < SMALLEST) {
                joined.join(border.first, border.second);
            }
        }
        List<Plane> planes = IntStream.range(0, plan.faces().size())
                .mapToObj(cell -> Plane.level(top(block(plan, joined, cell))))
                .toList();
        return Redrawing.of(plan, List.of(), planes, piece -> {
            int cell = Redrawing.cellOf(plan, piece);
            return cell == PlanOverlay.OUTSIDE ? cell : joined.find(cell);
        });
    }

    /** The elevation below which {@link FlatBlocks#PERCENTILE} of the faces lie, taking each to rise evenly. */
    public static double top(List<RoofPlan.Face> faces) {
        List<DoubleSummaryStatistics> spans = faces.stream()
                .map(face -> Selection.heights(face).summaryStatistics())
                .toList();
        double[] areas =
                faces.stream().mapToDouble(face -> face.outline().getArea()).toArray();
        double wanted = FlatBlocks.PERCENTILE * area(faces);
        double low = spans.stream()
                .mapToDouble(DoubleSummaryStatistics::getMin)
                .min()
                .orElseThrow();
        double high = spans.stream()
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .max()
                .orElseThrow();
        while (high - low > 1e-4) {
            double middle = (low + high) / 2;
            double below = 0;
            for (int i = 0; i < areas.length; i++) {
                DoubleSummaryStatistics span = spans.get(i);
                below += areas[i]
                        * Math.max(0, Math.min(1, (middle - span.getMin()) / (span.getMax() - span.getMin() + 1e-9)));
            }
            low = below < wanted ? middle : low;
            high = below < wanted ? high : middle;
        }
        return high;
    }

    private static List<RoofPlan.Face> block(RoofPlan plan, DisjointSets joined, int member) {
        return IntStream.range(0, plan.faces().size())
                .filter(cell -> joined.find(cell) == joined.find(member))
                .mapToObj(plan.faces()::get)
                .toList();
    }

    private static double area(List<RoofPlan.Face> faces) {
        return faces.stream().mapToDouble(face -> face.outline().getArea()).sum();
    }

    private static List<Border> borders(RoofPlan plan) {
        Map<LineSegment, Integer> owners = new HashMap<>();
        Set<Border> borders = new LinkedHashSet<>();
        for (int cell = 0; cell < plan.faces().size(); cell++) {
            Plane own = plan.faces().get(cell).plane();
            for (Coordinate[] ring : PlanOverlay.rings(plan.faces().get(cell).outline())) {
                for (int i = 1; i < ring.length; i++) {
                    LineSegment side = new LineSegment(ring[i - 1], ring[i]);
                    side.normalize();
                    Integer other = owners.put(side, cell);
                    if (other != null) {
                        Plane beside = plan.faces().get(other).plane();
                        borders.add(new Border(
                                other,
                                cell,
                                Stream.of(side.p0, side.p1)
                                        .allMatch(end ->
                                                Math.abs(own.heightAt(end.x, end.y) - beside.heightAt(end.x, end.y))
                                                        < MEETING)));
                    }
                }
            }
        }
        return List.copyOf(borders);
    }
}
