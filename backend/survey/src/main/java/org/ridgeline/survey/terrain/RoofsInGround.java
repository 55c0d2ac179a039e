package org.ridgeline.survey.terrain;

import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.raster.Raster;

/** Finds footprints whose roof a survey has classed as ground: it stands a storey above the ground on most sides. */
final class RoofsInGround {
    /** In metres. */
    static final double LOWEST = 2;

    private static final double AROUND = 4;
    private static final int FEWEST_POINTS = 10;

    private RoofsInGround() {}

    /** Empties their cells in the heights of the ground points. */
    static void remove(Raster heights, List<Geometry> outlines, PointStore points) {
        List<Geometry> roofs = outlines.stream()
                .filter(outline -> outline instanceof Polygonal && !outline.isEmpty())
                .filter(outline -> mayHoldGround(outline, heights) && isRaised(outline, points))
                .toList();
        if (!roofs.isEmpty()) {
            GroundFilter.removeBuildings(heights, roofs);
        }
    }

    /** Spares reading the points of nearly all footprints. */
    private static boolean mayHoldGround(Geometry outline, Raster heights) {
        Coordinate middle = outline.getEnvelopeInternal().centre();
        for (int k = 0; k < 9; k++) {
            int north = k / 3 - 1;
            int at = heights.indexOf(middle.x + k % 3 - 1, middle.y + north);
            if (at < 0 || !Float.isNaN(heights.values[at])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRaised(Geometry outline, PointStore points) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
        Envelope box = new Envelope(outline.getEnvelopeInternal());
        box.expandBy(AROUND);
        DoubleStream.Builder inside = DoubleStream.builder();
        DoubleStream.Builder outside = DoubleStream.builder();
        points.forEachIn(box, (x, y, z, pointClass, number, count) -> {
            if (pointClass == PointClass.GROUND) {
                (locator.locate(new Coordinate(x, y)) == Location.EXTERIOR ? outside : inside).add(z);
            }
        });
        double[] top = inside.build().sorted().toArray();
        double[] land = outside.build().sorted().toArray();
        return Math.min(top.length, land.length) >= FEWEST_POINTS
                && top[top.length / 4] > land[land.length * 2 / 3] + LOWEST;
    }
}
