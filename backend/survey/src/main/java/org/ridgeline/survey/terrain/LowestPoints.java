package org.ridgeline.survey.terrain;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.raster.Raster;

/** The lowest point in each cell of a raster, with its place in the cell. The order of adding changes nothing. */
final class LowestPoints {
    final Raster heights;
    /** From the raster's south-west corner, in metres. */
    final float[] east;

    final float[] north;

    LowestPoints(Envelope area, double cellSize) {
        heights = new Raster(area, cellSize);
        east = new float[heights.values.length];
        north = new float[heights.values.length];
    }

    void add(double x, double y, double z) {
        int at = heights.indexOf(x, y);
        if (at >= 0 && !((float) z > heights.values[at])) {
            float dx = (float) (x - heights.minX);
            float dy = (float) (y - heights.minY);
            if (!((float) z >= heights.values[at]) || dx < east[at] || (!(dx > east[at]) && dy < north[at])) {
                heights.values[at] = (float) z;
                east[at] = dx;
                north[at] = dy;
            }
        }
    }

    int size() {
        return east.length;
    }

    boolean has(int at) {
        return !Float.isNaN(heights.values[at]);
    }

    /** The lowest of the points that have any weight, in larger cells. */
    LowestPoints coarser(double cellSize, float[] weights) {
        LowestPoints coarse = new LowestPoints(heights.envelope(), cellSize);
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0) {
                coarse.add(heights.minX + east[at], heights.minY + north[at], heights.values[at]);
            }
        }
        return coarse;
    }
}
