package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.generalise.simplify.RoofFacets.Seam;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Cut;

/** Step 4, second part: the lines along which roof planes meet in a ridge or valley, or end at a step. */
final class RoofCuts {
    /** In tolerances: how far a seam may be from the line where its two planes meet, for that line to replace it. */
    private static final double MEETING = 1.5;

    private RoofCuts() {}

    static List<Cut> of(RoofFacets view, RoofPlanes roofs, Tolerances tolerances, double axis, List<Cut> facades) {
        List<Plane> planes = roofs.planes();
        Map<List<Integer>, Cut> ridges = new LinkedHashMap<>();
        List<Seam> steps = new ArrayList<>();
        for (Seam seam : view.seams()) {
            if (seam.other() == RoofFacets.OUTSIDE || roofs.of(seam.facet()) == roofs.of(seam.other())) {
                continue;
            }
            int first = Math.min(roofs.of(seam.facet()), roofs.of(seam.other()));
            int second = Math.max(roofs.of(seam.facet()), roofs.of(seam.other()));
            Cut ridge = Cut.where(planes.get(first), planes.get(second));
            Coordinate a = seam.line().p0;
            Coordinate b = seam.line().p1;
            double reach = MEETING * tolerances.of(seam);
            if (ridge == null || Math.abs(ridge.side(a.x, a.y)) > reach || Math.abs(ridge.side(b.x, b.y)) > reach) {
                steps.add(seam);
            } else {
                double overshoot = 3 * tolerances.widest();
                double from = Math.min(ridge.along(a.x, a.y), ridge.along(b.x, b.y)) - overshoot;
                double to = Math.max(ridge.along(a.x, a.y), ridge.along(b.x, b.y)) + overshoot;
                ridges.merge(
                        List.of(first, second),
                        ridge.limited(from, to),
                        (old, more) -> old.limited(Math.min(old.from(), from), Math.max(old.to(), to)));
            }
        }
        List<Cut> cuts = new ArrayList<>(WallPlanes.approximate(steps, tolerances, axis, facades));
        cuts.addAll(ridges.values());
        return cuts;
    }
}
