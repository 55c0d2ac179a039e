package org.ridgeline.simulate.insar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;

/** What radar can be expected to find: buildings that touch are one block, with the mean elevation of its roofs. */
public final class Truth {
    static final String HEIGHT = "mean_roof_height";

    /** In metres: half the widest gap within a block, and the distance between samples of its height. */
    private static final double GAP = 0.05;

    private static final double STEP = 0.5;

    private Truth() {}

    /** Each has the attribute {@code mean_roof_height}. */
    public static List<Footprint> blocks(List<Building> buildings, Target target) {
        BufferParameters mitred = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        List<Geometry> covers = buildings.stream()
                .flatMap(building -> building.parts().stream())
                .flatMap(part -> part.finest().surfaces().stream())
                .filter(surface -> Math.abs(surface.normal()[2]) > 0.1)
                .map(surface -> BufferOp.bufferOp(GeometryFixer.fix(Rings.project(surface.rings(), 2)), GAP, mitred))
                .toList();
        List<Footprint> blocks = new ArrayList<>();
        Geometry all = covers.isEmpty() ? Rings.FACTORY.createMultiPolygon() : OverlayNGRobust.union(covers);
        for (int i = 0; i < all.getNumGeometries(); i++) {
            Geometry outline = BufferOp.bufferOp(all.getGeometryN(i), -GAP, mitred);
            double height = outline.isEmpty() ? Double.NaN : meanHeight(outline, target);
            if (!Double.isNaN(height)) {
                blocks.add(new Footprint(
                        "block-" + (blocks.size() + 1), outline, Map.of(HEIGHT, Math.rint(100 * height) / 100), null));
            }
        }
        return blocks;
    }

    private static double meanHeight(Geometry outline, Target target) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
        Envelope box = outline.getEnvelopeInternal();
        double top = target.area().maxZ() + 1;
        Ray ray = new Ray();
        double sum = 0;
        int count = 0;
        for (double y = box.getMinY() + STEP / 2; y < box.getMaxY(); y += STEP) {
            for (double x = box.getMinX() + STEP / 2; x < box.getMaxX(); x += STEP) {
                if (locator.locate(new Coordinate(x, y)) == Location.INTERIOR
                        && target.buildings.closestHit(ray.aim(x, y, top, 0, 0, -1, 0, 1e4))) {
                    sum += top - ray.distance();
                    count++;
                }
            }
        }
        return sum / count;
    }
}
