package org.ridgeline.model.rays;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/**
 * Tiles under a light top level. To swap some buildings, build their tile anew and make a scene of it and the old
 * tiles, which are shared and not rebuilt. Immutable; each thread brings its own {@link Ray}.
 */
public final class RayScene {
    private final RayTile[] tiles;
    private final @Nullable Bvh tree;
    private final Bvh.Leaves leaves = this::hitTiles;

    public RayScene(List<RayTile> tiles) {
        tree = topLevel(tiles.stream().map(RayTile::bounds).toList());
        this.tiles = tree == null
                ? new RayTile[0]
                : Arrays.stream(tree.order).mapToObj(tiles::get).toArray(RayTile[]::new);
    }

    static @Nullable Bvh topLevel(List<Bounds> tiles) {
        Bounds all = tiles.stream().reduce(Bounds.EMPTY, Bounds::union);
        float[] boxes = new float[6 * tiles.size()];
        double[] origin = {all.centreX(), all.centreY(), 0};
        for (int i = 0; i < tiles.size(); i++) {
            Bounds box = tiles.get(i);
            double[] limits = {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
            for (int side = 0; side < 6; side++) {
                boxes[6 * i + side] = (float) (limits[side] - origin[side % 3]);
            }
        }
        return tiles.isEmpty() ? null : new Bvh(boxes, 1, new Bvh.Frame(origin[0], origin[1], origin[2], 1, 0));
    }

    /** Finds the nearest triangle in the ray's range, and leaves its distance and object in the ray. */
    public boolean closestHit(Ray ray) {
        ray.scene = null;
        return tree != null && tree.cast(ray, ray.sceneStack, leaves, false);
    }

    /** Whether anything lies in the ray's range. The ray is left with one of the hits. */
    public boolean anyHit(Ray ray) {
        // Successive rays tend to be alike, so the triangle that stopped the last one is tried first.
        if (ray.scene == this && ray.tile != null && ray.tile.hitTriangle(ray, ray.triangle)) {
            return true;
        }
        boolean hit = tree != null && tree.cast(ray, ray.sceneStack, leaves, true);
        ray.scene = hit ? this : null;
        return hit;
    }

    /** Lets every triangle that may shade a point of the sweep do so. */
    void shade(Sweep sweep) {
        for (RayTile tile : tiles) {
            tile.shade(sweep);
        }
    }

    private boolean hitTiles(Ray ray, int first, int count, boolean any) {
        boolean hit = false;
        for (int tile = first; tile < first + count && !(hit && any); tile++) {
            hit |= tiles[tile].cast(ray, any);
        }
        return hit;
    }
}
