package org.ridgeline.generalise.simplify;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.model.roof.Cells;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.model.roof.RoofPlan;

/** Steps 2 and 3: divides the plane along the facade planes, and keeps the cells that the building mostly covers. */
final class GroundPlan {
    private GroundPlan() {}

    static List<Polygon> of(RoofFacets view, List<Cut> facades, double tolerance) {
        Envelope frame = view.bounds().envelope();
        frame.expandBy(tolerance + 1);
        Cells cells = new Cells((Polygon) Rings.FACTORY.toGeometry(frame), facades);
        Arrangement graph = cells.graph();
        int[] labels = new int[graph.cellCount()];
        for (int cell : cells.inside()) {
            boolean unbounded = Arrays.stream(cells.edges(cell)).anyMatch(e -> !graph.isInside(graph.cell(e ^ 1)));
            double[] balance = {0};
            if (!unbounded) {
                cells.sample(
                        cell,
                        tolerance,
                        (x, y, area) -> balance[0] += view.at(x, y) == RoofFacets.OUTSIDE ? -area : area);
            }
            labels[cell] = balance[0] > 0 ? 0 : -1;
        }
        return cells.glue(labels, List.of(Plane.level(0)), 0).faces().stream()
                .map(RoofPlan.Face::outline)
                .toList();
    }
}
