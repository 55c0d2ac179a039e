package org.ridgeline.formats.cityjson;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Numbers one building's distinct vertices, in millimetres from an origin in whole metres. */
final class Vertices {
    record Vertex(long x, long y, long z) {
        /** Spelled out, because a record's own methods are linked at run time, and are slow until compiled. */
        @Override
        public int hashCode() {
            return Long.hashCode((x * 92_821 + y) * 92_821 + z);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Vertex that && x == that.x && y == that.y && z == that.z;
        }
    }

    private final Map<Vertex, Long> numbers = new LinkedHashMap<>();
    private final long originX;
    private final long originY;
    private final long first;

    Vertices(long originX, long originY, long first) {
        this.originX = originX;
        this.originY = originY;
        this.first = first;
    }

    long[] of(double[] ring) {
        long[] result = new long[ring.length / 3];
        for (int i = 0; i < ring.length; i += 3) {
            Vertex vertex = new Vertex(
                    Math.round(ring[i] * 1000) - originX * 1000,
                    Math.round(ring[i + 1] * 1000) - originY * 1000,
                    Math.round(ring[i + 2] * 1000));
            result[i / 3] = numbers.computeIfAbsent(vertex, key -> first + numbers.size());
        }
        return result;
    }

    /** In the order of their numbers. */
    Set<Vertex> all() {
        return numbers.keySet();
    }
}
