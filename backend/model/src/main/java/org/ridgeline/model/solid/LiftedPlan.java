package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;

/** A plan's graph with a height, in whole millimetres, at each corner of each face. */
final class LiftedPlan {
    /** Faces whose heights at a vertex differ by no more than these millimetres meet there. */
    private static final double MEETING = 7;

    private static final double LARGEST_METRES = 100_000;

    private final RoofPlan plan;
    private final long originX;
    private final long originY;
    private final int unit;
    private final PlanGraph graph;
    private final int[] heights;

    private LiftedPlan(RoofPlan plan, long originX, long originY, int unit, List<Border> borders) {
        this.unit = unit;
        this.plan = plan;
        this.originX = originX;
        this.originY = originY;
        graph = new PlanGraph(borders);
        heights = new int[graph.size()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            lift(vertex);
        }
    }

    /** The graph's coordinates count units of so many millimetres. */
    static LiftedPlan of(RoofPlan plan, int unit) {
        Envelope box = new Envelope();
        plan.faces().forEach(face -> box.expandToInclude(face.outline().getEnvelopeInternal()));
        if (box.isNull() || !(box.getDiameter() < LARGEST_METRES)) {
            throw new InvalidPlanException(Message.of("model.emptyOverKm"));
        }
        long originX = 1000 * ((long) Math.floor(box.getMinX()) - 1);
        long originY = 1000 * ((long) Math.floor(box.getMinY()) - 1);
        List<Border> borders = new ArrayList<>();
        for (int face = 0; face < plan.faces().size(); face++) {
            for (double[] ring : Rings.of(plan.faces().get(face).outline(), 0)) {
                for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
                    borders.add(new Border(
                            (ring[a] * 1000 - originX) / unit,
                            (ring[a + 1] * 1000 - originY) / unit,
                            (ring[b] * 1000 - originX) / unit,
                            (ring[b + 1] * 1000 - originY) / unit,
                            face));
                }
            }
        }
        return new LiftedPlan(plan, originX, originY, unit, borders);
    }

    /** This plan with more borders: of areas that change their face, or without length, to split an edge. */
    LiftedPlan with(List<Border> changes) {
        return with(changes, 1);
    }

    /** This plan on the finest grid, where vertices that were neighbours have room between them. */
    LiftedPlan refined() {
        return with(List.of(), unit);
    }

    private LiftedPlan with(List<Border> changes, int finer) {
        List<Border> borders = new ArrayList<>(changes);
        double scale = finer;
        for (int edge = 0; edge < graph.size(); edge++) {
            if (graph.face(edge) != PlanGraph.OUTSIDE) {
                int from = graph.origin(edge);
                int to = graph.origin(edge ^ 1);
                borders.add(new Border(
                        scale * graph.x(from),
                        scale * graph.y(from),
                        scale * graph.x(to),
                        scale * graph.y(to),
                        graph.face(edge)));
            }
        }
        return new LiftedPlan(plan, originX, originY, unit / finer, borders);
    }

    /** This plan with the vertex under a point at another place, in the world's millimetres. */
    LiftedPlan moved(GridPoint point, double x, double y) {
        int vertex = vertexUnder(point);
        double toX = (x - (double) originX) / unit;
        double toY = (y - (double) originY) / unit;
        List<Border> borders = new ArrayList<>();
        for (int edge = 0; edge < graph.size(); edge++) {
            if (graph.face(edge) != PlanGraph.OUTSIDE) {
                int from = graph.origin(edge);
                int to = graph.origin(edge ^ 1);
                borders.add(new Border(
                        from == vertex ? toX : graph.x(from),
                        from == vertex ? toY : graph.y(from),
                        to == vertex ? toX : graph.x(to),
                        to == vertex ? toY : graph.y(to),
                        graph.face(edge)));
            }
        }
        return new LiftedPlan(plan, originX, originY, unit, borders);
    }

    boolean isOnOutline(GridPoint point) {
        return Arrays.stream(graph.around(vertexUnder(point))).anyMatch(edge -> graph.face(edge) == PlanGraph.OUTSIDE);
    }

    private int vertexUnder(GridPoint point) {
        int vertex = 0;
        while (originX + (long) unit * graph.x(vertex) != point.x()
                || originY + (long) unit * graph.y(vertex) != point.y()) {
            vertex++;
        }
        return vertex;
    }

    int faceCount() {
        return plan.faces().size();
    }

    int unit() {
        return unit;
    }

    PlanGraph graph() {
        return graph;
    }

    /** The height of the half-edge's face where the half-edge starts; outside, that is the ground. */
    int start(int edge) {
        return heights[edge];
    }

    int end(int edge) {
        return heights[graph.next(edge)];
    }

    /** The face's height at a vertex before any rounding. */
    double exactHeight(int face, int vertex) {
        Plane plane = plan.faces().get(face).plane();
        return 1000 * plane.heightAt(worldX(vertex), worldY(vertex));
    }

    double worldX(int vertex) {
        return (double) (originX + (long) unit * graph.x(vertex)) / 1000;
    }

    double worldY(int vertex) {
        return (double) (originY + (long) unit * graph.y(vertex)) / 1000;
    }

    private void lift(int vertex) {
        int ground = (int) Math.round(1000 * plan.ground());
        int[] fan = graph.around(vertex);
        int[] edges = new int[fan.length];
        double[] exact = new double[fan.length];
        int count = 0;
        for (int edge : fan) {
            heights[edge] = ground;
            if (graph.face(edge) != PlanGraph.OUTSIDE) {
                double height = exactHeight(graph.face(edge), vertex);
                if (!(height > ground + 1 && height < ground + 1000 * LARGEST_METRES)) {
                    throw new InvalidPlanException(Message.of("model.roofDoesNot"));
                }
                int at = count++;
                for (; at > 0 && exact[at - 1] > height; at--) {
                    exact[at] = exact[at - 1];
                    edges[at] = edges[at - 1];
                }
                exact[at] = height;
                edges[at] = edge;
            }
        }
        for (int first = 0, end = 0; first < count; first = end) {
            end++;
            while (end < count && exact[end] - exact[end - 1] <= MEETING) {
                end++;
            }
            for (int i = first; i < end; i++) {
                heights[edges[i]] = (int) Math.round((exact[first] + exact[end - 1]) / 2);
            }
        }
    }
}
