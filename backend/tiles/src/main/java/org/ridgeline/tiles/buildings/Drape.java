package org.ridgeline.tiles.buildings;

import org.ridgeline.model.terrain.Terrain;

/** Lays a footprint on the terrain. It is level in the model, so a slope would bury half of it. */
final class Drape {
    /** The furthest that a corner moves, in metres. Bounding volumes leave room for it. */
    static final double REACH = 5;

    /** Clears the terrain's mesh, which strays a little from the terrain. */
    private static final double LIFT = 0.25;

    private Drape() {}

    static double height(Terrain terrain, double x, double y, double z) {
        return Math.max(z - REACH, Math.min(z + REACH, terrain.heightAt(x, y) + LIFT));
    }
}
