package org.ridgeline.model.city;

import org.locationtech.jts.geom.Envelope;

/** Something on the ground between the buildings, as a map, a model or a survey gives it, in the city's coordinates. */
public sealed interface GroundFeature
        permits CoverArea, Way, GroundObject, PlaceName, Address, Tree, SpotHeight, Footprint, Outlying {
    Envelope box();
}
