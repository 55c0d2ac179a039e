package org.ridgeline.formats.vector;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Triangle;

/** Turns circular arcs into straight pieces. An arc gives the same pieces either way round, so shared walls stay shared. */
public final class Arcs {
    /** In metres: how far a piece may lie from its arc. */
    private static final double SAGITTA = 0.02;

    /** This alone bounds the pieces where coordinates are degrees. */
    private static final double WIDEST_TURN = Math.toRadians(10);

    private static final int MOST_PIECES = 90;

    private Arcs() {}

    /** Each arc runs through three points, and begins where the last one ended. */
    public static List<Coordinate> flatten(List<Coordinate> points) {
        CoordinateList line = new CoordinateList();
        for (int at = 0; at + 2 < points.size(); at += 2) {
            Coordinate start = points.get(at);
            Coordinate middle = points.get(at + 1);
            Coordinate end = points.get(at + 2);
            boolean circle = start.equals2D(end);
            int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
            line.add(start, false);
            if (turn != Orientation.COLLINEAR) {
                Coordinate centre = circle
                        ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
                        : Triangle.circumcentreDD(start, middle, end);
                add(centre, start, middle, turn, line);
                add(centre, middle, end, turn, line);
            }
            line.add(end, false);
        }
        return line;
    }

    private static void add(Coordinate centre, Coordinate from, Coordinate to, int turn, CoordinateList line) {
        double radius = centre.distance(from);
        double first = Angle.angle(centre, from);
        double sweep = Angle.normalizePositive(turn * (Angle.angle(centre, to) - first));
        double step = Math.min(WIDEST_TURN, 2 * Math.acos(Math.max(0, 1 - SAGITTA / radius)));
        int pieces = (int) Math.min(MOST_PIECES, Math.ceil(sweep / step - 1e-6));
        for (int i = 1; i < pieces; i++) {
            double angle = first + turn * sweep * i / pieces;
            line.add(new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)), false);
        }
        line.add(to, false);
    }
}
