package org.ridgeline.reconstruct.cover;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.raster.Quantiles;
import org.ridgeline.model.terrain.Terrain;

/**
 * Gives water its level: the one that was measured on it or on the water that it joins, or else one just below its lowest
 * banks. A brook that runs down a slope gets none, and follows the terrain.
 */
final class WaterLevels {
    /** In metres: how far unmeasured water lies below the low parts of its banks. */
    private static final double FREEBOARD = 0.5;

    /** In metres: by how much two measured levels of one water may differ. */
    private static final double AGREEMENT = 0.15;

    /** In metres: unmeasured water takes its neighbour's level if its banks suggest one that is at most so much higher. */
    private static final double HIGH_BANKS = 2.5;

    /** In metres: a brook is narrower than this, and its banks fall by more than that within a block. */
    private static final double BROOK_WIDTH = 6;

    private static final double BROOK_FALL = 1.5;

    private static final int LEAST_SPOTS = 3;

    /** @param spots the number of heights that its level rests on */
    record Water(CoverArea area, int spots, boolean isBrook) {
        boolean isMeasured() {
            return spots >= LEAST_SPOTS;
        }
    }

    private WaterLevels() {}

    /** One piece's level, by itself. */
    static Water estimate(CoverArea area, CityLayer<SpotHeight> heights, Terrain terrain) {
        if (area.isLevel()) {
            return new Water(area, Integer.MAX_VALUE, false);
        }
        Predicate<Coordinate> inside = Overlay.holder(area.outline());
        List<SpotHeight> spots = heights.in(area.box()).stream()
                .filter(spot -> !spot.deck() && inside.test(new Coordinate(spot.x(), spot.y())))
                .toList();
        Coordinate[] shore = Densifier.densify(area.outline().getBoundary(), 2).getCoordinates();
        IntToDoubleFunction banks = i -> terrain.heightAt(shore[i].x, shore[i].y);
        double low = Quantiles.of(shore.length, banks, 0.1);
        boolean isBrook = 2 * area.outline().getArea() / area.outline().getLength() < BROOK_WIDTH
                && Quantiles.of(shore.length, banks, 0.9) - low > BROOK_FALL;
        double level = spots.size() >= LEAST_SPOTS
                ? Quantiles.of(spots.size(), i -> spots.get(i).z(), 0.5)
                : low - FREEBOARD;
        return new Water(area.atLevel(Math.round(100 * level) / 100.0), spots.size(), isBrook);
    }

    /** The same pieces in the same order. The best known passes its level on to all that it reaches. */
    static List<CoverArea> settle(List<Water> waters) {
        STRtree index = new STRtree();
        IntStream.range(0, waters.size())
                .forEach(i -> index.insert(waters.get(i).area.box(), i));
        double[] levels = new double[waters.size()];
        Arrays.fill(levels, Double.NaN);
        IntStream.range(0, levels.length)
                .boxed()
                .filter(i -> waters.get(i).isMeasured() || !waters.get(i).isBrook)
                .sorted(Comparator.comparing((Integer i) -> waters.get(i).isMeasured() ? -waters.get(i).spots : 0)
                        .thenComparingDouble(i -> waters.get(i).area.level()))
                .forEachOrdered(first -> flood(first, waters, index, levels));
        return IntStream.range(0, levels.length)
                .mapToObj(i -> waters.get(i).area.atLevel(levels[i]))
                .toList();
    }

    private static void flood(int first, List<Water> waters, STRtree index, double[] levels) {
        if (!Double.isNaN(levels[first])) {
            return;
        }
        double level = waters.get(first).area.level();
        levels[first] = level;
        for (Deque<Integer> front = new ArrayDeque<>(List.of(first)); !front.isEmpty(); ) {
            CoverArea from = waters.get(front.remove()).area;
            Envelope near = from.box();
            near.expandBy(0.1);
            for (Object found : index.query(near)) {
                int next = (Integer) found;
                Water other = waters.get(next);
                double above = other.area.level() - level;
                boolean fits = other.isMeasured()
                        ? Math.abs(above) <= AGREEMENT
                        : !other.isBrook && above >= -2 * FREEBOARD && above <= HIGH_BANKS;
                if (Double.isNaN(levels[next])
                        && fits
                        && IndexedFacetDistance.isWithinDistance(from.outline(), other.area.outline(), 0.1)) {
                    levels[next] = level;
                    front.add(next);
                }
            }
        }
    }
}
