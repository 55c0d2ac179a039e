package org.ridgeline.survey.terrain;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;

/** The ground of an area, found from the points' shape alone. Safe for concurrent reading. */
public final class BareEarth {
    /** So many metres around an area decide what is ground in it. */
    public static final double HALO = 64;

    /** That of which only the lowest heights are read. */
    public static final double WIDEST_HALO = LargeRoofs.HALO;
    /** A point is ground within these metres of the surface, and more by its slope. */
    private static final double ON = 0.3;

    private static final double ON_SLOPE = 1;
    private static final double BELOW = 1;

    private final LowestPoints points;
    private final float[] weights;
    /** For each cell with a point, the surface's height there and its two slopes. */
    private final float[] planes;

    /** The store shows whether the points are in the middle of a roof that is wider than they reach. */
    BareEarth(LowestPoints points, PointStore store) {
        this.points = points;
        Raster seeds = points.heights.copy();
        GroundFilter.removeObjects(seeds);
        Raster coarse = new Raster(AssumedGround.grown(seeds.envelope(), LargeRoofs.HALO - HALO), LargeRoofs.CELL);
        store.forEachLow(coarse.envelope(), (x, y, z, pointClass, number, count) -> coarse.keepLower(x, y, z));
        LargeRoofs.remove(coarse, seeds);
        weights = new float[points.size()];
        for (int at = 0; at < weights.length; at++) {
            weights[at] = Float.isNaN(seeds.values[at]) ? 0 : 1;
        }
        SmoothPatches.vote(points, weights);
        RobustInterpolation.refine(points, weights);
        RaisedIslands.remove(points.heights, weights);
        Decks.remove(points.heights, weights);
        planes = new float[3 * weights.length];
        MovingPlane surface = new MovingPlane(points, weights);
        for (int at = 0; at < weights.length; at++) {
            boolean near = points.has(at) && surface.fit(at, true);
            planes[3 * at] = weights[at] > 0 ? points.heights.values[at] : near ? (float) surface.height : Float.NaN;
            planes[3 * at + 1] = (float) surface.slopeX;
            planes[3 * at + 2] = (float) surface.slopeY;
        }
    }

    public static BareEarth of(PointStore store, Envelope area) {
        LowestPoints points = new LowestPoints(around(store, area), 1);
        store.forEachIn(points.heights.envelope(), (x, y, z, pointClass, number, count) -> {
            if (number >= count) {
                points.add(x, y, z);
            }
        });
        return new BareEarth(points, store);
    }

    /** An area with its halo, but no more of the void beyond the survey than an opening reaches into. */
    static Envelope around(PointStore store, Envelope area) {
        Envelope box = AssumedGround.grown(area, HALO)
                .intersection(AssumedGround.grown(store.bounds().envelope(), GroundFilter.LARGEST_RADIUS));
        return box.isNull() ? area : box;
    }

    /** The heights at the centres of the cells that hold ground. */
    Raster heights() {
        Raster heights = new Raster(points.heights.envelope(), 1);
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0) {
                int row = at / heights.columns;
                heights.values[at] = planes[3 * at]
                        + planes[3 * at + 1] * (at % heights.columns + 0.5f - points.east[at])
                        + planes[3 * at + 2] * (row + 0.5f - points.north[at]);
            }
        }
        return heights;
    }

    /** With its holes filled. */
    public Terrain terrain() {
        Raster heights = heights();
        return heights.known() > 0 ? GridTerrain.filling(heights) : Terrain.level(heights.envelope(), 0);
    }

    public boolean isGround(double x, double y, double z) {
        int at = points.heights.indexOf(x, y);
        if (at < 0) {
            return false;
        }
        double slopeX = planes[3 * at + 1];
        double slopeY = planes[3 * at + 2];
        double above = z
                - planes[3 * at]
                - slopeX * (x - points.heights.minX - points.east[at])
                - slopeY * (y - points.heights.minY - points.north[at]);
        double slack = ON_SLOPE * Math.sqrt(slopeX * slopeX + slopeY * slopeY);
        return above < ON + slack && above > -BELOW - slack;
    }
}
