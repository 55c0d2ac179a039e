package org.ridgeline.model.rays;

import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;

/** A terrain that stops rays, exactly at its bilinear surface. Safe for concurrent use. */
public interface Heightfield {
    static Heightfield of(Terrain terrain) {
        return terrain instanceof TiledTerrain tiled && tiled.isLarge()
                ? new TiledHeightfield(tiled)
                : new GridHeightfield(terrain.window(terrain.bounds().envelope(), 0));
    }

    Terrain terrain();

    /** A rise per metre above which no ray from a place meets the ground: a cheap upper bound of its horizon. */
    double clearSlope(double x, double y, double z);

    /** Where in its range a ray first lies under the ground, or infinity. Beyond the grid there is no ground. */
    double hit(Ray ray);
}
