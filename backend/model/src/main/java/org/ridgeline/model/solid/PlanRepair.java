package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.text.Message;

/** Removes the two things in a plan that no valid solid can have: twisted walls, and faces that touch in a point. */
final class PlanRepair {
    private static final int ROUNDS = 12;
    /** How many grid units of a corner are given away. */
    private static final double NOTCH = 25;

    private PlanRepair() {}

    static LiftedPlan repaired(LiftedPlan original) {
        LiftedPlan plan = original;
        for (int round = 0; round < ROUNDS; round++) {
            List<Border> changes = crossings(plan);
            if (changes.isEmpty()) {
                for (int vertex = 0; vertex < plan.graph().vertexCount(); vertex++) {
                    if (isPinched(plan, vertex)) {
                        changes.addAll(opening(plan.graph(), vertex));
                    }
                }
            }
            if (changes.isEmpty()) {
                return plan;
            }
            // A repair's own vertices can crowd a corner on any grid.
            plan = round == ROUNDS / 3 ? plan.with(changes).refined() : plan.with(changes);
        }
        throw new InvalidPlanException(Message.of("model.tooManyFaces"));
    }

    /** A new vertex wherever the higher side of an edge becomes its lower side. */
    private static List<Border> crossings(LiftedPlan plan) {
        PlanGraph graph = plan.graph();
        List<Border> splits = new ArrayList<>();
        for (int edge = 0; edge < graph.size(); edge += 2) {
            long atStart = (long) plan.start(edge) - plan.end(edge + 1);
            long atEnd = (long) plan.end(edge) - plan.start(edge + 1);
            if (atStart * atEnd < 0) {
                int from = graph.origin(edge);
                int to = graph.origin(edge + 1);
                double first = plan.exactHeight(graph.face(edge), from) - plan.exactHeight(graph.face(edge + 1), from);
                double last = plan.exactHeight(graph.face(edge), to) - plan.exactHeight(graph.face(edge + 1), to);
                double x = graph.x(from) + first / (first - last) * (double) graph.dx(edge);
                double y = graph.y(from) + first / (first - last) * (double) graph.dy(edge);
                splits.add(new Border(x, y, x, y, graph.face(edge)));
            }
        }
        return splits;
    }

    /** Whether a face comes to the vertex twice, or high and low faces alternate around it. */
    private static boolean isPinched(LiftedPlan plan, int vertex) {
        int[] fan = plan.graph().around(vertex);
        if (fan.length < 4) {
            return false;
        }
        int turns = 0;
        int direction = 0;
        for (int i = 0; i < 2 * fan.length; i++) {
            int step = Integer.compare(plan.start(fan[(i + 1) % fan.length]), plan.start(fan[i % fan.length]));
            if (step != 0) {
                turns += i >= fan.length && step != direction ? 1 : 0;
                direction = step;
            }
            for (int j = i + 1; j < fan.length; j++) {
                if (plan.graph().face(fan[i]) == plan.graph().face(fan[j])) {
                    return true;
                }
            }
        }
        return turns > 2;
    }

    /** Gives the tips of the corners at a vertex to one face, so that only three faces meet at each new vertex. */
    private static List<Border> opening(PlanGraph graph, int vertex) {
        int[] fan = graph.around(vertex);
        double[] angles = new double[fan.length];
        int kept = 0;
        for (int i = 0; i < fan.length; i++) {
            int other = fan[(i + 1) % fan.length];
            double turn = direction(graph, other) - direction(graph, fan[i]);
            angles[i] = turn <= 0 ? turn + 2 * Math.PI : turn;
            kept = angles[i] > angles[kept] ? i : kept;
        }
        int taker = -1;
        for (int i = 0; i < fan.length; i++) {
            if (i != kept && graph.face(fan[i]) != PlanGraph.OUTSIDE && (taker < 0 || angles[i] > angles[taker])) {
                taker = i;
            }
        }
        double reach = Math.min(NOTCH, 0.45 * clearance(graph, vertex));
        double[][] notches = new double[fan.length][];
        for (int i = 0; i < fan.length; i++) {
            // Unequal lengths keep the notches of a very sharp corner in different pixels.
            notches[i] = along(graph, fan[i], reach * (1 - 0.6 * i / fan.length));
        }
        List<Border> changes = new ArrayList<>();
        for (int i = 0; i < fan.length; i++) {
            if (i != kept && i != taker) {
                double[] tip = {graph.x(vertex), graph.y(vertex)};
                double[][] corners = {tip, notches[i], notches[(i + 1) % fan.length]};
                for (int c = 0; c < 3; c++) {
                    double[] to = corners[(c + 1) % 3];
                    Border gained = new Border(corners[c][0], corners[c][1], to[0], to[1], graph.face(fan[taker]));
                    changes.add(gained);
                    if (graph.face(fan[i]) != PlanGraph.OUTSIDE) {
                        changes.add(gained.reversedFor(graph.face(fan[i])));
                    }
                }
            }
        }
        return changes;
    }

    /** The distance from a vertex to the nearest other vertex or edge. */
    private static double clearance(PlanGraph graph, int vertex) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < graph.size(); edge++) {
            int from = graph.origin(edge);
            if (from != vertex) {
                double x = (double) graph.x(vertex) - graph.x(from);
                double y = (double) graph.y(vertex) - graph.y(from);
                double dx = (double) graph.dx(edge);
                double dy = (double) graph.dy(edge);
                double share = graph.origin(edge ^ 1) == vertex
                        ? 0
                        : Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
                nearest = Math.min(nearest, Math.hypot(x - share * dx, y - share * dy));
            }
        }
        return nearest;
    }

    private static double direction(PlanGraph graph, int edge) {
        return Math.atan2((double) graph.dy(edge), (double) graph.dx(edge));
    }

    private static double[] along(PlanGraph graph, int edge, double distance) {
        double dx = (double) graph.dx(edge);
        double dy = (double) graph.dy(edge);
        double share = distance / Math.hypot(dx, dy);
        return new double[] {graph.x(graph.origin(edge)) + share * dx, graph.y(graph.origin(edge)) + share * dy};
    }
}
