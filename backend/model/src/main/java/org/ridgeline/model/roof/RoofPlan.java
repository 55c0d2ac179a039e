package org.ridgeline.model.roof;

import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;

/** A connected footprint divided into faces that do not overlap, each under a plane, over one ground height. */
public record RoofPlan(List<Face> faces, double ground) {
    /** A part of the footprint and the plane of its roof. */
    public record Face(Polygon outline, Plane plane) {}

    public RoofPlan {
        faces = List.copyOf(faces);
    }

    /** A flat roof at the elevation {@code top}. */
    public static RoofPlan block(Polygon footprint, double ground, double top) {
        return new RoofPlan(List.of(new Face(footprint, Plane.level(top))), ground);
    }
}
