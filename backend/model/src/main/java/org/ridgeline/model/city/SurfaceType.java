package org.ridgeline.model.city;

/** What a surface is to its building. */
public enum SurfaceType {
    GROUND,
    WALL,
    ROOF
}
