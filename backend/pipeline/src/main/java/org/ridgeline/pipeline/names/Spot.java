package org.ridgeline.pipeline.names;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * A place where a name may stand.
 *
 * @param east with {@code north}, the direction of its street
 * @param straight how long the street runs straight around it, in metres; 0 where it has no direction
 * @param roof the height of the roofs that it stands on, or NaN on the ground
 */
record Spot(double x, double y, double east, double north, double straight, double roof) {
    private static final double SHORTEST_STRAIGHT = 10;

    /** A stretch is straight if its chord is this share of its length. */
    private static final double STRAIGHT = 0.975;

    static Spot at(double x, double y) {
        return new Spot(x, y, 0, 1, 0, Double.NaN);
    }

    /** Evenly along a line, about so many metres apart. */
    static List<Spot> along(LineString line, double step) {
        LengthIndexedLine axis = new LengthIndexedLine(line);
        double length = line.getLength();
        // An odd number, so that one is in the middle.
        int count = (int) (length / step) | 1;
        return IntStream.range(0, count)
                .mapToObj(i -> on(axis, length * (i + 0.5) / count, 8 * step))
                .toList();
    }

    private static Spot on(LengthIndexedLine axis, double at, double longest) {
        Coordinate place = axis.extractPoint(at);
        for (double half = Math.min(longest, Math.min(at, axis.getEndIndex() - at));
                half >= SHORTEST_STRAIGHT / 2;
                half *= 0.7) {
            Coordinate from = axis.extractPoint(at - half);
            Coordinate to = axis.extractPoint(at + half);
            double chord = from.distance(to);
            if (chord >= STRAIGHT * 2 * half) {
                return new Spot(place.x, place.y, (to.x - from.x) / chord, (to.y - from.y) / chord, chord, Double.NaN);
            }
        }
        return at(place.x, place.y);
    }
}
