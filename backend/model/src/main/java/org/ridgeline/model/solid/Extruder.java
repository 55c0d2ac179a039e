package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * Turns a roof plan into a closed solid whose vertices lie on the millimetre grid. Walls stand on the outline and on
 * every step between faces; each straight side of the outline is one wall.
 */
public final class Extruder {
    /** Rounding moves a vertex off its straight side by less than these millimetres. */
    private static final double STRAIGHT = 1.5;

    /** Details that a grid of one millimetre cannot hold apart merge on a coarser one. */
    private static final int[] GRIDS = {1, 2, 5, 9, 17, 31};

    private final LiftedPlan plan;
    private final PlanGraph graph;
    private double[] ring = new double[48];
    private int length;

    private Extruder(LiftedPlan plan) {
        this.plan = plan;
        this.graph = plan.graph();
    }

    /**
     * A solid that {@link SolidValidator} accepts. The ground comes first, then the walls, then the roofs.
     *
     * @throws InvalidPlanException if faces overlap, a roof reaches the ground, or the plan is in pieces
     */
    public static Shape extrude(RoofPlan plan) {
        Message firstProblem = Message.NONE;
        for (int unit : GRIDS) {
            Optional<Message> problem;
            try {
                Shape solid = Slivers.solidWithout(PlanRepair.repaired(LiftedPlan.of(plan, unit)));
                problem = SolidValidator.problem(solid);
                if (problem.isEmpty()) {
                    return solid;
                }
            } catch (InvalidPlanException fault) {
                problem = Optional.ofNullable(Explained.by(fault));
            }
            firstProblem = firstProblem.isEmpty() ? problem.orElse(Message.NONE) : firstProblem;
        }
        throw new InvalidPlanException(Message.of("model.roofPlanGives", firstProblem));
    }

    /** Unchecked. With {@code dividing}, an outer wall that would fold is made of several. */
    static Shape solid(LiftedPlan plan, boolean dividing) {
        return new Extruder(plan).solid(dividing);
    }

    private Shape solid(boolean dividing) {
        List<Surface> surfaces = new ArrayList<>();
        List<double[]> groundRings = new ArrayList<>();
        List<List<double[]>> roofRings = new ArrayList<>();
        for (int face = 0; face < plan.faceCount(); face++) {
            roofRings.add(new ArrayList<>());
        }
        for (int[] cycle : graph.cycles()) {
            if (graph.face(cycle[0]) == PlanGraph.OUTSIDE) {
                List<int[]> sides = straightSides(cycle).stream()
                        .flatMap(side -> dividing ? unfolded(side) : Stream.of(side))
                        .toList();
                sides.forEach(side -> surfaces.add(wall(side)));
                groundRings.add(ring(sides.stream().mapToInt(side -> side[0]).toArray()));
            } else {
                roofRings.get(graph.face(cycle[0])).add(ring(cycle));
            }
        }
        for (int edge = 0; edge < graph.size(); edge++) {
            boolean lower = plan.start(edge) < plan.end(edge ^ 1) || plan.end(edge) < plan.start(edge ^ 1);
            if (lower && graph.face(edge) != PlanGraph.OUTSIDE) {
                surfaces.add(wall(new int[] {edge}));
            }
        }
        List<List<double[]>> grounds = Rings.nest(groundRings, -1);
        if (grounds.size() != 1) {
            throw new InvalidPlanException(Message.of("model.notOnePiece"));
        }
        surfaces.add(0, new Surface(SurfaceType.GROUND, grounds.get(0)));
        for (List<double[]> rings : roofRings) {
            Rings.nest(rings, 1).forEach(polygon -> surfaces.add(new Surface(SurfaceType.ROOF, polygon)));
        }
        return new Shape(true, surfaces);
    }

    /** Splits a walk around the outside at its corners. */
    private List<int[]> straightSides(int[] cycle) {
        // Cycles start at their lowest half-edge, which leaves or reaches the most westerly vertex: a corner.
        int shift = (cycle[0] & 1) == 0 ? 0 : 1;
        int[] edges = new int[cycle.length];
        Arrays.setAll(edges, i -> cycle[(i + shift) % cycle.length]);
        List<int[]> sides = new ArrayList<>();
        for (int first = 0, end = 1; first < edges.length; first = end++) {
            while (end < edges.length && isStraight(edges, first, end)) {
                end++;
            }
            sides.add(Arrays.copyOfRange(edges, first, end));
        }
        return sides;
    }

    /** Divides a side at its shortest edge until no wall folds. A wall on one edge is exactly planar. */
    private Stream<int[]> unfolded(int[] side) {
        if (side.length == 1 || new FittedSurface(wall(side).rings()).isFlat(Folds.DEGREES)) {
            return Stream.of(side);
        }
        int shortest = 0;
        for (int i = 1; i < side.length; i++) {
            shortest = length(side[i]) < length(side[shortest]) ? i : shortest;
        }
        int at = Math.max(1, shortest);
        return Stream.concat(
                unfolded(Arrays.copyOfRange(side, 0, at)), unfolded(Arrays.copyOfRange(side, at, side.length)));
    }

    private double length(int edge) {
        return Math.hypot((double) graph.dx(edge), (double) graph.dy(edge));
    }

    private boolean isStraight(int[] edges, int first, int last) {
        int from = graph.origin(edges[first]);
        int to = graph.origin(edges[last] ^ 1);
        double dx = (double) graph.x(to) - graph.x(from);
        double dy = (double) graph.y(to) - graph.y(from);
        double x = 0;
        double y = 0;
        for (int i = first; i <= last; i++) {
            double stepX = (double) graph.dx(edges[i]);
            double stepY = (double) graph.dy(edges[i]);
            x += stepX;
            y += stepY;
            boolean forward = (stepX * dx > 0 || Math.abs(dx) < 0.9 * Math.abs(dy))
                    && (stepY * dy > 0 || Math.abs(dy) < 0.9 * Math.abs(dx));
            if (!forward || Math.abs(x * dy - y * dx) > STRAIGHT / plan.unit() * Math.sqrt(dx * dx + dy * dy)) {
                return false;
            }
        }
        return true;
    }

    /** The wall that rises from a run of half-edges to the faces on their right. */
    private Surface wall(int[] foot) {
        int last = foot[foot.length - 1];
        int height = plan.start(foot[0]);
        for (int edge : foot) {
            climb(graph.origin(edge), height, plan.end(edge ^ 1), edge == foot[0]);
            height = plan.start(edge ^ 1);
            add(graph.origin(edge ^ 1), height);
        }
        climb(graph.origin(last ^ 1), height, plan.end(last), false);
        return new Surface(SurfaceType.WALL, List.of(finish()));
    }

    /** Goes up or down at a vertex, with a stop at every face's height, since other walls end there. */
    private void climb(int vertex, int from, int to, boolean withStart) {
        if (withStart) {
            add(vertex, from);
        }
        int sense = Integer.compare(to, from);
        for (int at = from; at != to; ) {
            int stop = to;
            for (int edge : graph.around(vertex)) {
                int height = plan.start(edge);
                if (sense * (height - at) > 0 && sense * (stop - height) > 0) {
                    stop = height;
                }
            }
            at = stop;
            add(vertex, at);
        }
    }

    private double[] ring(int[] edges) {
        for (int edge : edges) {
            add(graph.origin(edge), plan.start(edge));
        }
        return finish();
    }

    private void add(int vertex, int height) {
        ring = length == ring.length ? Arrays.copyOf(ring, 2 * length) : ring;
        ring[length++] = plan.worldX(vertex);
        ring[length++] = plan.worldY(vertex);
        ring[length++] = height / 1000.0;
    }

    private double[] finish() {
        double[] result = Arrays.copyOf(ring, length);
        length = 0;
        return result;
    }
}
