package org.ridgeline.analysis.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Rings;

/** Measures along and up a planar face. */
public final class Faces {
    private Faces() {}

    /** Places in rows that divide a face evenly, at most {@code spacing} apart; at least one if it has any area. */
    public static List<double[]> spread(Surface face, double spacing) {
        List<double[]> places = new ArrayList<>();
        double[] n = face.normal();
        if (Rings.length(n) == 0) {
            return places;
        }
        double[] along = along(face);
        double[] up = {
            n[1] * along[2] - n[2] * along[1], n[2] * along[0] - n[0] * along[2], n[0] * along[1] - n[1] * along[0]
        };
        double[] outer = face.rings().get(0);
        DoubleSummaryStatistics range = IntStream.range(0, outer.length / 3)
                .mapToDouble(i -> dot(outer, 3 * i, up))
                .summaryStatistics();
        double extent = range.getMax() - range.getMin();
        int rows = (int) Math.ceil(extent / spacing - 1e-6);
        for (int row = 0; row < rows; row++) {
            for (double[] span : spans(face, up, range.getMin() + extent * (row + 0.5) / rows)) {
                places.addAll(divide(span, spacing));
            }
        }
        return places;
    }

    /** The middles of the equal pieces, at most {@code spacing} long, into which a span of six numbers is divided. */
    public static List<double[]> divide(double[] span, double spacing) {
        int count = (int) Math.ceil(length(span) / spacing - 1e-6);
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double share = (i + 0.5) / count;
            double[] place = new double[3];
            Arrays.setAll(place, axis -> span[axis] + share * (span[axis + 3] - span[axis]));
            places.add(place);
        }
        return places;
    }

    /** The stretches, each from one place to another, in which a face meets the plane {@code axis · place = level}. */
    public static List<double[]> spans(Surface face, double[] axis, double level) {
        List<double[]> crossings = new ArrayList<>();
        for (double[] ring : face.rings()) {
            for (int at = 0; at < ring.length; at += 3) {
                int a = at;
                int b = (at + 3) % ring.length;
                double from = dot(ring, a, axis) - level;
                double to = dot(ring, b, axis) - level;
                if ((from > 0) != (to > 0)) {
                    double[] place = new double[3];
                    Arrays.setAll(place, i -> ring[a + i] + (ring[b + i] - ring[a + i]) * from / (from - to));
                    crossings.add(place);
                }
            }
        }
        if (crossings.isEmpty()) {
            return List.of();
        }
        double[] along = along(face);
        crossings.sort(Comparator.comparingDouble(place -> dot(place, 0, along)));
        List<double[]> spans = new ArrayList<>();
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            spans.add(DoubleStream.concat(Arrays.stream(crossings.get(i)), Arrays.stream(crossings.get(i + 1)))
                    .toArray());
        }
        return spans;
    }

    public static double length(double[] span) {
        return Rings.length(new double[] {span[3] - span[0], span[4] - span[1], span[5] - span[2]});
    }

    /** A level unit vector in the face: along its longest edge if the face is level itself. */
    private static double[] along(Surface face) {
        double[] n = face.normal();
        double dx = -n[1];
        double dy = n[0];
        if (Math.hypot(dx, dy) < 1e-3) {
            double[] ring = face.rings().get(0);
            for (int at = 3; at < ring.length; at += 3) {
                if (Math.hypot(ring[at] - ring[at - 3], ring[at + 1] - ring[at - 2]) > Math.hypot(dx, dy)) {
                    dx = ring[at] - ring[at - 3];
                    dy = ring[at + 1] - ring[at - 2];
                }
            }
        }
        return new double[] {dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy), 0};
    }

    private static double dot(double[] xyz, int at, double[] vector) {
        return xyz[at] * vector[0] + xyz[at + 1] * vector[1] + xyz[at + 2] * vector[2];
    }
}
