package org.ridgeline.analysis.noise;

import java.util.Comparator;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Rings;

/**
 * A road or a track of the ground cover, with the traffic that it is taken to have without a count.
 *
 * @param name empty if it has none
 * @param vehicles or trains, in 24 hours
 * @param speed in km/h
 */
public record MappedRoad(String name, boolean rail, long vehicles, long heavyPercent, long speed) {
    /** The one that a count at a place would be about. */
    public static Optional<MappedRoad> at(GroundCover cover, double x, double y) {
        Point place = Rings.FACTORY.createPoint(new Coordinate(x, y));
        Envelope near = place.getEnvelopeInternal();
        near.expandBy(Routes.NEAR_ROAD);
        return cover.ways().in(near).stream()
                .filter(way -> way.axis().isWithinDistance(place, Routes.NEAR_ROAD))
                .sorted(Comparator.comparingDouble(
                        way -> Routes.remoteness(way.axis(), way.kind().cover() == CoverClass.RAILWAY, place)))
                .flatMap(way -> Routes.usualOn(way).stream()
                        .map(usual -> new MappedRoad(
                                way.name(),
                                !(usual instanceof RoadTraffic),
                                Math.round(usual.perDay()),
                                usual instanceof RoadTraffic road ? Math.round(road.heavyPercent()) : 0,
                                Math.round(usual.speed()))))
                .findFirst();
    }
}
