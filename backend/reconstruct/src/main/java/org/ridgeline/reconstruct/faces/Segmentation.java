package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;

/**
 * A building's points, sorted into the segments that may become roof faces.
 *
 * @param ofPoint each point's index into the segments, or {@link #NONE}
 * @param tolerance how far this building's points scatter around their planes, at most
 */
public record Segmentation(int[] ofPoint, List<Segment> segments, double tolerance) {
    public static final int NONE = PlaneFinder.NONE;

    /** Steeper planes are walls. */
    public static final double STEEPEST_NORMAL_Z = Math.cos(Math.toRadians(76));

    /** Tiles and gutters stand this many metres proud of a roof, however good the survey. */
    private static final double LEAST_TOLERANCE = 0.09;
    /** A point is on a plane within so many times the noise. */
    private static final double DEVIATIONS = 3;

    /** Points that spread less, in spacings, lie on a line and fix no plane. */
    public static final double NARROWEST = 0.2;

    /** How far points with such neighbourhoods scatter around their planes, at most. */
    public static double tolerance(Neighbourhoods near) {
        return Math.max(LEAST_TOLERANCE, Math.min(0.2, DEVIATIONS * near.noise()));
    }

    /** Frees the points of the marked segments. */
    public Segmentation without(boolean[] dropped) {
        List<Segment> kept = new ArrayList<>();
        int[] renamed = new int[segments.size()];
        for (int i = 0; i < renamed.length; i++) {
            renamed[i] = dropped[i] ? NONE : kept.size();
            if (!dropped[i]) {
                kept.add(segments.get(i));
            }
        }
        int[] remaining = new int[ofPoint.length];
        for (int i = 0; i < ofPoint.length; i++) {
            remaining[i] = ofPoint[i] == NONE ? NONE : renamed[ofPoint[i]];
        }
        return new Segmentation(remaining, kept, tolerance);
    }

    public List<Plane> planes() {
        List<Plane> planes = new ArrayList<>();
        for (Segment segment : segments) {
            planes.add(segment.plane());
        }
        return planes;
    }
}
