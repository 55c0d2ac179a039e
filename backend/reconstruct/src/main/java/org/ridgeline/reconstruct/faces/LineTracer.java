package org.ridgeline.reconstruct.faces;

import static org.ridgeline.reconstruct.faces.Segmentation.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * Finds the faces of a roof whose ridge directions are known. Seen along its ridge a face is a line, which two points
 * fix where a plane needs three. A line is traced from point to neighbouring point, so it ends where its face does,
 * also along the ridge and at notches. Only points whose normals are compatible with it are taken.
 */
public final class LineTracer {
    /** The cosine up to which a trustworthy normal is compatible with a face. */
    private static final double COMPATIBLE = Math.cos(Math.toRadians(22));
    /** The neighbours that must line up with a point to start a line. */
    private static final double LINED_UP = 2.5;

    private static final int FEWEST_POINTS = 5;
    /** A face that tilts along its ridge by more, in metres as a root mean square, belongs to another direction. */
    private static final double TWIST = 0.03;

    /** The vertical plane along a unit vector in plan. */
    private record View(double x, double y) {}

    private record Line(View view, Plane plane) {}

    private final Evidence evidence;
    private final PointCloud points;
    private final Neighbourhoods near;
    private final double tolerance;
    private final int[] ofPoint;
    private final List<Segment> segments = new ArrayList<>();
    private final int[] queue;

    public LineTracer(Evidence evidence) {
        this.evidence = evidence;
        points = evidence.points();
        near = evidence.neighbourhoods();
        tolerance = Segmentation.tolerance(near);
        ofPoint = new int[points.size()];
        queue = new int[points.size()];
        Arrays.fill(ofPoint, NONE);
    }

    /** What has been traced so far. It changes with this tracer. */
    public Segmentation segmentation() {
        return new Segmentation(ofPoint, segments, tolerance);
    }

    /**
     * Traces the points that are still free, in the projections along and across each direction.
     *
     * @param exact false keeps twisted faces too, which shows how far a guessed direction is off
     */
    public void trace(double[] directions, boolean exact) {
        List<View> views = new ArrayList<>();
        for (double direction : directions) {
            views.add(new View(Math.cos(direction), Math.sin(direction)));
            views.add(new View(-Math.sin(direction), Math.cos(direction)));
        }
        boolean[] tried = new boolean[ofPoint.length];
        for (int rank = 0; rank < ofPoint.length; rank++) {
            int seed = near.flattest(rank);
            Line line = ofPoint[seed] == NONE && !tried[seed] ? start(seed, views) : null;
            if (line != null) {
                Segment segment = follow(seed, line, views);
                if (isFace(segment, exact)) {
                    segments.add(segment);
                } else {
                    for (int i = 0; i < segment.moments().count(); i++) {
                        ofPoint[queue[i]] = NONE;
                        tried[queue[i]] = true;
                    }
                }
            }
        }
    }

    /** Frees the points of the segments from an index on. */
    public void undo(int firstSegment) {
        segments.subList(firstSegment, segments.size()).clear();
        Arrays.setAll(ofPoint, i -> ofPoint[i] >= firstSegment ? NONE : ofPoint[i]);
    }

    /** The line through the seed and a free neighbour with which most others line up, if enough do. */
    private @Nullable Line start(int seed, List<View> views) {
        Line best = null;
        double most = LINED_UP;
        for (View view : views) {
            for (int k = 0; k < near.count(seed); k++) {
                int other = near.neighbour(seed, k);
                double run = view.x * (points.x(other) - points.x(seed)) + view.y * (points.y(other) - points.y(seed));
                if (ofPoint[other] == NONE && Math.abs(run) > 0.3 * evidence.spacing()) {
                    double slope = (points.z(other) - points.z(seed)) / run;
                    Plane plane =
                            new Plane(points.x(seed), points.y(seed), points.z(seed), slope * view.x, slope * view.y);
                    double support = support(seed, plane);
                    if (support > most) {
                        most = support;
                        best = new Line(view, plane);
                    }
                }
            }
        }
        return best;
    }

    private double support(int seed, Plane plane) {
        double scale = plane.normalZ() / tolerance;
        double support = 0;
        for (int k = 0; k < near.count(seed); k++) {
            int other = near.neighbour(seed, k);
            double off = scale * (points.z(other) - plane.heightAt(points.x(other), points.y(other)));
            support += ofPoint[other] == NONE && off * off < 1 ? 1 - off * off : 0;
        }
        return support;
    }

    /** Claims the line's points, which it leaves in the queue. */
    private Segment follow(int seed, Line line, List<View> views) {
        Segment segment = new Segment(false);
        Plane plane = line.plane;
        int size = 0;
        int nextFit = 6;
        queue[size++] = seed;
        ofPoint[seed] = segments.size();
        segment.add(points, seed);
        for (int head = 0; head < size; head++) {
            for (int k = 0; k < near.count(queue[head]); k++) {
                int other = near.neighbour(queue[head], k);
                if (ofPoint[other] == NONE && isOn(other, plane)) {
                    queue[size++] = other;
                    ofPoint[other] = segments.size();
                    segment.add(points, other);
                }
            }
            if (size >= nextFit) {
                plane = fit(segment.moments(), line.view, views);
                nextFit = size + size / 3;
            }
        }
        segment.setPlane(fit(segment.moments(), line.view, views));
        return segment;
    }

    /** By least squares, in the view that shows the points thinnest. */
    private static Plane fit(Moments moments, View first, List<View> views) {
        Plane best = moments.fitAlong(first.x, first.y);
        for (View view : views) {
            Plane plane = moments.fitAlong(view.x, view.y);
            best = plane.normalZ() > 0.05 && moments.squares(plane) < moments.squares(best) ? plane : best;
        }
        return best;
    }

    private boolean isOn(int point, Plane plane) {
        double normalZ = plane.normalZ();
        if (!(Math.abs(points.z(point) - plane.heightAt(points.x(point), points.y(point))) * normalZ < tolerance)) {
            return false;
        }
        FittedPlane own = near.plane(point);
        double cosine = (own.nz() - own.nx() * plane.slopeX() - own.ny() * plane.slopeY()) * normalZ;
        return cosine > COMPATIBLE || near.count(point) < 5 || own.rms() > 0.4 * tolerance;
    }

    private boolean isFace(Segment segment, boolean exact) {
        Moments moments = segment.moments();
        if (moments.count() < FEWEST_POINTS
                || !(segment.plane().normalZ() > Segmentation.STEEPEST_NORMAL_Z)
                || moments.breadth() < Segmentation.NARROWEST * evidence.spacing()) {
            return false;
        }
        double rms = moments.fit().rms();
        return !exact
                || moments.squares(segment.plane())
                        < (rms * rms + TWIST * TWIST) * moments.count() + tolerance * tolerance;
    }
}
