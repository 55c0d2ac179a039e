package org.ridgeline.tiles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A quantized-mesh tile as a client reads it. It shares no code with the writer. */
public final class DecodedTerrain {
    /** Which tile holds a place, and where in it that lies, from 0 to 1. */
    public record Address(int level, int x, int y, double u, double v) {
        public static Address of(int level, double longitude, double latitude) {
            double x = (longitude + 180) / 180 * (1 << level);
            double y = (latitude + 90) / 180 * (1 << level);
            return new Address(level, (int) x, (int) y, x % 1, y % 1);
        }
    }

    public record Vertex(double u, double v, double height) {}

    private final ByteBuffer data;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Vertex> corners = new ArrayList<>();
    private final List<List<Vertex>> sides = new ArrayList<>();
    private final int normalsStart;

    public DecodedTerrain(byte[] bytes) {
        data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(88);
        double low = data.getFloat(24);
        double high = data.getFloat(28);
        int count = data.getInt();
        double[] u = fractions(count);
        double[] v = fractions(count);
        double[] height = fractions(count);
        for (int i = 0; i < count; i++) {
            vertices.add(new Vertex(u[i], v[i], low + (high - low) * height[i]));
        }
        for (int left = 3 * data.getInt(), highest = 0; left > 0; left--) {
            int code = data.getChar();
            corners.add(vertices.get(highest - code));
            highest += code == 0 ? 1 : 0;
        }
        for (int side = 0; side < 4; side++) {
            sides.add(IntStream.range(0, data.getInt())
                    .mapToObj(i -> vertices.get(data.getChar()))
                    .sorted(Comparator.comparingDouble(vertex -> vertex.u() + vertex.v()))
                    .toList());
        }
        if (data.get() != 1 || data.getInt() != 2 * count || data.remaining() != 2 * count) {
            throw new AssertionError("The tile does not end with its normals");
        }
        normalsStart = data.position();
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    /** The vertices along side 0 (west), 1 (south), 2 (east) or 3 (north), in order. */
    public List<Vertex> side(int side) {
        return sides.get(side);
    }

    /** The centre of the bounding sphere, its radius, and the horizon occlusion point. */
    public double[] culling() {
        return IntStream.range(0, 7)
                .mapToDouble(i -> data.getDouble(32 + 8 * i))
                .toArray();
    }

    /** Earth-centred. */
    public double[] normal(int vertex) {
        double x = Byte.toUnsignedInt(data.get(normalsStart + 2 * vertex)) / 127.5 - 1;
        double y = Byte.toUnsignedInt(data.get(normalsStart + 2 * vertex + 1)) / 127.5 - 1;
        double z = 1 - Math.abs(x) - Math.abs(y);
        double fold = Math.max(0, -z);
        x -= Math.copySign(fold, x);
        y -= Math.copySign(fold, y);
        double length = Math.sqrt(x * x + y * y + z * z);
        return new double[] {x / length, y / length, z / length};
    }

    /** On the triangle that faces up at this place. */
    public double heightAt(double u, double v) {
        Vertex place = new Vertex(u, v, 0);
        for (int i = 0; i < corners.size(); i += 3) {
            Vertex a = corners.get(i);
            Vertex b = corners.get(i + 1);
            Vertex c = corners.get(i + 2);
            double nearA = area(place, b, c);
            double nearB = area(a, place, c);
            double nearC = area(a, b, place);
            if (Math.min(nearA, Math.min(nearB, nearC)) >= -1e-12) {
                return (nearA * a.height() + nearB * b.height() + nearC * c.height()) / area(a, b, c);
            }
        }
        throw new AssertionError("The tile has a hole at " + u + ", " + v);
    }

    private static double area(Vertex a, Vertex b, Vertex c) {
        return (b.u() - a.u()) * (c.v() - a.v()) - (b.v() - a.v()) * (c.u() - a.u());
    }

    private double[] fractions(int count) {
        double[] fractions = new double[count];
        for (int i = 0, value = 0; i < count; i++) {
            int code = data.getChar();
            value += (code >> 1) ^ -(code & 1);
            fractions[i] = value / 32_767.0;
        }
        return fractions;
    }
}
