package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Keeps the minimum gap between figures that do not adjoin, and keeps them off streets and water. Landmarks and large figures are placed first. One that
 * comes too close to them moves away if it stands free, else it gives up a strip; if too little is left, its neighbour
 * stands for it.
 */
final class Displacement {
    private static final int PUSHES = 8;
    /** Gaps that aggregation has just left open are wide enough. */
    private static final double SLACK = 0.99;

    /** In legible squares. */
    private static final double LARGE = 2;

    private static final double LEAST_SHARE_LEFT = 0.4;

    private final Neighbours placed = new Neighbours();
    private final Scale scale;
    private final Barriers barriers;
    private final double gap;
    private final Envelope territory;
    private final OutlineSimplifier inwards;

    /** What has been enlarged is kept inside the {@code territory}, clear of the figures of the next one. */
    Displacement(Scale scale, Envelope territory, Envelope interior, Barriers barriers) {
        this.barriers = barriers;
        this.scale = scale;
        gap = scale.minimumGap();
        this.territory = new Envelope(territory);
        this.territory.expandBy(-gap / 2);
        inwards = new OutlineSimplifier(scale.distance() / 5, 0, 0, interior);
    }

    List<Figure> apply(List<Figure> figures) {
        List<Figure> order = new ArrayList<>(figures);
        order.sort(Comparator.comparing((Figure figure) -> !figure.isLandmark())
                .thenComparing(Figure::isEnlarged)
                .thenComparingDouble(figure -> -figure.area()));
        List<Figure> kept = new ArrayList<>();
        for (Figure figure : order) {
            boolean clear = figure.isAlone()
                    ? push(figure)
                    : conflicts(figure, figure.outline()).isEmpty();
            if (clear || figure.isLandmark() || trim(figure)) {
                keepOffBarriers(figure);
                placed.add(figure);
                kept.add(figure);
            }
        }
        return kept;
    }

    private List<Figure> conflicts(Figure figure, Geometry outline) {
        return placed.within(
                outline, SLACK * gap, other -> other.block() != figure.block() && figure.standsLike(other));
    }

    /** Moves the figure to a place nearby where it is clear, if it finds one. A block would leave its street behind, and goes less far than a house. */
    private boolean push(Figure figure) {
        Envelope box = figure.outline().getEnvelopeInternal();
        double reach = figure.area() > LARGE * scale.legibleSize() * scale.legibleSize() ? gap / 2 : scale.distance();
        double dx = 0;
        double dy = 0;
        for (int i = 0; i < PUSHES && Math.hypot(dx, dy) <= reach; i++) {
            if (figure.isEnlarged()) {
                dx = Math.max(territory.getMinX() - box.getMinX(), Math.min(territory.getMaxX() - box.getMaxX(), dx));
                dy = Math.max(territory.getMinY() - box.getMinY(), Math.min(territory.getMaxY() - box.getMaxY(), dy));
            }
            // Whole millimetres leave a solid on its grid.
            AffineTransformation shift =
                    AffineTransformation.translationInstance(Math.rint(1000 * dx) / 1000, Math.rint(1000 * dy) / 1000);
            Geometry moved = shift.isIdentity() ? figure.outline() : shift.transform(figure.outline());
            List<Figure> conflicts = conflicts(figure, moved);
            List<Barriers.Barrier> ways = barriers.under(moved).stream()
                    .filter(barrier -> barrier.margin() > 0)
                    .toList();
            if (conflicts.isEmpty() && ways.isEmpty()) {
                figure.move(shift);
                if (!shift.isIdentity()) {
                    figure.note(Operator.DISPLACE);
                }
                return true;
            }
            for (Barriers.Barrier obstacle : Stream.concat(
                            conflicts.stream().map(other -> new Barriers.Barrier(other.outline(), gap)), ways.stream())
                    .toList()) {
                Coordinate[] nearest = DistanceOp.nearestPoints(obstacle.shape(), moved);
                double apart = nearest[0].distance(nearest[1]);
                Coordinate to = apart > 0 ? nearest[1] : moved.getCentroid().getCoordinate();
                Coordinate from = apart > 0
                        ? nearest[0]
                        : obstacle.shape().getDimension() == 1
                                ? DistanceOp.nearestPoints(obstacle.shape(), moved.getCentroid())[0]
                                : obstacle.shape().getCentroid().getCoordinate();
                double step = (obstacle.margin() - apart) / Math.max(1e-9, from.distance(to));
                dx += step * (to.x - from.x);
                dy += step * (to.y - from.y);
            }
        }
        return false;
    }

    /** A figure gives up what lies on them, unless that is much of it: a station does stand over its rails. */
    private void keepOffBarriers(Figure figure) {
        if (!figure.needsBuilding() && !figure.isLandmark()) {
            Geometry left = barriers.cut(figure.outline());
            if (left.getArea() < SLACK * figure.area() && left.getArea() >= LEAST_SHARE_LEFT * figure.area()) {
                figure.redraw(figure.style(), inwards.simplify(left));
                figure.note(Operator.DISPLACE);
            }
        }
    }

    /** Returns whether enough of the figure is left to be drawn. */
    private boolean trim(Figure figure) {
        List<Figure> conflicts = conflicts(figure, figure.outline());
        if (conflicts.isEmpty()) {
            return true;
        }
        Geometry left = figure.outline();
        for (int i = 0; i < conflicts.size() && !figure.isEnlarged() && !left.isEmpty(); i++) {
            Geometry taken = Outlines.grown(conflicts.get(i).outline(), gap);
            left = Outlines.of(Outlines.pieces(OverlayNGRobust.overlay(left, taken, OverlayNG.DIFFERENCE)));
        }
        double least = Math.min(figure.area(), scale.legibleSize() * scale.legibleSize()) * LEAST_SHARE_LEFT;
        left = Outlines.of(Outlines.pieces(left).stream()
                .filter(piece -> piece.getArea() >= least)
                .toList());
        if (figure.isEnlarged() || left.isEmpty()) {
            Neighbours.nearest(conflicts, figure.outline()).absorb(figure);
            return false;
        }
        figure.redraw(figure.needsBuilding() ? Figure.Style.BLOCK : figure.style(), inwards.simplify(left));
        figure.note(Operator.DISPLACE);
        return true;
    }
}
