package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Follows thin traces of marked pixels, and approximates them by straight lines with x the column and y the row. */
final class Lines {
    /** In pixels: the shortest line, and how far a trace may stray from it. */
    private static final double SHORTEST = 4;

    private static final double TOLERANCE = 1.6;

    private Lines() {}

    /** Uses the marks up. */
    static List<LineSegment> of(boolean[] marks, int columns) {
        List<LineSegment> lines = new ArrayList<>();
        for (int start = 0; start < marks.length; start++) {
            if (marks[start]) {
                marks[start] = false;
                int row = start / columns;
                List<Coordinate> trace = new ArrayList<>(List.of(new Coordinate(start % columns, row)));
                follow(marks, columns, trace);
                Collections.reverse(trace);
                follow(marks, columns, trace);
                split(trace, lines);
            }
        }
        return lines;
    }

    /** Goes on to the nearest mark, over a gap of one pixel, and straight on where there is a choice. */
    private static void follow(boolean[] marks, int columns, List<Coordinate> trace) {
        while (true) {
            Coordinate end = trace.get(trace.size() - 1);
            Coordinate earlier = trace.get(Math.max(0, trace.size() - 5));
            double run = Math.max(1, end.distance(earlier));
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int dy = -2; dy <= 2; dy++) {
                for (int dx = -2; dx <= 2; dx++) {
                    int column = (int) end.x + dx;
                    int at = ((int) end.y + dy) * columns + column;
                    if (column >= 0 && column < columns && at >= 0 && at < marks.length && marks[at]) {
                        double step = Math.sqrt(dx * dx + dy * dy);
                        double straight = (dx * (end.x - earlier.x) + dy * (end.y - earlier.y)) / (step * run);
                        if (straight > -0.3 && step - straight < least) {
                            least = step - straight;
                            best = at;
                        }
                    }
                }
            }
            if (best < 0) {
                return;
            }
            marks[best] = false;
            int row = best / columns;
            trace.add(new Coordinate(best % columns, row));
        }
    }

    private static void split(List<Coordinate> trace, List<LineSegment> lines) {
        if (trace.size() < SHORTEST) {
            return;
        }
        LineSegment chord = new LineSegment(trace.get(0), trace.get(trace.size() - 1));
        int furthest = 0;
        for (int i = 1; i < trace.size(); i++) {
            furthest = chord.distance(trace.get(i)) > chord.distance(trace.get(furthest)) ? i : furthest;
        }
        if (chord.distance(trace.get(furthest)) > TOLERANCE) {
            split(trace.subList(0, furthest + 1), lines);
            split(trace.subList(furthest, trace.size()), lines);
        } else if (chord.getLength() >= SHORTEST) {
            lines.add(chord.p0.y <= chord.p1.y ? chord : new LineSegment(chord.p1, chord.p0));
        }
    }
}
