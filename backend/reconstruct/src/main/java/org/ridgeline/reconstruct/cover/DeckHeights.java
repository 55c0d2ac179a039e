package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.raster.Quantiles;
import org.ridgeline.model.terrain.Terrain;

/** The height of a deck: as it was surveyed, or else spanning between the ground at its ends. */
final class DeckHeights implements DoubleBinaryOperator {
    /** A deck is surveyed if it has a height for this share of its square metres. */
    private static final double SURVEYED = 0.15;

    /** So many of the nearest heights give their median, which a railing or a car does not move. */
    private static final int NEAREST = 7;

    private static final int MOST_ENDS = 64;

    private final STRtree surveyed = new STRtree();
    private final List<double[]> ends = new ArrayList<>();

    /** @param abutments where it meets the ground; at least one */
    DeckHeights(Polygon deck, CityLayer<SpotHeight> heights, List<Coordinate> abutments, Terrain terrain) {
        Predicate<Coordinate> inside = Overlay.holder(deck);
        List<SpotHeight> spots = heights.in(deck.getEnvelopeInternal()).stream()
                .filter(spot -> spot.deck() && inside.test(new Coordinate(spot.x(), spot.y())))
                .toList();
        if (spots.size() >= SURVEYED * deck.getArea()) {
            spots.forEach(spot -> surveyed.insert(spot.box(), spot));
        } else {
            for (int i = 0; i < abutments.size(); i += 1 + abutments.size() / MOST_ENDS) {
                Coordinate end = abutments.get(i);
                ends.add(new double[] {end.x, end.y, terrain.heightAt(end.x, end.y)});
            }
        }
    }

    @Override
    public double applyAsDouble(double x, double y) {
        if (ends.isEmpty()) {
            List<?> near = List.of();
            for (double reach = 1.3; near.size() < Math.min(NEAREST, surveyed.size()); reach *= 1.5) {
                near = surveyed.query(new Envelope(x - reach, x + reach, y - reach, y + reach));
            }
            List<?> spots = near;
            return Quantiles.of(spots.size(), i -> ((SpotHeight) spots.get(i)).z(), 0.5);
        }
        // Shepard's weights leave each end level.
        double sum = 0;
        double weights = 0;
        for (double[] end : ends) {
            double weight = 1 / (0.01 + (end[0] - x) * (end[0] - x) + (end[1] - y) * (end[1] - y));
            sum += weight * end[2];
            weights += weight;
        }
        return sum / weights;
    }
}
