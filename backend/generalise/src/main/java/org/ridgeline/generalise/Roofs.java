package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Cells;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofPlan;

/** The typical roofs, over any outline. */
final class Roofs {
    private Roofs() {}

    /** Two slopes that meet over the rectangle's long axis, and for a hip two more at its ends. */
    static List<Plane> pitched(Rectangle box, double eaves, double ridge, boolean hipped) {
        double gradient = (ridge - eaves) / (box.width() / 2);
        List<Plane> planes = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            planes.add(slope(box, box.at(0, side * box.width() / 2), eaves, gradient));
            if (hipped) {
                planes.add(slope(box, box.at(side * box.length() / 2, 0), eaves, gradient));
            }
        }
        return planes;
    }

    /** The roof that is everywhere the lowest of the planes. */
    static RoofPlan lowest(Polygon outline, List<Plane> planes, double ground) {
        return new Cells(outline, meetings(planes))
                .glue(place -> RoofEnvelope.lowest(planes, place.x, place.y), planes, ground);
    }

    static List<Cut> meetings(List<Plane> planes) {
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            for (int j = 0; j < i; j++) {
                Optional.ofNullable(Cut.where(planes.get(i), planes.get(j))).ifPresent(cuts::add);
            }
        }
        return cuts;
    }

    private static Plane slope(Rectangle box, Coordinate eave, double z, double gradient) {
        double run = Math.hypot(box.x() - eave.x, box.y() - eave.y);
        return new Plane(eave.x, eave.y, z, gradient * (box.x() - eave.x) / run, gradient * (box.y() - eave.y) / run);
    }
}
