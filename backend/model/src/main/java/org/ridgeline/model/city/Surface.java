package org.ridgeline.model.city;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Triangulator;

/**
 * A planar polygon with a meaning.
 *
 * @param rings x, y, z triples that do not repeat the first: the outer ring, anticlockwise seen from outside, then the
 *     holes. They are shared, so nobody may change them.
 * @param attributes what an imported model says of this surface; shared too
 */
public record Surface(
        SurfaceType type,
        List<double[]> rings,
        @Nullable Texture texture,
        @Nullable Paint paint,
        Map<String, @Nullable Object> attributes) {
    public Surface(SurfaceType type, List<double[]> rings) {
        this(type, rings, null, null, Map.of());
    }

    public Surface {
        rings = List.copyOf(rings);
    }

    public double area() {
        return Rings.length(Rings.areaVector(rings));
    }

    /** The outward unit normal, or zeros where the surface has no area. */
    public double[] normal() {
        double[] vector = Rings.areaVector(rings);
        double length = Rings.length(vector);
        return length == 0 ? vector : new double[] {vector[0] / length, vector[1] / length, vector[2] / length};
    }

    /** Nine numbers per triangle, anticlockwise seen from outside. */
    public double[] triangles() {
        return Triangulator.triangles(rings);
    }

    /** As {@link #triangles}, but as numbers of vertices, which are counted through all the rings. */
    public int[] triangleCorners() {
        double[] triangles = triangles();
        int[] corners = new int[triangles.length / 3];
        Map<List<Double>, Integer> numbers = new HashMap<>();
        int count = 0;
        for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i += 3) {
                numbers.putIfAbsent(List.of(ring[i], ring[i + 1], ring[i + 2]), count++);
            }
        }
        Arrays.setAll(
                corners,
                i -> numbers.getOrDefault(List.of(triangles[3 * i], triangles[3 * i + 1], triangles[3 * i + 2]), 0));
        return corners;
    }

    public Bounds bounds() {
        return Bounds.of(rings.get(0));
    }
}
