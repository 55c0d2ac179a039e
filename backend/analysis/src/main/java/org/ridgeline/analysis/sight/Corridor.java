package org.ridgeline.analysis.sight;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Rings;

/** The space above which a protected view lets nothing rise: a wedge from the eye to the target, lowered by the earth's curve. */
public record Corridor(StudyInputs.View view, double refraction) {
    public double length() {
        return Math.hypot(view.to()[0] - view.from()[0], view.to()[1] - view.from()[1]);
    }

    /** The eye, and the target's two sides. */
    public List<double[]> corners() {
        double[] to = view.to();
        double sideX = -(to[1] - view.from()[1]) / length() * view.width() / 2;
        double sideY = (to[0] - view.from()[0]) / length() * view.width() / 2;
        return List.of(view.from(), new double[] {to[0] - sideX, to[1] - sideY, to[2]}, new double[] {
            to[0] + sideX, to[1] + sideY, to[2]
        });
    }

    public Polygon wedge() {
        return Plans.polygon(corners());
    }

    /** The highest elevation that is allowed at a place in the wedge. */
    public double limitAt(double x, double y) {
        double[] from = view.from();
        double[] to = view.to();
        double share = ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / (length() * length());
        return from[2] + share * (to[2] - from[2]) - Scene.sag(length(), share, refraction);
    }

    /** The lowest limit over an outline, or infinity if that lies outside the wedge. */
    public double limitOver(Geometry outline) {
        return Arrays.stream(OverlayNGRobust.overlay(outline, wedge(), OverlayNG.INTERSECTION)
                        .getCoordinates())
                .mapToDouble(corner -> limitAt(corner.x, corner.y))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How far a building rises above the limit; negative if it stays under it, and negative infinity outside. */
    double excess(Body body) {
        double most = Double.NEGATIVE_INFINITY;
        for (Surface roof : body.roofs()) {
            double[] n = roof.normal();
            double[] on = roof.rings().get(0);
            Geometry within = OverlayNGRobust.overlay(
                    GeometryFixer.fix(Rings.project(roof.rings(), 2)), wedge(), OverlayNG.INTERSECTION);
            for (Coordinate corner : within.getCoordinates()) {
                double z = on[2] - (n[0] * (corner.x - on[0]) + n[1] * (corner.y - on[1])) / n[2];
                most = Math.max(most, z - limitAt(corner.x, corner.y));
            }
        }
        return most;
    }
}
