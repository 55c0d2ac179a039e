package org.ridgeline.pipeline.classes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/** Finds points again in a classified store, whatever order they come in. */
final class ClassLookup {
    /** In millimetres, as the store rounds. */
    private static final int SQUARE = 32_000;

    private ClassLookup() {}

    /** Each point's class; other, for one that the store left out. */
    static int[] of(PointCloud points, PointStore store) {
        Map<Long, IntStream.Builder> bySquare = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            long column = Math.floorDiv(Math.round(1000 * points.x(i)), SQUARE);
            long row = Math.floorDiv(Math.round(1000 * points.y(i)), SQUARE);
            bySquare.computeIfAbsent(column * 1_000_000_007L + row, square -> IntStream.builder())
                    .add(i);
        }
        int[] classes = new int[points.size()];
        for (IntStream.Builder square : bySquare.values()) {
            int[] members = square.build().toArray();
            Envelope box = new Envelope();
            Arrays.stream(members).forEach(i -> box.expandToInclude(points.x(i), points.y(i)));
            box.expandBy(0.002);
            PointCloud stored = store.select(box);
            long[] keys = new long[stored.size()];
            Arrays.setAll(keys, i -> key(stored, i) | stored.pointClass(i));
            Arrays.sort(keys);
            for (int i : members) {
                // No class is 0, so the search ends just before the point's entry.
                long key = key(points, i);
                int at = -Arrays.binarySearch(keys, key) - 1;
                classes[i] = at >= 0 && at < keys.length && keys[at] >> 8 == key >> 8
                        ? (int) (keys[at] & 255)
                        : PointClass.OTHER;
            }
        }
        return classes;
    }

    /** Unique within 65 m in plan and 8 km in height, and with 8 bits to spare. */
    private static long key(PointCloud points, int i) {
        return (Math.round(1000 * points.x(i)) & 0xFFFF) << 47
                | (Math.round(1000 * points.y(i)) & 0xFFFF) << 31
                | (Math.round(1000 * points.z(i)) & 0x7FFFFF) << 8;
    }
}
