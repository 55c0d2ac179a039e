package org.ridgeline.survey.classes;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointCloud;

/** Measures the usual distance between pulses, where there are any. */
final class Spacing {
    /** In metres. */
    private static final double SQUARE = 4;

    private Spacing() {}

    static double of(PointCloud raised, PointCloud ground, Envelope area) {
        int columns = (int) (area.getWidth() / SQUARE) + 1;
        int[] counts = new int[columns * ((int) (area.getHeight() / SQUARE) + 1)];
        for (PointCloud points : List.of(raised, ground)) {
            for (int i = 0; i < points.size(); i++) {
                int row = (int) ((points.y(i) - area.getMinY()) / SQUARE);
                counts[row * columns + (int) ((points.x(i) - area.getMinX()) / SQUARE)] +=
                        points.isLastReturn(i) ? 1 : 0;
            }
        }
        int[] filled = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
        // The lower third, since strips overlap only in places.
        return filled.length == 0 ? SQUARE : SQUARE / Math.sqrt(filled[filled.length / 3]);
    }
}
