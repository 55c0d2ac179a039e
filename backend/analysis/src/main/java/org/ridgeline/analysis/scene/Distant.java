package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ridgeline.model.rays.LazyScene;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.rays.Sweep;

/**
 * The buildings that only a scene's lowest rays can meet. They may be a whole city, so each tile of them is loaded when the
 * first ray passes through its box. Safe for concurrent use.
 */
final class Distant {
    /** In degrees: none of them appears higher from the scene's area. */
    static final double ALTITUDE = 3;

    static final Distant NONE = new Distant(new LazyScene(List.of()), (tile, bodies) -> List.of());

    private static final double STEEPEST = Math.sin(Math.toRadians(ALTITUDE));

    /** Loads a tile by its number, and passes on its buildings. */
    interface Loader {
        List<RayTile> load(int tile, Consumer<Body> bodies);
    }

    private final LazyScene boxes;
    private final Loader loader;
    private final Map<Integer, List<RayTile>> loaded = new ConcurrentHashMap<>();
    private final Map<Integer, Body> bodies = new ConcurrentHashMap<>();

    Distant(LazyScene boxes, Loader loader) {
        this.boxes = boxes;
        this.loader = loader;
    }

    /** Whether one stands in a unit direction from a place. The ray is left with the nearest. */
    boolean stops(double x, double y, double z, double dx, double dy, double dz, Ray ray) {
        return dz <= STEEPEST && boxes.closestHit(ray.aim(x, y, z, dx, dy, dz, Sweep.NEAR, 1e6), this::tile);
    }

    /** One that a ray has come near. */
    Optional<Body> body(int number) {
        return Optional.ofNullable(bodies.get(number));
    }

    private List<RayTile> tile(int number) {
        List<RayTile> known = loaded.get(number);
        return known != null
                ? known
                : loaded.computeIfAbsent(number, tile -> loader.load(tile, body -> bodies.put(body.number(), body)));
    }
}
