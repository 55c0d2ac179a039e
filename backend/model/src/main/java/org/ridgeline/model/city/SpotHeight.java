package org.ridgeline.model.city;

import org.locationtech.jts.geom.Envelope;

/** A height that a survey measured on water or on a deck, which the terrain does not hold. */
public record SpotHeight(boolean deck, double x, double y, double z) implements GroundFeature {
    @Override
    public Envelope box() {
        return new Envelope(x, x, y, y);
    }
}
