package org.ridgeline.model.blocks;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/**
 * A part of a {@link PointStore} as bytes, for another process. Within its area it gives the same points in the same order,
 * and says the same of the survey as a whole.
 */
public final class PointExtract {
    private static final int CLASSES = 256;

    private PointExtract() {}

    /** Has the points of an area, and the lowest heights of a wider one. */
    public static byte[] of(PointStore store, Envelope points, Envelope lows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PointStore.Traits traits = store.traits();
        Bounds box = traits.bounds();
        ByteBuffer head = ByteBuffer.allocate(8 * (CLASSES + 6) + 1);
        Arrays.stream(traits.classCounts()).forEach(head::putLong);
        Arrays.stream(new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()})
                .forEach(head::putDouble);
        out.writeBytes(head.put((byte) (traits.hasEchoes() ? 1 : 0)).array());

        Set<PointStore.Chunk> whole = new HashSet<>();
        store.forEachChunk(points, (chunk, x, y) -> whole.add(chunk));
        store.forEachChunk(lows, (chunk, x, y) -> {
            int[] values = whole.contains(chunk) ? chunk.values().get() : new int[0];
            int[] lowest = chunk.lows().get();
            ByteBuffer bytes = ByteBuffer.allocate(29 + 4 * (values.length + lowest.length));
            bytes.putLong(x).putLong(y).putInt(chunk.size()).put((byte) store.missingClassesAt(x, y));
            bytes.asIntBuffer()
                    .put(values.length)
                    .put(values)
                    .put(lowest.length)
                    .put(lowest);
            out.writeBytes(bytes.array());
        });
        return out.toByteArray();
    }

    /** Asking the store for points that were left out throws, so that too narrow a halo cannot go unnoticed. */
    public static PointStore open(byte[] extract) {
        ByteBuffer in = ByteBuffer.wrap(extract);
        long[] classCounts = new long[CLASSES];
        Arrays.setAll(classCounts, unused -> in.getLong());
        Bounds box = new Bounds(
                in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
        PointStore store = new PointStore(new PointStore.Traits(classCounts, box, in.get() != 0));
        while (in.hasRemaining()) {
            long x = in.getLong();
            long y = in.getLong();
            int size = in.getInt();
            int missingClasses = in.get();
            store.addExtracted(x, y, new PointStore.Chunk(0, size, ints(in), ints(in)), missingClasses);
        }
        return store;
    }

    private static Supplier<int[]> ints(ByteBuffer in) {
        int[] values = new int[in.getInt()];
        in.asIntBuffer().get(values);
        in.position(in.position() + 4 * values.length);
        return () -> {
            if (values.length == 0) {
                throw new IllegalStateException("These points lie outside the excerpt");
            }
            return values;
        };
    }
}
