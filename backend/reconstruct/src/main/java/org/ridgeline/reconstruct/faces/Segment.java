package org.ridgeline.reconstruct.faces;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.points.PointCloud;

/** Points that may become a roof face, and their plane. */
public final class Segment {
    private final Moments moments = new Moments();
    private final Envelope box = new Envelope();
    private double highest = Double.NEGATIVE_INFINITY;
    private double lowest = Double.POSITIVE_INFINITY;
    private Plane plane = Plane.level(0);
    private final boolean rough;

    /** @param rough whether the points lie on no plane, and only at about one height */
    public Segment(boolean rough) {
        this.rough = rough;
    }

    public void add(PointCloud points, int point) {
        moments.add(points, point);
        box.expandToInclude(points.x(point), points.y(point));
        lowest = points.z(point) < lowest ? points.z(point) : lowest;
        highest = points.z(point) > highest ? points.z(point) : highest;
    }

    public void add(Segment other) {
        moments.add(other.moments);
        box.expandToInclude(other.box);
        lowest = Math.min(lowest, other.lowest);
        highest = Math.max(highest, other.highest);
    }

    public Moments moments() {
        return moments;
    }

    public Envelope box() {
        return box;
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    public boolean isRough() {
        return rough;
    }

    public Plane plane() {
        return plane;
    }

    public void setPlane(Plane fitted) {
        plane = fitted;
    }
}
