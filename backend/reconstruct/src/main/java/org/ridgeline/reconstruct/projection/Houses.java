package org.ridgeline.reconstruct.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.plan.LabelledCells;

/**
 * Splits a row into its houses, where the roof steps or runs down into a level gutter. Ridges, hips and the sloping
 * valleys between a house's wings do not part it. What is too small or too narrow to be a house joins its neighbour.
 */
final class Houses {
    /** In square metres, and in square metres per metre of outline. */
    private static final double SMALLEST = 28;

    private static final double NARROWEST = 0.9;
    /** A valley that falls by less per metre is a gutter. */
    private static final double GUTTER = 0.1;

    private final Arrangement cells;
    private final LabelledCells roof;
    private final DisjointSets houses;

    private static final class Part {
        double area;
        double outline;
        double outside;
        /** The length of the border with each neighbour. */
        final Map<Integer, Double> borders = new TreeMap<>();

        boolean isHouse() {
            return area >= SMALLEST && area >= NARROWEST * outline && outside > 0;
        }
    }

    private Houses(LabelledCells roof) {
        this.roof = roof;
        cells = roof.cells();
        houses = new DisjointSets(cells.cellCount());
    }

    static List<Polygon> of(Evidence row) {
        Optional<LabelledCells> roof =
                row.contour().polygon().getArea() < 2 * SMALLEST ? Optional.empty() : Projection.draw(row);
        return roof.map(drawing -> new Houses(drawing).split(row))
                .orElse(List.of(row.contour().polygon()));
    }

    private List<Polygon> split(Evidence row) {
        for (int edge = 0; edge < cells.edgeCount(); edge += 2) {
            if (cells.isInside(cells.cell(edge)) && cells.isInside(cells.cell(edge + 1)) && !parts(edge)) {
                houses.join(cells.cell(edge), cells.cell(edge + 1));
            }
        }
        boolean changed = true;
        while (changed) {
            changed = joinSmallParts();
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] labels = IntStream.range(0, cells.cellCount())
                .map(cell ->
                        cells.isInside(cell) ? numbers.computeIfAbsent(houses.find(cell), house -> numbers.size()) : 0)
                .toArray();
        return new LabelledCells(cells, labels, Collections.nCopies(numbers.size(), Plane.level(0)))
                .plan(row).faces().stream().map(RoofPlan.Face::outline).toList();
    }

    private boolean parts(int edge) {
        Plane left = roof.planes().get(roof.labels()[cells.cell(edge)]);
        Plane right = roof.planes().get(roof.labels()[cells.cell(edge + 1)]);
        double dx = (cells.x(edge + 1) - cells.x(edge)) / cells.length(edge);
        double dy = (cells.y(edge + 1) - cells.y(edge)) / cells.length(edge);
        boolean meets = IntStream.of(edge, edge + 1)
                .allMatch(end ->
                        Math.abs(left.heightAt(cells.x(end), cells.y(end)) - right.heightAt(cells.x(end), cells.y(end)))
                                < 0.01);
        boolean bothRise =
                dx * left.slopeY() - dy * left.slopeX() > GUTTER && dy * right.slopeX() - dx * right.slopeY() > GUTTER;
        return !meets || (bothRise && Math.abs(dx * left.slopeX() + dy * left.slopeY()) < GUTTER);
    }

    /** Each joins the neighbour with which it has the longest border, the smallest first. Returns whether any did. */
    private boolean joinSmallParts() {
        Map<Integer, Part> parts = new TreeMap<>();
        for (int edge = 0; edge < cells.edgeCount(); edge++) {
            int cell = cells.cell(edge);
            int other = cells.cell(edge ^ 1);
            if (cells.isInside(cell)) {
                Part part = parts.computeIfAbsent(houses.find(cell), house -> new Part());
                part.area += edge == cells.edge(cell) ? cells.area(cell) : 0;
                if (houses.find(other) != houses.find(cell)) {
                    part.outline += cells.length(edge);
                    if (cells.isInside(other)) {
                        part.borders.merge(houses.find(other), cells.length(edge), Double::sum);
                    } else {
                        part.outside += cells.length(edge);
                    }
                }
            }
        }
        List<Map.Entry<Integer, Part>> small = new ArrayList<>(parts.entrySet());
        small.removeIf(
                part -> part.getValue().isHouse() || part.getValue().borders.isEmpty());
        small.sort((a, b) -> Double.compare(a.getValue().area, b.getValue().area));
        boolean[] grown = new boolean[cells.cellCount()];
        for (Map.Entry<Integer, Part> part : small) {
            if (!grown[part.getKey()]) {
                int heir = Collections.max(part.getValue().borders.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                grown[heir] = true;
                houses.join(part.getKey(), heir);
            }
        }
        return !small.isEmpty();
    }
}
