package org.ridgeline.model.roof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Rings;

/** One piece of a footprint, in metres from a nearby origin, ready for many questions about places. */
public final class Contour {
    /** A straight side of the footprint. */
    public record Side(double fromX, double fromY, double toX, double toY, double length) {
        /** Anticlockwise from east, from 0 up to π. */
        public double direction() {
            double angle = Math.atan2(toY - fromY, toX - fromX);
            return angle < 0 ? angle + Math.PI : angle % Math.PI;
        }
    }

    private final Polygon polygon;
    private final double originX;
    private final double originY;
    private final List<double[]> rings = new ArrayList<>();
    private final List<Side> sides = new ArrayList<>();
    private final Envelope box;

    private final double[] directions;

    public Contour(Polygon polygon) {
        this(polygon, new double[0]);
    }

    /** A frame around a building whose walls are unknown, and are expected in the given {@link #directions}. */
    public Contour(Polygon polygon, double[] expected) {
        this.polygon = polygon;
        box = polygon.getEnvelopeInternal();
        originX = Math.floor(box.getMinX());
        originY = Math.floor(box.getMinY());
        box.translate(-originX, -originY);
        for (double[] ring : Rings.of(polygon, 0)) {
            for (int i = 0; i < ring.length; i += 3) {
                ring[i] = Math.rint(1000 * (ring[i] - originX)) / 1000;
                ring[i + 1] = Math.rint(1000 * (ring[i + 1] - originY)) / 1000;
            }
            for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
                double length = Math.hypot(ring[b] - ring[a], ring[b + 1] - ring[a + 1]);
                sides.add(new Side(ring[a], ring[a + 1], ring[b], ring[b + 1], length));
            }
            rings.add(ring);
        }
        sides.sort(Comparator.comparingDouble(side -> -side.length()));
        directions = expected.length > 0 ? expected.clone() : mainDirections();
    }

    /** The piece in the survey's own coordinates. */
    public Polygon polygon() {
        return polygon;
    }

    public double originX() {
        return originX;
    }

    public double originY() {
        return originY;
    }

    public Envelope box() {
        return new Envelope(box);
    }

    /** Longest first. */
    public List<Side> sides() {
        return sides;
    }

    public boolean contains(double x, double y) {
        boolean inside = false;
        for (int i = 0; i < rings.size(); i++) {
            inside ^= Rings.contains(rings.get(i), x, y);
        }
        return inside;
    }

    /** The distance in plan to the nearest outer wall. */
    public double distance(double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get(i);
            double dx = side.toX - side.fromX;
            double dy = side.toY - side.fromY;
            double px = x - side.fromX;
            double py = y - side.fromY;
            double along = px * dx + py * dy;
            double share = along <= 0 ? 0 : along >= dx * dx + dy * dy ? 1 : along / (dx * dx + dy * dy);
            double squared = (px - share * dx) * (px - share * dx) + (py - share * dy) * (py - share * dy);
            nearest = squared < nearest ? squared : nearest;
        }
        return Math.sqrt(nearest);
    }

    /** The directions of the main walls, from 0 up to π, the one with most wall first. */
    public double[] directions() {
        return directions.clone();
    }

    private double[] mainDirections() {
        List<double[]> groups = new ArrayList<>();
        for (Side side : sides) {
            double direction = side.direction();
            double[] home = null;
            for (double[] group : groups) {
                double turn = Math.IEEEremainder(direction - group[0], Math.PI);
                home = home == null && Math.abs(turn) < Math.toRadians(4) ? group : home;
            }
            if (home == null) {
                groups.add(new double[] {direction, side.length()});
            } else {
                home[1] += side.length();
            }
        }
        groups.sort(Comparator.comparingDouble(group -> -group[1]));
        int count = 1;
        while (count < Math.min(8, groups.size()) && groups.get(count)[1] >= Math.max(2, 0.1 * groups.get(0)[1])) {
            count++;
        }
        return groups.stream().limit(count).mapToDouble(group -> group[0]).toArray();
    }
}
