package org.ridgeline.model.city;

/** What a surface is to its building. Reconstruction makes the first three; the others come with imported models. */
public enum SurfaceType {
    GROUND,
    WALL,
    ROOF,
    /** Closes an open side, such as a barn's, so that there is a volume. Nothing stands there. */
    CLOSURE,
    /** The underside of a passage or an overhang. */
    OUTER_CEILING,
    /** A floor in the open, such as a loggia's. */
    OUTER_FLOOR,
    WINDOW,
    DOOR,
    INTERIOR_WALL,
    CEILING,
    FLOOR,
    /** Of furniture, a stair or a chimney. */
    OTHER
}
