package org.ridgeline.reconstruct.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Extruder;
import org.ridgeline.reconstruct.Scene;
import org.ridgeline.reconstruct.evidence.Contour;

class ArrangementTest {
    @Property(tries = 500, seed = "13", shrinking = ShrinkingMode.OFF)
    void cellsTileTheFootprintHoldTheirPointsAndTraceToASolid(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = new Scene("POLYGON((0 0, 12 0, 12 5, 8 6, 8 12, 0 12, 0 0), (2 2, 5 2, 4 5, 2 2))")
                .scan(1, (x, y) -> 0);
        Contour contour = new Contour((Polygon) scene.outline);
        Arrangement cells = new Arrangement(contour, scene.points);
        for (int i = random.nextInt(15); i > 0; i--) {
            double x = random.nextInt(13);
            double y = random.nextBoolean() ? random.nextInt(13) : 12 * random.nextDouble();
            cells.cut(Cut.between(x, y, x + 1 + random.nextInt(6), y + random.nextInt(9) - 4));
        }
        int[] labels = random.ints(cells.cellCount(), 0, 3).toArray();
        double area = 0;
        double volume = 0;
        for (int cell = 0; cell < labels.length; cell++) {
            area += cells.isInside(cell) ? cells.area(cell) : 0;
            volume += cells.isInside(cell) ? cells.area(cell) * (3 + labels[cell]) : 0;
            for (int at = cells.firstPoint(cell); at < cells.endPoint(cell); at++) {
                double x = scene.points.x(cells.point(at));
                double y = scene.points.y(cells.point(at));
                assertThat(cells.isInside(cell)).isEqualTo(contour.contains(x, y));
                assertThat(Math.hypot(x - cells.centreX(cell), y - cells.centreY(cell)))
                        .isLessThan(cells.radius(cell));
            }
        }
        assertThat(area).isCloseTo(scene.outline.getArea(), within(1e-6));
        List<Plane> planes = List.of(Plane.level(3), Plane.level(4), Plane.level(5));
        assertThat(Extruder.extrude(PlanTracer.trace(cells, labels, planes, contour, 0))
                        .volume())
                .isCloseTo(volume, within(0.5));
    }
}
