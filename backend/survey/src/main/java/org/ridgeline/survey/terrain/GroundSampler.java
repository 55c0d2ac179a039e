package org.ridgeline.survey.terrain;

import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.raster.Raster;

/** Measures the ground of an area, square metre by square metre, from the best evidence in and around it. */
record GroundSampler(PointStore points, Function<Envelope, List<Geometry>> outlines) {
    private static final double HALO = BareEarth.HALO;
    /** With less than this share of its cells away from buildings, a survey was clipped to them. */
    private static final double LEAST_OPEN_SHARE = 0.05;
    /** The user is told if the filter adds more than this share to the cells with ground points. */
    private static final double NOTABLE_SHARE = 0.1;

    /** The heights have holes where the ground is hidden. */
    record Samples(Raster heights, GroundSource source) {}

    Samples sample(Envelope area) {
        Raster heights = new Raster(area, 1);
        Envelope around = AssumedGround.grown(heights.envelope(), HALO);
        boolean classified = points.hasClass(PointClass.GROUND);
        boolean given = classified && (addGroundPoints(heights) || addGroundPoints(new Raster(around, HALO)));
        if (given) {
            RoofsInGround.remove(heights, outlines.apply(heights.envelope()), points);
        }
        if (given && !points.lacksIn(PointClass.GROUND, area)) {
            return new Samples(heights, GroundSource.GROUND_POINTS);
        }
        LowestPoints candidates = new LowestPoints(around, 1);
        Raster lowest = candidates.heights;
        Raster occupied = new Raster(around, 1);
        points.forEachIn(around, (x, y, z, pointClass, number, count) -> {
            occupied.keepLower(x, y, z);
            if (number >= count && mayBeGround(pointClass)) {
                candidates.add(x, y, z);
            }
        });
        if (lowest.known() > 0) {
            GroundFilter.removeBuildings(lowest, outlines.apply(around));
        }
        if (!classified && lowest.known() < LEAST_OPEN_SHARE * occupied.known()) {
            AssumedGround.estimate(points, heights);
            return new Samples(heights, GroundSource.BUILDINGS_ONLY);
        }
        Raster filtered = new Raster(area, 1);
        new BareEarth(candidates, points).heights().drawOn(filtered);
        return given ? completed(heights, filtered) : new Samples(filtered, GroundSource.LOWEST_POINTS);
    }

    /** The filter's ground fills in where a sheet has no ground class. */
    private Samples completed(Raster heights, Raster filtered) {
        int given = heights.known();
        for (int row = 0; row < heights.rows; row++) {
            for (int column = 0; column < heights.columns; column++) {
                int at = row * heights.columns + column;
                if (Float.isNaN(heights.values[at])
                        && points.lacksAt(PointClass.GROUND, heights.centreX(column), heights.centreY(row))) {
                    heights.values[at] = filtered.values[at];
                }
            }
        }
        boolean much = heights.known() > (1 + NOTABLE_SHARE) * given;
        return new Samples(heights, much ? GroundSource.LOWEST_POINTS : GroundSource.GROUND_POINTS);
    }

    private boolean addGroundPoints(Raster heights) {
        Raster.Mean mean = new Raster.Mean(heights);
        points.forEachIn(heights.envelope(), (x, y, z, pointClass, number, count) -> {
            if (pointClass == PointClass.GROUND) {
                mean.add(x, y, z);
            }
        });
        return heights.known() > 0;
    }

    private static boolean mayBeGround(int pointClass) {
        return pointClass != PointClass.BUILDING
                && pointClass != PointClass.HIGH_VEGETATION
                && !PointClass.isNoise(pointClass);
    }
}
