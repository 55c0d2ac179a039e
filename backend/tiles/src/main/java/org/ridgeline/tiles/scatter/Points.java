package org.ridgeline.tiles.scatter;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.gltf.PointGlb;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.texture.Overhead;
import org.ridgeline.texture.PointColours;
import org.ridgeline.tiles.buildings.TileFrame;

/** A survey's points as items: colour in 16 bits, class in 8, and the height above the ground in 8 of half metres. */
public final class Points {
    private static final Message STAGE = Message.of("pipeline.tilingPoints");

    /** In a square of the finest level, so 24 a square metre. A denser survey is thinned at random. */
    private static final double MOST_IN_SQUARE = 100_000;

    /** Rounding places to this part of a metre halves a gzipped tile. */
    private static final double STEPS = 64;

    /** Light grey, for points that have no colour. */
    private static final int PLAIN = 0xBDF7;

    private Points() {}

    /** Writes all but noise into the folder {@code sheet}. Chance, with a fixed seed, gives each point its level. */
    public static void write(PointStore points, Terrain terrain, Path sheet, Progress progress) throws IOException {
        ScatterWriter writer = new ScatterWriter(Layer.POINTS, sheet);
        SplittableRandom random = new SplittableRandom(1);
        double side = Layer.POINTS.side(0);
        int done = 0;
        for (Block block : points.blocks()) {
            Workers.stopIfCancelled();
            progress.report(STAGE, done++, points.blocks().size());
            Envelope all = block.envelope(0);
            for (double south = all.getMinY(); south < all.getMaxY(); south += side) {
                for (double west = all.getMinX(); west < all.getMaxX(); west += side) {
                    // The store holds whole millimetres, so this takes each point once.
                    Envelope square = new Envelope(west, west + side - 0.0009, south, south + side - 0.0009);
                    double crowding = Math.max(1, points.countNear(square) / MOST_IN_SQUARE);
                    points.forEachIn(square, new Sampler(writer, terrain, random, crowding));
                }
            }
        }
        writer.finish();
    }

    /** The colours of a layer's points, to make textures from. */
    public static Overhead colours(Scatter points) {
        return new PointColours(
                points.squares(),
                (area, sink) -> points.forEachIn(
                        area,
                        item -> sink.accept(
                                item.x(), item.y(), item.z(), item.traits() >> 8 & 0xFF, 1, 1, item.traits() >>> 16)));
    }

    private record Sampler(ScatterWriter writer, Terrain terrain, SplittableRandom random, double crowding)
            implements PointSink {
        @Override
        public void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount) {
            accept(x, y, z, pointClass, returnNumber, returnCount, 0);
        }

        @Override
        public void accept(
                double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour) {
            double share = crowding * random.nextDouble();
            if (share < 1 && !PointClass.isNoise(pointClass)) {
                int height = (int) Math.max(0, Math.min(255, 2 * (z - terrain.heightAt(x, y))));
                writer.add(Layer.POINTS.levelOf(share), x, y, z, colour << 16 | pointClass << 8 | height);
            }
        }
    }

    static byte[] glb(List<Item> points, TileFrame frame) {
        float[] xyz = new float[3 * points.size()];
        ByteBuffer colours = ByteBuffer.allocate(4 * points.size());
        byte[] traits = new byte[4 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            Item point = points.get(i);
            double[] place = frame.place(point.x(), point.y(), point.z());
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * i + axis] = (float) (Math.rint(place[axis] * STEPS) / STEPS);
            }
            int colour = (point.traits() >>> 16) == 0 ? PLAIN : point.traits() >>> 16;
            colours.put(linear(colour >> 11, 31))
                    .put(linear(colour >> 5, 63))
                    .put(linear(colour, 31))
                    .put((byte) 255);
            traits[4 * i] = (byte) (point.traits() >> 8);
            traits[4 * i + 1] = (byte) point.traits();
        }
        return PointGlb.write(frame.origin(), frame.axes(), xyz, colours.array(), traits);
    }

    private static byte linear(int bits, int mask) {
        return (byte) Math.round(255 * Math.pow((double) (bits & mask) / mask, 2.2));
    }
}
