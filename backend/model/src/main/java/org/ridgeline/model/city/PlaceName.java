package org.ridgeline.model.city;

import org.locationtech.jts.geom.Envelope;

/** A name on the map, and where it is written. */
public record PlaceName(Kind kind, String name, double x, double y) implements GroundFeature {
    /** What is named, the most prominent first. */
    public enum Kind {
        TOWN,
        DISTRICT,
        WATER,
        PARK,
        /** Also a square or a bridge. A {@link Way} carries its own name. */
        STREET,
        /** A station, church, school, museum or the like. */
        LANDMARK
    }

    @Override
    public Envelope box() {
        return new Envelope(x, x, y, y);
    }
}
