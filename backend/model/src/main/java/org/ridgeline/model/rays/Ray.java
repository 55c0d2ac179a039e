package org.ridgeline.model.rays;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A ray and what it hit. One thread aims it again and again, so that casting allocates nothing. */
public final class Ray {
    final long[] sceneStack = new long[Bvh.STACK_SIZE];
    final long[] tileStack = new long[Bvh.STACK_SIZE];
    double x;
    double y;
    double z;
    double dx;
    double dy;
    double dz;
    double near;
    double far;
    int object;

    /** The last triangle that was hit, and the scene that it was hit in. */
    @Nullable
    RayScene scene;

    @Nullable
    RayTile tile;

    int triangle;

    /** Distances are in lengths of the direction. Only hits beyond {@code near} and before {@code far} count. */
    public Ray aim(double x, double y, double z, double dx, double dy, double dz, double near, double far) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.dx = dx;
        this.dy = dy;
        this.dz = dz;
        return range(near, far);
    }

    /** Keeps the line and looks at another stretch of it. */
    public Ray range(double near, double far) {
        this.near = near;
        this.far = far;
        object = -1;
        return this;
    }

    /** How far away the hit is. */
    public double distance() {
        return far;
    }

    /** The number that the hit triangle was added with. */
    public int object() {
        return object;
    }

    /** The unit normal of the hit triangle, on the side from which its corners run anticlockwise. */
    public double[] normal() {
        return Objects.requireNonNull(tile, "Nothing was hit").normal(triangle);
    }

    /** Finite, because zero times infinity would spoil the box test. */
    static double inverse(double component) {
        return Math.abs(component) < 1e-25 ? 1e25 : 1 / component;
    }
}
