package org.ridgeline.model.radar;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.LineSegment;

/**
 * A picture for a report.
 *
 * @param colour a pixel's RGB by its index, row by row
 * @param key what its colours and lines mean
 */
public record ReportImage(String title, int columns, int rows, IntUnaryOperator colour, List<Entry> key) {
    /** A colour, and the lines to draw in it, with x for the column and y for the row. */
    public record Entry(String name, int colour, List<LineSegment> lines) {
        public Entry(String name, int colour) {
            this(name, colour, List.of());
        }
    }

    /** The colour that lies a share of the way from one to another. */
    public static int blend(int from, int to, double share) {
        double kept = Math.max(0, Math.min(1, share));
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round((from >> shift & 255) * (1 - kept) + (to >> shift & 255) * kept) << shift;
        }
        return colour;
    }
}
