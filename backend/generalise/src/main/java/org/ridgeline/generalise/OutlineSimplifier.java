package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.geometry.Rings;

/**
 * Leaves the small jogs out of an outline: Douglas and Peucker's method with one tolerance for cutting off and another
 * for filling in, after which corners that it has bevelled are made sharp again.
 *
 * @param cut how much may be cut off, in metres
 * @param fill how far an outer wall may move out
 * @param courtyardFill the same for a courtyard's wall
 * @param interior outside it nothing is cut off, since a neighbour that is drawn in another tile may stand there
 */
record OutlineSimplifier(double cut, double fill, double courtyardFill, Envelope interior) {
    private static final double EXACT = 0.02;
    private static final int ATTEMPTS = 4;
    private static final double MOST_AREA_CHANGE = 0.25;
    /** The sine of the least angle at which two walls make a corner. */
    private static final double CORNER = 0.8;

    Geometry simplify(Geometry outline) {
        List<Polygon> pieces =
                Outlines.pieces(outline).stream().map(this::simplify).toList();
        Geometry all = Outlines.of(pieces);
        return pieces.size() < 2 || all.isValid() ? all : Outlines.of(Outlines.pieces(OverlayNGRobust.union(all)));
    }

    private Polygon simplify(Polygon polygon) {
        List<double[]> rings = Rings.of(polygon, 0);
        double share = 1;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++, share /= 2) {
            List<LinearRing> kept = new ArrayList<>();
            for (int i = 0; i < rings.size(); i++) {
                List<Coordinate> corners = simplify(rings.get(i), share * cut, share * (i == 0 ? fill : courtyardFill));
                if (corners.size() >= Math.min(4, rings.get(i).length / 3)) {
                    kept.add(Outlines.ring(corners));
                }
            }
            if (kept.size() == rings.size()) {
                Polygon result = Rings.FACTORY.createPolygon(
                        kept.get(0), kept.subList(1, kept.size()).toArray(LinearRing[]::new));
                if (Math.abs(result.getArea() / polygon.getArea() - 1) <= MOST_AREA_CHANGE && result.isValid()) {
                    return result;
                }
            }
        }
        return polygon;
    }

    /** The building lies to the left of the ring. */
    private List<Coordinate> simplify(double[] ring, double cutOff, double fillIn) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < ring.length; i += 3) {
            points.add(new Coordinate(ring[i], ring[i + 1]));
        }
        Collections.rotate(points, -furthest(points, points.get(0)));
        int opposite = furthest(points, points.get(0));
        points.add(points.get(0));
        List<Coordinate> kept = new ArrayList<>();
        keep(points.subList(0, opposite + 1), cutOff, fillIn, kept);
        keep(points.subList(opposite, points.size()), cutOff, fillIn, kept);
        for (int i = 0; i < kept.size() && kept.size() > 4; i++) {
            sharpen(kept, i, cutOff, fillIn);
        }
        return kept;
    }

    private static int furthest(List<Coordinate> points, Coordinate from) {
        int furthest = 0;
        for (int i = 1; i < points.size(); i++) {
            furthest = points.get(i).distance(from) > points.get(furthest).distance(from) ? i : furthest;
        }
        return furthest;
    }

    /** Adds the corners that a stretch needs, without its last. */
    private void keep(List<Coordinate> stretch, double cutOff, double fillIn, List<Coordinate> kept) {
        LineSegment chord = new LineSegment(stretch.get(0), stretch.get(stretch.size() - 1));
        boolean fits = true;
        int furthest = 0;
        double most = 0;
        for (int i = 1; i < stretch.size() - 1; i++) {
            Coordinate point = stretch.get(i);
            double distance = chord.distance(point);
            fits &= distance <= (chord.orientationIndex(point) < 0 ? allowed(cutOff, point) : Math.max(EXACT, fillIn));
            if (distance > most) {
                most = distance;
                furthest = i;
            }
        }
        if (fits) {
            kept.add(stretch.get(0));
        } else {
            keep(stretch.subList(0, furthest + 1), cutOff, fillIn, kept);
            keep(stretch.subList(furthest, stretch.size()), cutOff, fillIn, kept);
        }
    }

    /** Replaces the side that starts at a corner by the place where the sides before and after it meet. */
    private void sharpen(List<Coordinate> corners, int at, double cutOff, double fillIn) {
        int count = corners.size();
        LineSegment side = new LineSegment(corners.get(at), corners.get((at + 1) % count));
        LineSegment before = new LineSegment(corners.get((at + count - 1) % count), side.p0);
        LineSegment after = new LineSegment(side.p1, corners.get((at + 2) % count));
        if (Math.abs(Math.sin(before.angle() - after.angle())) < CORNER) {
            return;
        }
        Coordinate corner = before.lineIntersection(after);
        boolean beyondBoth = before.projectionFactor(corner) >= 1 && after.projectionFactor(corner) <= 0;
        if (beyondBoth
                && side.distance(corner) <= (side.orientationIndex(corner) < 0 ? fillIn : allowed(cutOff, corner))) {
            corners.set(at, corner);
            corners.remove((at + 1) % count);
        }
    }

    private double allowed(double cutOff, Coordinate place) {
        return interior.contains(place) ? Math.max(EXACT, cutOff) : EXACT;
    }
}
