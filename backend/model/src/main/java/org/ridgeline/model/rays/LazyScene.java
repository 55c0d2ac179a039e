package org.ridgeline.model.rays;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/** A top level over boxes whose content is only asked for when a ray passes through them. Immutable. */
public final class LazyScene {
    private final @Nullable Bvh tree;

    public LazyScene(List<Bounds> boxes) {
        tree = RayScene.topLevel(boxes);
    }

    /** As {@link RayScene#closestHit}. {@code content} gives the tiles in a box, by its place in the list. */
    public boolean closestHit(Ray ray, IntFunction<List<RayTile>> content) {
        Bvh boxes = tree;
        ray.scene = null;
        return boxes != null
                && boxes.cast(
                        ray,
                        ray.sceneStack,
                        (cast, first, count, any) -> {
                            boolean hit = false;
                            for (int box = first; box < first + count; box++) {
                                for (RayTile tile : content.apply(boxes.order[box])) {
                                    hit |= tile.cast(cast, false);
                                }
                            }
                            return hit;
                        },
                        false);
    }
}
