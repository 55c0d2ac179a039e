package org.ridgeline.survey.cover;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.raster.Mask;
import org.ridgeline.model.raster.Raster;

/**
 * Finds water where a survey has classed it, and in the holes that it leaves: water mirrors a slanting pulse away. So do
 * wet roofs, a tower hides what lies behind it, and a survey ends somewhere, so a hole must also lie between open banks.
 */
final class WaterFinder {
    /** In metres: a gap that holds a disc of this radius, with no echo at all, is beyond the survey. */
    private static final double BEYOND = 50;

    /** In metres: crowns and boats hide so much water along a bank, and a deck so much on each side. */
    private static final int HIDDEN = 10;

    private static final int UNDER_DECK = 20;

    /** In square metres: the least hole that is water, and the least classed water. */
    private static final int SMALLEST_HOLE = 100;

    private static final int SMALLEST_CLASSED = 10;

    /** A bank this many metres from a building is not open. */
    private static final double NEAR_BUILDING = 5;

    /** The share of a hole's edge that must be open bank. */
    private static final double OPEN_BANKS = 0.4;

    /** A hole with this share of its edge beyond the survey is a notch in the survey's outline. */
    private static final double NOTCH = 0.3;

    private WaterFinder() {}

    static Mask in(Echoes echoes, Mask decks, PointStore points) {
        Mask any = echoes.of(Echoes.ANY);
        Mask classed = echoes.of(Echoes.WATER);
        Mask flown = flown(any.frame, points);
        Envelope bounds = points.bounds().envelope();
        Mask extent = Mask.where(any.frame, bounds::contains);
        Mask surveyed = flown.and(extent);
        Mask near = any.closed(4);
        // The gaps between the points of a sparse survey are no holes.
        double gap = any.size() > 0.9 * near.size() ? 1.5 : any.size() > 0.55 * near.size() ? 2.5 : 4;
        Mask open = echoes.of(Echoes.GROUND | Echoes.BUILDING)
                .or(decks)
                .inverse()
                .opened(gap)
                .and(surveyed);
        Mask openLand = surveyed.without(echoes.of(Echoes.BUILDING).grown(NEAR_BUILDING));
        Mask beyond = flown.inverse().and(extent);
        Mask water = any.inverse()
                .opened(gap)
                .or(classed)
                .and(open)
                .spread(open, HIDDEN)
                .closed(gap)
                .parts(part -> Arrays.stream(part).filter(classed::has).count() >= SMALLEST_CLASSED
                        || (part.length >= SMALLEST_HOLE
                                && share(part, open, openLand) >= OPEN_BANKS
                                && share(part, open, beyond) < NOTCH));
        return water.spread(decks, UNDER_DECK).closed(1.5);
    }

    /** How much of a part's edge lies on some land. */
    private static double share(int[] part, Mask hole, Mask land) {
        int edge = 0;
        int on = 0;
        for (int cell : part) {
            for (int side = 0; side < 4; side++) {
                int other = hole.beside(cell, side);
                if (other >= 0 && !hole.has(other)) {
                    edge++;
                    on += land.has(other) ? 1 : 0;
                }
            }
        }
        return (double) on / Math.max(1, edge);
    }

    private static Mask flown(Raster frame, PointStore points) {
        Envelope around = frame.envelope();
        around.expandBy(2 * BEYOND);
        Raster coarse = new Raster(around, PointStore.COARSE);
        points.forEachLow(around, (x, y, z, pointClass, number, count) -> coarse.keepLower(x, y, z));
        Mask flown = Mask.of(coarse, cell -> !Float.isNaN(coarse.values[cell]))
                .closed(BEYOND)
                .grown(PointStore.COARSE);
        return Mask.where(frame, (x, y) -> flown.has(coarse.indexOf(x, y)));
    }
}
