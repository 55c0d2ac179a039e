package org.ridgeline.texture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.rays.Heightfield;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;

/** What can stand between a face and a camera: buildings, the crowns of trees, and the ground. Immutable. */
public final class Occluders {
    /** In metres around a crown, whose true outline is more ragged than an ellipsoid. */
    private static final double LEAVES = 0.5;

    private final RayScene scene;
    private final @Nullable Heightfield ground;

    public Occluders(List<RayTile> tiles, @Nullable Heightfield ground) {
        scene = new RayScene(tiles);
        this.ground = ground;
    }

    /** Nothing, if nothing stands there. */
    public static Optional<RayTile> tile(List<Building> buildings, List<Tree> trees) {
        List<RayTile.Mesh> meshes = Stream.concat(
                        buildings.stream()
                                .flatMap(building -> Chart.facesOf(building).stream())
                                .map(Surface::triangles),
                        trees.stream()
                                .map(tree -> new Tree(
                                                tree.x(),
                                                tree.y(),
                                                tree.ground(),
                                                tree.trunk() - LEAVES,
                                                tree.height() + LEAVES,
                                                tree.radius() + LEAVES)
                                        .crown(6, 10)))
                .filter(triangles -> triangles.length > 0)
                .map(triangles -> new RayTile.Mesh(0, triangles))
                .toList();
        return meshes.isEmpty() ? Optional.empty() : Optional.of(new RayTile(meshes));
    }

    /** Whether a place is under the terrain, or less than a margin above it. */
    boolean bury(double[] place, double margin) {
        return ground != null && place[2] < ground.terrain().heightAt(place[0], place[1]) + margin;
    }

    /** Whether anything lies on a line of sight, as {@link View#sight} gives it. */
    boolean hide(double x, double y, double z, double[] line, Ray ray) {
        return scene.anyHit(ray.aim(x, y, z, line[0], line[1], line[2], 0, line[3]))
                || (ground != null
                        && Double.isFinite(ground.hit(ray.aim(x, y, z, line[0], line[1], line[2], 0, 0.9 * line[3]))));
    }
}
