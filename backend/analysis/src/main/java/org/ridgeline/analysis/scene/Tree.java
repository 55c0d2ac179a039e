package org.ridgeline.analysis.scene;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.RayTile;

/** A tree, whose crown is an ellipsoid from {@code trunk} to {@code height} metres above the ground. */
public record Tree(double x, double y, double trunk, double height, double radius, Leaves leaves) {
    /** How much light a crown passes. */
    public enum Leaves {
        /** None: a register that does not say gives a solid crown. */
        UNKNOWN,
        DECIDUOUS,
        EVERGREEN
    }

    public Tree(double x, double y, double trunk, double height, double radius) {
        this(x, y, trunk, height, radius, Leaves.UNKNOWN);
    }

    public Tree with(Leaves other) {
        return new Tree(x, y, trunk, height, radius, other);
    }

    /** Those that new buildings leave standing. */
    public static List<Tree> besides(List<Tree> trees, List<Body> added) {
        List<Geometry> sites =
                trees.isEmpty() ? List.of() : added.stream().map(Body::outline).toList();
        return trees.stream()
                .filter(tree -> sites.stream()
                        .noneMatch(site -> site.intersects(Rings.FACTORY.createPoint(new Coordinate(tree.x, tree.y)))))
                .toList();
    }

    private static final int RINGS = 4;
    private static final int SECTORS = 8;

    /** On ground of a given elevation. */
    public org.ridgeline.model.city.Tree standingAt(double elevation) {
        return new org.ridgeline.model.city.Tree(x, y, elevation, trunk, height, radius);
    }

    RayTile.Mesh mesh(Ground ground) {
        return new RayTile.Mesh(Scene.TREE, standingAt(ground.heightAt(x, y)).crown(RINGS, SECTORS), true);
    }
}
