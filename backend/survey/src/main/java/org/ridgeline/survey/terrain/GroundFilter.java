package org.ridgeline.survey.terrain;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.ridgeline.model.raster.Raster;

/**
 * Keeps the seeds of the ground in a raster of lowest points with cells of a metre. It is a progressive morphological filter: what
 * openings of growing size cut off by more than a slope could explain is an object.
 */
final class GroundFilter {
    /** The largest opening's radius in cells: objects up to twice as wide are found without their footprint. */
    static final int LARGEST_RADIUS = 32;

    private static final float ROUGHNESS = 0.17f;
    private static final float SLOPE = 0.15f;
    private static final float TALLEST_STEP = 4.5f;
    private static final float LOWEST_ROOF = 4;
    private static final int PIT_RADIUS = 4;
    private static final float PIT_DEPTH = 2.25f;

    private GroundFilter() {}

    /** Empties the cells in and beside the outlines. */
    static void removeBuildings(Raster lowest, List<Geometry> outlines) {
        float[] inside = new float[lowest.values.length];
        Coordinate centre = new Coordinate();
        for (Geometry outline : outlines) {
            Envelope box = outline.getEnvelopeInternal().intersection(lowest.envelope());
            if (outline instanceof Polygonal && !box.isNull()) {
                IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
                for (centre.y = Math.floor(box.getMinY()) + 0.5; centre.y < box.getMaxY(); centre.y++) {
                    for (centre.x = Math.floor(box.getMinX()) + 0.5; centre.x < box.getMaxX(); centre.x++) {
                        if (locator.locate(centre) != Location.EXTERIOR) {
                            inside[lowest.indexOf(centre.x, centre.y)] = 1;
                        }
                    }
                }
            }
        }
        float[] near = new float[inside.length];
        new Extremes(lowest.columns, lowest.rows, 1).greatest(inside, 1, near);
        for (int at = 0; at < near.length; at++) {
            lowest.values[at] = near[at] > 0 ? Float.NaN : lowest.values[at];
        }
    }

    /** Empties the cells of objects, and of lone points below the ground. */
    static void removeObjects(Raster lowest) {
        float[] values = lowest.values;
        float[] surface = values.clone();
        for (int at = 0; at < values.length; at++) {
            if (!Float.isNaN(values[at]) && isPit(lowest, at)) {
                surface[at] = Float.NaN;
            }
        }
        System.arraycopy(surface, 0, values, 0, values.length);
        open(lowest, surface.clone(), false);
        open(lowest, surface, true);
    }

    /**
     * Windows that reach beyond the survey keep a slope intact up to the edge, but also a roof that the edge cuts. So a
     * second pass confines them to the survey, and removes only what is too high for a slope.
     */
    private static void open(Raster lowest, float[] surface, boolean confined) {
        Extremes extremes = new Extremes(lowest.columns, lowest.rows, LARGEST_RADIUS);
        float[] opened = new float[surface.length];
        for (int radius = 1; radius <= LARGEST_RADIUS; radius *= 2) {
            extremes.least(surface, radius, opened);
            if (confined) {
                confine(opened, surface);
            }
            extremes.greatest(opened, radius, opened);
            float limit = confined ? LOWEST_ROOF + SLOPE * radius : Math.min(TALLEST_STEP, ROUGHNESS + SLOPE * radius);
            cutOff(lowest.values, surface, opened, limit);
        }
    }

    private static void confine(float[] values, float[] survey) {
        for (int at = 0; at < values.length; at++) {
            values[at] = Float.isNaN(survey[at]) ? Float.NaN : values[at];
        }
    }

    /** Lowers the surface to its opening, and empties the cells that sink by more than a limit. */
    private static void cutOff(float[] values, float[] surface, float[] opened, float limit) {
        for (int at = 0; at < surface.length; at++) {
            if (surface[at] - opened[at] > limit) {
                values[at] = Float.NaN;
            }
            surface[at] = Float.isNaN(surface[at]) ? Float.NaN : opened[at];
        }
    }

    /** Whether a cell lies far below all but one of its many neighbours. */
    private static boolean isPit(Raster lowest, int at) {
        int column = at % lowest.columns;
        int row = at / lowest.columns;
        int level = 0;
        int higher = 0;
        for (int r = Math.max(0, row - PIT_RADIUS); r <= Math.min(lowest.rows - 1, row + PIT_RADIUS); r++) {
            for (int c = Math.max(0, column - PIT_RADIUS);
                    c <= Math.min(lowest.columns - 1, column + PIT_RADIUS);
                    c++) {
                float rise = lowest.values[r * lowest.columns + c] - lowest.values[at];
                higher += rise > PIT_DEPTH ? 1 : 0;
                if (rise <= PIT_DEPTH && ++level > 2) {
                    return false;
                }
            }
        }
        return higher >= 8;
    }
}
