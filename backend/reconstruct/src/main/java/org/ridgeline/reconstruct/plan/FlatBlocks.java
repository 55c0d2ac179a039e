package org.ridgeline.reconstruct.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.reconstruct.evidence.Evidence;

/** Makes LoD 1.3 of a roof: flat blocks, divided where the roof steps and the parts differ by a storey. */
public final class FlatBlocks {
    /** A block reaches above this share of its points. */
    public static final double PERCENTILE = 0.7;
    /** In metres. */
    public static final double LOWEST = 0.2;

    private static final double STOREY = 3;
    /** Smaller blocks, in square metres, are chimneys and shafts. */
    private static final double SMALLEST = 4;

    private record Border(int first, int second, double length) {}

    private final Arrangement cells;
    private final Evidence evidence;
    private final DisjointSets joined;
    private final double[] heights;

    private FlatBlocks(Arrangement cells, Evidence evidence) {
        this.cells = cells;
        this.evidence = evidence;
        joined = new DisjointSets(cells.cellCount());
        heights = new double[cells.cellCount()];
    }

    /** Nothing, if one block will do. */
    public static Optional<LabelledCells> of(LabelledCells roof, Evidence evidence) {
        FlatBlocks blocks = new FlatBlocks(roof.cells(), evidence);
        List<Border> steps = blocks.joinAcrossRidges(roof);
        while (!steps.isEmpty() && blocks.joinAlike(steps)) {
            steps.removeIf(step -> blocks.joined.find(step.first) == blocks.joined.find(step.second));
        }
        return steps.isEmpty() ? Optional.empty() : Optional.of(blocks.drawing());
    }

    /** Returns the steps that still part two blocks, longest first. */
    private List<Border> joinAcrossRidges(LabelledCells roof) {
        List<Border> steps = new ArrayList<>();
        for (int edge = 0; edge < cells.edgeCount(); edge += 2) {
            int first = cells.cell(edge);
            int second = cells.cell(edge + 1);
            if (cells.isInside(first) && cells.isInside(second)) {
                double x = (cells.x(edge) + cells.x(edge + 1)) / 2;
                double y = (cells.y(edge) + cells.y(edge + 1)) / 2;
                double step = roof.planes().get(roof.labels()[first]).heightAt(x, y)
                        - roof.planes().get(roof.labels()[second]).heightAt(x, y);
                if (Math.abs(step) < 0.01) {
                    joined.join(first, second);
                } else {
                    steps.add(new Border(first, second, cells.length(edge)));
                }
            }
        }
        steps.removeIf(step -> joined.find(step.first) == joined.find(step.second));
        steps.sort(Comparator.comparingDouble(step -> -step.length));
        return steps;
    }

    /** Joins neighbours of which one is small or less than a storey higher. Returns whether it found any. */
    private boolean joinAlike(List<Border> steps) {
        double[] areas = measure();
        boolean[] changed = new boolean[heights.length];
        boolean any = false;
        for (Border step : steps) {
            int a = joined.find(step.first);
            int b = joined.find(step.second);
            boolean apart = Math.abs(heights[a] - heights[b]) >= STOREY && Math.min(areas[a], areas[b]) >= SMALLEST;
            if (a != b && !changed[a] && !changed[b] && !apart) {
                joined.join(a, b);
                changed[a] = true;
                changed[b] = true;
                any = true;
            }
        }
        return any;
    }

    /** Sets each block's height, which is not a number without points, and returns the areas. */
    private double[] measure() {
        double[] areas = new double[heights.length];
        long[] keys = new long[evidence.points().size()];
        int count = 0;
        for (int cell = 0; cell < heights.length; cell++) {
            if (cells.isInside(cell)) {
                areas[joined.find(cell)] += cells.area(cell);
                for (int at = cells.firstPoint(cell); at < cells.endPoint(cell); at++) {
                    double height = Math.max(LOWEST, evidence.points().z(cells.point(at)) - evidence.ground());
                    keys[count++] = (long) joined.find(cell) << 32 | Math.round(1000 * height);
                }
            }
        }
        Arrays.sort(keys, 0, count);
        Arrays.fill(heights, Double.NaN);
        for (int first = 0, end = 0; first < count; first = end) {
            while (end < count && keys[end] >> 32 == keys[first] >> 32) {
                end++;
            }
            heights[(int) (keys[first] >> 32)] =
                    (int) keys[first + (int) (PERCENTILE * (end - first - 1) + 0.5)] / 1000.0;
        }
        return areas;
    }

    private LabelledCells drawing() {
        List<Plane> planes = new ArrayList<>();
        int[] labels = new int[heights.length];
        Arrays.fill(labels, -1);
        for (int cell = 0; cell < labels.length; cell++) {
            int block = joined.find(cell);
            if (cells.isInside(cell) && labels[block] < 0) {
                labels[block] = planes.size();
                planes.add(Plane.level(evidence.ground() + heights[block]));
            }
            labels[cell] = labels[block];
        }
        return new LabelledCells(cells, labels, planes);
    }
}
