package org.ridgeline.model.city;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * A street, path, track or watercourse, by its axis.
 *
 * @param width in metres
 * @param name empty if it has none
 */
public record Way(WayClass kind, LineString axis, double width, Grade grade, String name) implements GroundFeature {
    @Override
    public Envelope box() {
        Envelope box = axis.getEnvelopeInternal();
        box.expandBy(width / 2);
        return box;
    }
}
