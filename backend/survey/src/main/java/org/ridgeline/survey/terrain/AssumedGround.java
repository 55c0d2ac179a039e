package org.ridgeline.survey.terrain;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;

/**
 * The ground of a survey that holds buildings only. Each small cell bounds it from above: by its lowest point, which
 * often lies low on a wall, and by a storey below its highest. A low quantile of a neighbourhood's bounds is taken.
 */
final class AssumedGround {
    /** The height of the lowest buildings. */
    static final double STOREY = 2.5;

    private static final double CELL = 8;
    private static final double NODE_SPACING = 16;
    private static final int REACH_CELLS = 8;
    private static final double QUANTILE = 0.1;

    private AssumedGround() {}

    /** Sets every cell of {@code heights}, unless no points are near. */
    static void estimate(PointStore points, Raster heights) {
        Raster nodes = new Raster(grown(heights.envelope(), NODE_SPACING), NODE_SPACING);
        Raster bounds = new Raster(grown(nodes.envelope(), REACH_CELLS * CELL), CELL);
        Raster depths = new Raster(bounds.envelope(), CELL);
        points.forEachIn(bounds.envelope(), (x, y, z, pointClass, number, count) -> {
            if (!PointClass.isNoise(pointClass)) {
                bounds.keepLower(x, y, z);
                depths.keepLower(x, y, -z);
            }
        });
        for (int at = 0; at < bounds.values.length; at++) {
            bounds.values[at] = Math.min(bounds.values[at], (float) (-depths.values[at] - STOREY));
        }
        for (int at = 0; at < nodes.values.length; at++) {
            int centre = bounds.indexOf(nodes.centreX(at % nodes.columns), nodes.centreY(at / nodes.columns));
            nodes.values[at] = quantileAround(bounds, centre);
        }
        if (nodes.known() > 0) {
            Terrain smooth = GridTerrain.filling(nodes);
            for (int row = 0, at = 0; row < heights.rows; row++) {
                for (int column = 0; column < heights.columns; column++) {
                    heights.values[at++] = (float) smooth.heightAt(heights.centreX(column), heights.centreY(row));
                }
            }
        }
    }

    static Envelope grown(Envelope area, double margin) {
        Envelope grown = area.copy();
        grown.expandBy(margin);
        return grown;
    }

    private static float quantileAround(Raster bounds, int centre) {
        float[] found = new float[4 * REACH_CELLS * REACH_CELLS];
        int count = 0;
        for (int row = -REACH_CELLS; row < REACH_CELLS; row++) {
            for (int column = -REACH_CELLS; column < REACH_CELLS; column++) {
                float bound = bounds.values[centre + row * bounds.columns + column];
                if (!Float.isNaN(bound)) {
                    found[count++] = bound;
                }
            }
        }
        Arrays.sort(found, 0, count);
        return count == 0 ? Float.NaN : found[(int) (QUANTILE * count)];
    }
}
