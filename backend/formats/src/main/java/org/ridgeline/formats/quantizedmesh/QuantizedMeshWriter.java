package org.ridgeline.formats.quantizedmesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ridgeline.model.globe.Ellipsoid;

/** Writes a terrain tile in the quantized-mesh 1.0 format, with the extension for vertex normals. */
public final class QuantizedMeshWriter {
    private static final int STEPS = 32_767;
    public static final int MAX_VERTICES = 1 << 16;
    private static final byte NORMALS_EXTENSION = 1;

    private final TerrainTile tile;
    private final List<TerrainVertex> vertices;
    private final ByteBuffer out;

    private QuantizedMeshWriter(TerrainTile tile, List<TerrainVertex> vertices, int cornerCount) {
        this.tile = tile;
        this.vertices = vertices;
        out = ByteBuffer.allocate(128 + 12 * vertices.size() + 2 * cornerCount).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Takes three {@code corners} per triangle, anticlockwise from above; equal corners become one vertex. */
    public static byte[] write(TerrainTile tile, List<TerrainVertex> corners) {
        // The format's index code needs the vertices in the order of their first use.
        Map<TerrainVertex, Integer> numbers = new LinkedHashMap<>();
        int[] indices = corners.stream()
                .mapToInt(corner -> numbers.computeIfAbsent(corner, unused -> numbers.size()))
                .toArray();
        if (numbers.isEmpty() || numbers.size() > MAX_VERTICES) {
            throw new IllegalArgumentException("A terrain tile cannot have " + numbers.size() + " vertices");
        }
        return new QuantizedMeshWriter(tile, List.copyOf(numbers.keySet()), indices.length).write(indices);
    }

    private byte[] write(int[] indices) {
        DoubleSummaryStatistics heights =
                vertices.stream().mapToDouble(TerrainVertex::height).summaryStatistics();
        float low = Math.nextDown((float) heights.getMin());
        float high = Math.nextUp((float) heights.getMax());
        putHeader(low, high);
        out.putInt(vertices.size());
        putDeltas(TerrainVertex::u);
        putDeltas(TerrainVertex::v);
        putDeltas(vertex -> (vertex.height() - low) / (high - low));
        putTriangles(indices);
        putSide(TerrainVertex::u, 0);
        putSide(TerrainVertex::v, 0);
        putSide(TerrainVertex::u, STEPS);
        putSide(TerrainVertex::v, STEPS);
        out.put(NORMALS_EXTENSION).putInt(2 * vertices.size());
        vertices.forEach(this::putNormal);
        return Arrays.copyOf(out.array(), out.position());
    }

    private void putHeader(float low, float high) {
        double[] centre = Ellipsoid.position(tile.longitude(0.5), tile.latitude(0.5), (low + high) / 2.0);
        List<double[]> points = vertices.stream()
                .map(vertex ->
                        Ellipsoid.position(tile.longitude(vertex.u()), tile.latitude(vertex.v()), vertex.height()))
                .toList();
        Arrays.stream(centre).forEach(out::putDouble);
        out.putFloat(low).putFloat(high);
        Arrays.stream(centre).forEach(out::putDouble);
        out.putDouble(Culling.radius(centre, points));
        Arrays.stream(Culling.horizonPoint(centre, points)).forEach(out::putDouble);
    }

    private void putDeltas(ToDoubleFunction<TerrainVertex> fraction) {
        int last = 0;
        for (TerrainVertex vertex : vertices) {
            int delta = quantise(fraction.applyAsDouble(vertex)) - last;
            out.putShort((short) ((delta << 1) ^ (delta >> 31)));
            last += delta;
        }
    }

    private void putTriangles(int[] indices) {
        out.putInt(indices.length / 3);
        int next = 0;
        for (int index : indices) {
            out.putShort((short) (next - index));
            next = Math.max(next, index + 1);
        }
    }

    private void putSide(ToDoubleFunction<TerrainVertex> fraction, int value) {
        int[] side = IntStream.range(0, vertices.size())
                .filter(index -> quantise(fraction.applyAsDouble(vertices.get(index))) == value)
                .toArray();
        out.putInt(side.length);
        Arrays.stream(side).forEach(index -> out.putShort((short) index));
    }

    /** Projects the normal onto an octahedron, whose lower half is folded out around the upper. */
    private void putNormal(TerrainVertex vertex) {
        double[] normal = Ellipsoid.direction(
                tile.longitude(vertex.u()), tile.latitude(vertex.v()), -vertex.slopeEast(), -vertex.slopeNorth(), 1);
        double sum = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
        for (int axis = 0; axis < 2; axis++) {
            double folded = normal[2] >= 0
                    ? normal[axis] / sum
                    : Math.copySign(1 - Math.abs(normal[1 - axis]) / sum, normal[axis]);
            out.put((byte) Math.round((folded + 1) * 127.5));
        }
    }

    private static int quantise(double fraction) {
        return (int) Math.round(fraction * STEPS);
    }
}
