package org.ridgeline.model.city;

/** Where a way or an area lies, as against the ground. */
public enum Grade {
    GROUND,
    BRIDGE,
    TUNNEL
}
