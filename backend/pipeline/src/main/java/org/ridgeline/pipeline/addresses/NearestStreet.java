package org.ridgeline.pipeline.addresses;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;

/** Names the street of a house number that a map gives alone. */
final class NearestStreet {
    /** In metres. */
    static final double REACH = 150;

    private final STRtree streets = new STRtree();

    /** For the numbers in an area, or anywhere. */
    NearestStreet(GroundCover cover, @Nullable Envelope area) {
        Envelope near = AddressLayer.around(area, REACH);
        cover.ways().forEach(near, way -> {
            if (Gazetteer.kindOf(way).equals(Optional.of(PlaceName.Kind.STREET)) && way.kind() != WayClass.MOTORWAY) {
                add(way.axis().copy(), way.name());
            }
        });
        cover.names().forEach(near, name -> {
            if (name.kind() == PlaceName.Kind.STREET) {
                add(Rings.FACTORY.createPoint(new Coordinate(name.x(), name.y())), name.name());
            }
        });
    }

    Optional<Address> complete(Address number) {
        if (streets.isEmpty()) {
            return Optional.empty();
        }
        Point place = Rings.FACTORY.createPoint(new Coordinate(number.x(), number.y()));
        return Optional.of((Geometry) streets.nearestNeighbour(number.box(), place, new GeometryItemDistance()))
                .filter(street -> street.isWithinDistance(place, REACH))
                .map(street -> Address.of(
                        (String) street.getUserData(), number.number(), number.town(), number.x(), number.y(), null));
    }

    private void add(Geometry shape, String name) {
        shape.setUserData(name);
        streets.insert(shape.getEnvelopeInternal(), shape);
    }
}
