package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;

/**
 * Rids a plan's solid of details that are too small for the millimetre grid: vertices side by side, and slivers that
 * rounding folds out of their surface. They are collapsed in the plan, so walls stay upright. Where that does not help,
 * the surface is divided.
 */
final class Slivers {
    /** A vertex moves by up to these millimetres. */
    private static final double REACH = 30;
    /** And one that shapes the outline by these, as it may be on a party wall. */
    private static final double OUTLINE_REACH = 1.5;

    private static final int MOST_TRIES = 60;

    private record Move(GridPoint vertex, double x, double y) {
        double length() {
            return Math.hypot(x - (double) vertex.x(), y - (double) vertex.y());
        }
    }

    private final LiftedPlan plan;
    private final Shape solid;
    /** The two or three corners of each. */
    private final List<List<GridPoint>> slivers = new ArrayList<>();

    private int crossings;

    private Slivers(LiftedPlan plan) {
        this.plan = plan;
        solid = Extruder.solid(plan, false);
        Set<GridPoint> vertices = new LinkedHashSet<>();
        for (Surface surface : solid.surfaces()) {
            vertices.addAll(GridPoint.of(surface.rings()));
            find(surface);
        }
        slivers.addAll(0, GridPoint.crowded(vertices));
    }

    static Shape solidWithout(LiftedPlan plan) {
        Slivers best = new Slivers(plan);
        for (int at = 0, tries = 0; at < best.slivers.size() && tries < MOST_TRIES; at++) {
            for (Move move : best.moves(best.slivers.get(at))) {
                tries++;
                Slivers moved = best.after(move);
                if (moved != null && moved.slivers.size() < best.slivers.size() && moved.crossings <= best.crossings) {
                    best = moved;
                    at--;
                    break;
                }
            }
        }
        return best.slivers.isEmpty() ? best.solid : Folds.cutOff(Extruder.solid(best.plan, true));
    }

    private void find(Surface surface) {
        FittedSurface fitted = new FittedSurface(surface.rings());
        if (fitted.isSimple()) {
            for (FittedSurface.Facet fold : fitted.folds(Folds.DEGREES)) {
                slivers.add(Arrays.stream(fold.corners())
                        .mapToObj(corner -> GridPoint.of(fitted.place(corner), 0))
                        .toList());
            }
        } else {
            crossings++;
            slivers.add(shortestEdge(GridPoint.of(surface.rings())));
        }
    }

    /** In plan, leaving out upright ones. */
    private static List<GridPoint> shortestEdge(List<GridPoint> ring) {
        List<GridPoint> shortest = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
            GridPoint next = ring.get((i + 1) % ring.size());
            double length = new Move(ring.get(i), (double) next.x(), (double) next.y()).length();
            if (length > 0 && length < least) {
                least = length;
                shortest = List.of(ring.get(i), next);
            }
        }
        return shortest;
    }

    /** Each corner onto another or onto the opposite side, the shortest way first. */
    private List<Move> moves(List<GridPoint> corners) {
        Set<Move> moves = new LinkedHashSet<>();
        Set<List<Long>> outlineCorners = new HashSet<>();
        GridPoint.of(solid.surfaces().get(0).rings())
                .forEach(corner -> outlineCorners.add(List.of(corner.x(), corner.y())));
        for (int i = 0; i < corners.size(); i++) {
            GridPoint vertex = corners.get(i);
            GridPoint a = corners.get((i + 1) % corners.size());
            GridPoint b = corners.get((i + 2) % corners.size());
            boolean inner = !plan.isOnOutline(vertex);
            boolean slides = !outlineCorners.contains(List.of(vertex.x(), vertex.y()));
            for (GridPoint other : List.of(a, b)) {
                Move move = new Move(vertex, (double) other.x(), (double) other.y());
                if (inner || (slides && plan.isOnOutline(other)) || move.length() <= OUTLINE_REACH) {
                    moves.add(move);
                }
            }
            double dx = (double) (b.x() - a.x());
            double dy = (double) (b.y() - a.y());
            double share =
                    (dx * (double) (vertex.x() - a.x()) + dy * (double) (vertex.y() - a.y())) / (dx * dx + dy * dy);
            if (inner && share > 0 && share < 1) {
                moves.add(new Move(vertex, (double) a.x() + share * dx, (double) a.y() + share * dy));
            }
        }
        return moves.stream()
                .filter(move -> move.length() > 0 && move.length() <= REACH)
                .sorted(Comparator.comparingDouble(Move::length))
                .toList();
    }

    private @Nullable Slivers after(Move move) {
        try {
            return new Slivers(PlanRepair.repaired(plan.moved(move.vertex, move.x, move.y)));
        } catch (InvalidPlanException worse) {
            return null;
        }
    }
}
