package org.ridgeline.tiles.buildings;

import java.util.HashMap;
import java.util.Map;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;

/** Tells the edges that a draughtsman would draw from the seams within a wall or roof that runs straight on. */
final class Creases {
    private static final double STRAIGHT_ON = Math.cos(Math.toRadians(12));

    private record Edge(Corner from, Corner to) {}

    /** The normal of the surface on the left of each edge. */
    private final Map<Edge, double[]> normals = new HashMap<>();

    Creases(Shape shape) {
        for (Surface surface : shape.surfaces()) {
            double[] normal = surface.normal();
            for (double[] ring : surface.rings()) {
                for (int at = 0; at < ring.length; at += 3) {
                    normals.put(new Edge(Corner.of(ring, at), Corner.of(ring, at + 3)), normal);
                }
            }
        }
    }

    boolean contains(Corner from, Corner to) {
        double[] left = normals.get(new Edge(from, to));
        double[] right = normals.get(new Edge(to, from));
        return left == null
                || right == null
                || left[0] * right[0] + left[1] * right[1] + left[2] * right[2] < STRAIGHT_ON;
    }
}
