package org.ridgeline.analysis.wind;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.wind.flow.Layout;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.Surface;

/** Chooses where the mesh for an area lies, and how fine it is. */
final class Layouts {
    /** The even part of a mesh has about so many columns, as long as its cells stay between two widths in metres. */
    private static final double COLUMNS = 45_000;

    private static final double FINEST = 1.5;
    private static final double WIDEST = 4;

    /** In metres: a building this near to the area sets the mesh's height, which goes in steps so that variants share a mesh. */
    private static final double NEAR = 150;

    private static final double HEIGHT_STEP = 20;

    /** The share of the walls that must agree on a direction for the mesh to be turned to it. */
    private static final double AGREEMENT = 0.3;

    private Layouts() {}

    /** Along the city's axes. It loads no building. */
    static Layout upright(Study study, Geometry area) {
        return turned(study, area, 0);
    }

    /** Along the walls, where those agree: cells that do not cut across a street resolve it better. */
    static Layout along(Study study, Geometry area, List<Body> bodies) {
        double cos = 0;
        double sin = 0;
        double all = 0;
        for (Surface wall :
                bodies.stream().flatMap(body -> body.walls().stream()).toList()) {
            double angle = 4 * Math.atan2(wall.normal()[1], wall.normal()[0]);
            cos += wall.area() * Math.cos(angle);
            sin += wall.area() * Math.sin(angle);
            all += wall.area();
        }
        double degrees =
                Math.hypot(cos, sin) > AGREEMENT * all ? Math.rint(Math.toDegrees(Math.atan2(sin, cos) / 4)) : 0;
        Layout layout = turned(study, area, Math.toRadians(degrees + 0.0));
        return layout.cell() < WIDEST ? layout : upright(study, area);
    }

    private static Layout turned(Study study, Geometry area, double angle) {
        Envelope box =
                AffineTransformation.rotationInstance(-angle).transform(area).getEnvelopeInternal();
        Coordinate middle = AffineTransformation.rotationInstance(angle).transform(box.centre(), new Coordinate());
        double tallest = Stream.concat(
                        study.city().index().stream().map(BuildingLayer.Entry::bounds),
                        study.variant().added().stream().map(Building::bounds))
                .filter(building -> building.envelope().distance(area.getEnvelopeInternal()) < NEAR)
                .mapToDouble(building -> building.maxZ() - building.minZ())
                .max()
                .orElse(0);
        return new Layout(
                middle.x,
                middle.y,
                angle,
                box.getWidth() / 2,
                box.getHeight() / 2,
                HEIGHT_STEP * Math.ceil(tallest / HEIGHT_STEP),
                Math.max(FINEST, Math.min(WIDEST, Math.sqrt(box.getArea() / COLUMNS))),
                1);
    }
}
