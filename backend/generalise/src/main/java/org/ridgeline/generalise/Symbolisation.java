package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.Cells;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofPlan;

/** Draws a landmark as the simple symbol of its kind: a nave with a spire, a prism with a cap, or a hipped hall. */
final class Symbolisation {
    /** In legible sizes: the least width of a symbol's tower, among blocks and among built-up areas. */
    private static final double TOWER_WIDTH = 0.6;

    private static final double SLIM_TOWER = 0.25;
    /** The share of a tower's height that is its spire. */
    private static final double SPIRE = 0.35;

    private static final double CAP = 0.08;
    private static final double PITCH = 0.35;

    private Symbolisation() {}

    /** Gives the figure a symbol's outline: a rectangle with the building's direction, proportions and area. */
    static void apply(Figure figure) {
        figure.note(Operator.SYMBOLISE);
        Rectangle box = Rectangle.around(figure.outline());
        double share = Math.sqrt(figure.area() / box.area());
        Coordinate centre = figure.outline().getCentroid().getCoordinate();
        figure.redraw(
                Figure.Style.SYMBOL,
                new Rectangle(centre.x, centre.y, box.angle(), share * box.length(), share * box.width()).polygon());
    }

    static RoofPlan plan(Figure figure, Landmark landmark, Scale scale) {
        Sketch sketch = figure.leader();
        Rectangle box = Rectangle.around(figure.outline());
        double ground = sketch.ground();
        double body = sketch.level() - ground;
        double height = sketch.top() - ground;
        List<Plane> roof = switch (landmark.kind()) {
            case HIGH_RISE -> Roofs.pitched(box, ground + (1 - CAP) * height, ground + height, true);
            case HALL -> Roofs.pitched(box, ground + (1 - PITCH) * body, ground + (1 + PITCH) * body, true);
            case STEEPLE -> Roofs.pitched(box, ground + (1 - PITCH) * body, ground + (1 + PITCH) * body, false);
        };
        if (landmark.kind() != Landmark.Kind.STEEPLE) {
            return Roofs.lowest(box.polygon(), roof, ground);
        }
        Rectangle tower = tower(figure, landmark, box, scale);
        double eaves = Math.max((1 - SPIRE) * height, (1.1 + PITCH) * body);
        List<Plane> spire = Roofs.pitched(tower, ground + eaves, ground + Math.max(height, 1.2 * eaves), true);
        List<Cut> cuts = new ArrayList<>(Roofs.meetings(roof));
        List<Coordinate> corners = tower.corners();
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                cuts.add(Cut.between(corners.get(i).x, corners.get(i).y, corners.get(j).x, corners.get(j).y));
            }
        }
        Polygon shaft = tower.polygon();
        return new Cells(box.polygon(), cuts)
                .glue(
                        place -> shaft.contains(Rings.FACTORY.createPoint(place))
                                ? roof.size() + RoofEnvelope.lowest(spire, place.x, place.y)
                                : RoofEnvelope.lowest(roof, place.x, place.y),
                        Stream.concat(roof.stream(), spire.stream()).toList(),
                        ground);
    }

    /** On the nave's axis, as near to the real tower as it can stand. */
    private static Rectangle tower(Figure figure, Landmark landmark, Rectangle nave, Scale scale) {
        double width = Math.min(
                0.8 * nave.width(),
                Math.max(landmark.width(), (scale.showsAreas() ? SLIM_TOWER : TOWER_WIDTH) * scale.legibleSize()));
        Coordinate real = figure.motion().transform(new Coordinate(landmark.x(), landmark.y()), new Coordinate());
        double reach = 0.9 * (nave.length() - width) / 2;
        Coordinate centre = nave.at(Math.max(-reach, Math.min(reach, nave.local(real.x, real.y).x)), 0);
        return new Rectangle(centre.x, centre.y, nave.angle(), width, width);
    }
}
