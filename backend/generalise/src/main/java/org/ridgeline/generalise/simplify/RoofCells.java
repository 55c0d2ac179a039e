package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.cut.Expansion;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.model.roof.Cells;
import org.ridgeline.model.roof.RoofPlan;

/**
 * Step 4, last part: ends each cell's column at one of the roof planes. The choice keeps the volume between the old and
 * the new roof small, and pays for each square metre of wall that it raises between two cells.
 */
final class RoofCells implements Expansion.Energy {
    private static final double FORBIDDEN = 1e9;
    /** The least height of a wall, in metres. */
    private static final double HEADROOM = 0.1;
    /** In tolerances: a square metre of step costs as much as a layer this thick on it. */
    private static final double STEP_COST = 0.5;
    /** In metres: a border between planes costs like a step this high, even where they meet. */
    private static final double BORDER_HEIGHT = 0.2;

    private final Cells cells;
    private final List<Plane> planes;
    private final double tolerance;
    private final int[] inside;
    private final double[][] costs;
    private final int[] borders;

    private RoofCells(Cells cells, RoofFacets view, RoofPlanes roofs, Tolerances tolerances) {
        this.cells = cells;
        tolerance = tolerances.widest();
        planes = new ArrayList<>(roofs.planes());
        // For a cell in which every sloping plane would reach the ground.
        planes.add(Plane.level(Math.max(view.bounds().minZ() + 1, planes.get(0).z())));
        inside = cells.inside();
        Arrangement graph = cells.graph();
        costs = new double[graph.cellCount()][];
        for (int cell : inside) {
            costs[cell] = costs(cell, view, tolerances);
        }
        borders = IntStream.range(0, graph.edgeCount())
                .filter(e -> e % 2 == 0 && graph.isInside(graph.cell(e)) && graph.isInside(graph.cell(e ^ 1)))
                .toArray();
    }

    static RoofPlan plan(Cells cells, RoofFacets view, RoofPlanes roofs, Tolerances tolerances) {
        RoofCells choice = new RoofCells(cells, view, roofs, tolerances);
        return cells.glue(choice.labels(roofs), choice.planes, view.bounds().minZ());
    }

    @Override
    public double node(int node, int label) {
        return costs[node][label];
    }

    @Override
    public double edge(int edge, int first, int second) {
        if (first == second) {
            return 0;
        }
        int border = borders[edge];
        double height = (gap(border, first, second) + gap(border ^ 1, first, second)) / 2;
        return STEP_COST * tolerance * cells.graph().length(border) * (height + BORDER_HEIGHT);
    }

    private double gap(int edge, int first, int second) {
        double x = cells.x(edge);
        double y = cells.y(edge);
        return Math.abs(planes.get(first).heightAt(x, y) - planes.get(second).heightAt(x, y));
    }

    private double[] costs(int cell, RoofFacets view, Tolerances tolerances) {
        double[] cost = new double[planes.size()];
        cost[cost.length - 1] = FORBIDDEN / 1000;
        cells.sample(cell, tolerance, (x, y, area) -> {
            int facet = view.at(x, y);
            if (facet != RoofFacets.OUTSIDE) {
                double z = view.height(facet, x, y);
                double weight = area * tolerance / tolerances.ofFacet(facet);
                for (int label = 0; label < cost.length; label++) {
                    cost[label] += weight * Math.abs(z - planes.get(label).heightAt(x, y));
                }
            }
        });
        for (int edge : cells.edges(cell)) {
            for (int label = 0; label < cost.length; label++) {
                if (planes.get(label).heightAt(cells.x(edge), cells.y(edge))
                        < view.bounds().minZ() + HEADROOM) {
                    cost[label] = FORBIDDEN;
                }
            }
        }
        return cost;
    }

    private int[] labels(RoofPlanes roofs) {
        Arrangement graph = cells.graph();
        int[] labels = new int[graph.cellCount()];
        for (int cell : inside) {
            for (int label = 1; label < planes.size(); label++) {
                labels[cell] = costs[cell][label] < costs[cell][labels[cell]] ? label : labels[cell];
            }
        }
        int[] ends = new int[2 * borders.length];
        Arrays.setAll(ends, end -> graph.cell(borders[end / 2] ^ (end & 1)));
        Expansion moves = new Expansion(graph.cellCount(), ends);
        int[] candidates = new int[inside.length];
        for (int round = 0; round < 2; round++) {
            for (int label = 0; label < roofs.planes().size(); label++) {
                Envelope near = roofs.box(label);
                int count = 0;
                for (int cell : inside) {
                    int edge = graph.edge(cell);
                    Envelope around = new Envelope(new Coordinate(cells.x(edge), cells.y(edge)));
                    around.expandBy(2 * graph.radius(cell) + 3 * tolerance);
                    if (labels[cell] != label && costs[cell][label] < FORBIDDEN && near.intersects(around)) {
                        candidates[count++] = cell;
                    }
                }
                moves.expand(label, candidates, count, labels, this);
            }
        }
        return labels;
    }
}
