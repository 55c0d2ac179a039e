package org.ridgeline.model.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.solid.Extruder;

class ArrangementTest {
    @Property(tries = 500, seed = "13", shrinking = ShrinkingMode.OFF)
    void cellsTileTheFootprintHoldTheirPointsAndTraceToASolid(@ForAll long seed) throws ParseException {
        Random random = new Random(seed);
        Polygon outline = (Polygon)
                new WKTReader().read("POLYGON((0 0, 12 0, 12 5, 8 6, 8 12, 0 12, 0 0), (2 2, 5 2, 4 5, 2 2))");
        PointCloud points = new PointCloud(0);
        for (int i = 0; i < 144; i++) {
            points.add(12 * random.nextDouble(), 12 * random.nextDouble(), 0, PointClass.BUILDING);
        }
        Contour contour = new Contour(outline);
        Arrangement cells = new Arrangement(contour, points);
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
                double x = points.x(cells.point(at));
                double y = points.y(cells.point(at));
                assertThat(cells.isInside(cell)).isEqualTo(contour.contains(x, y));
                assertThat(Math.hypot(x - cells.centreX(cell), y - cells.centreY(cell)))
                        .isLessThan(cells.radius(cell));
            }
        }
        assertThat(area).isCloseTo(outline.getArea(), within(1e-6));
        List<Plane> planes = List.of(Plane.level(3), Plane.level(4), Plane.level(5));
        assertThat(Extruder.extrude(PlanTracer.trace(cells, labels, planes, contour, 0))
                        .volume())
                .isCloseTo(volume, within(0.5));
    }
}
