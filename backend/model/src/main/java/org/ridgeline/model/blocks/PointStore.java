package org.ridgeline.model.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointSink;

/**
 * A survey of any size, sorted by place so that each file is decoded once. A point takes 12 bytes, rounded to the
 * millimetre, in memory up to a budget and on disk beyond it. Several threads may fill it, and then read it.
 */
public final class PointStore implements AutoCloseable {
    /** A cell's side in millimetres: an offset fits 15 bits, and a block is a whole number of cells. */
    private static final int CELL = 32_000;

    /** The side in metres of the squares whose lowest points are at hand. */
    public static final int COARSE = 4;

    private static final int SQUARES = CELL / (1000 * COARSE);
    private static final int OFFSET_BITS = 15;
    private static final int INTS_PER_POINT = 3;
    private static final int BUFFERED_POINTS = 1 << 21;
    private static final double FARTHEST = 1e8;
    private static final double HIGHEST = 1e6;

    record Chunk(int rank, int size, Supplier<int[]> values, Supplier<int[]> lows) {}

    /** What is known of a survey as a whole, beside where it has no classes. */
    record Traits(long[] classCounts, Bounds bounds, boolean hasEchoes) {}

    private final SpillBuffer spill;
    private final Map<Long, List<Chunk>> cells = new HashMap<>();
    private final MissingClasses missing = new MissingClasses();
    private final SortedSet<Block> blocks = new TreeSet<>();
    private final long[] classCounts = new long[256];
    private Bounds bounds = Bounds.EMPTY;
    private boolean hasEchoes;

    public PointStore(long memoryBytes) {
        spill = new SpillBuffer(memoryBytes);
    }

    /** An {@link PointExtract}, to which its chunks are then added. */
    PointStore(Traits traits) {
        this(0);
        System.arraycopy(traits.classCounts, 0, classCounts, 0, classCounts.length);
        bounds = traits.bounds;
        hasEchoes = traits.hasEchoes;
    }

    Traits traits() {
        return new Traits(classCounts, bounds, hasEchoes);
    }

    void addExtracted(long originX, long originY, Chunk chunk, int missingClasses) {
        cells.computeIfAbsent(key(originX / CELL, originY / CELL), key -> new ArrayList<>(1))
                .add(chunk);
        missing.mark(originX / CELL, originY / CELL, missingClasses);
    }

    int missingClassesAt(long originX, long originY) {
        return missing.at(originX / CELL, originY / CELL);
    }

    /** A way in for one thread. A cell's points come out by their writers' rank, whichever finished first. */
    public Writer writer(int rank) {
        return new Writer(rank);
    }

    public long size() {
        return Arrays.stream(classCounts).sum();
    }

    public boolean hasClass(int pointClass) {
        return classCounts[pointClass] > 0;
    }

    /**
     * Whether a stretch of 64 m or more has unclassified points and none of the class for ground, buildings or vegetation, as
     * a map sheet that was classified less fully than the others.
     */
    public boolean lacksSomewhere(int pointClass) {
        return (missing.anywhere() & MissingClasses.bit(pointClass)) != 0;
    }

    /** Whether a place lies in such a stretch, or up to 32 m beside it. */
    public boolean lacksAt(int pointClass, double x, double y) {
        return (missing.at(cell(x), cell(y)) & MissingClasses.bit(pointClass)) != 0;
    }

    /** As {@link #lacksAt}, for any place in an area. */
    public boolean lacksIn(int pointClass, Envelope area) {
        int[] found = {0};
        forEachChunk(area, (chunk, x, y) -> found[0] |= missingClassesAt(x, y));
        return (found[0] & MissingClasses.bit(pointClass)) != 0;
    }

    /** Whether any pulse has several returns. */
    public boolean hasEchoes() {
        return hasEchoes;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The blocks that hold points. */
    public SortedSet<Block> blocks() {
        return Collections.unmodifiableSortedSet(blocks);
    }

    /** The number of points in the cells that an area touches: at least as many as lie in it. */
    public long countNear(Envelope area) {
        long[] count = {0};
        forEachChunk(area, (chunk, x, y) -> count[0] += chunk.size());
        return count[0];
    }

    /** Passes on the points in the area or on its edge, always in the same order. */
    public void forEachIn(Envelope area, PointSink sink) {
        forEachChunk(area, (chunk, originX, originY) -> {
            // Whole numbers decide quickly for the many points that lie outside.
            long west = (long) Math.ceil(area.getMinX() * 1000) - originX;
            long east = (long) Math.floor(area.getMaxX() * 1000) - originX;
            long south = (long) Math.ceil(area.getMinY() * 1000) - originY;
            long north = (long) Math.floor(area.getMaxY() * 1000) - originY;
            int[] values = chunk.values().get();
            for (int at = 0; at < values.length; at += INTS_PER_POINT) {
                int x = east(values[at]);
                int y = north(values[at]);
                if (((x - west) | (east - x) | (y - south) | (north - y)) >= 0) {
                    int kind = values[at + 2];
                    double z = values[at + 1] / 1000.0;
                    sink.accept(
                            (originX + x) / 1000.0,
                            (originY + y) / 1000.0,
                            z,
                            (kind >> 8) & 255,
                            kind & 15,
                            (kind >> 4) & 15,
                            kind >>> 16 | vigour(values[at]));
                }
            }
        });
    }

    /** Passes on the lowest heights in and around an area, at the centres of their squares. A square may come several times. */
    public void forEachLow(Envelope area, PointSink sink) {
        forEachChunk(area, (chunk, originX, originY) -> {
            int[] lows = chunk.lows().get();
            for (int at = 0; at < lows.length; at++) {
                int row = at / SQUARES;
                if (lows[at] < Integer.MAX_VALUE) {
                    sink.accept(
                            originX / 1000.0 + (at % SQUARES + 0.5) * COARSE,
                            originY / 1000.0 + (row + 0.5) * COARSE,
                            lows[at] / 1000.0,
                            PointClass.OTHER,
                            1,
                            1);
                }
            }
        });
    }

    public PointCloud select(Envelope area) {
        PointCloud points = new PointCloud(1024);
        forEachIn(area, points::add);
        return points;
    }

    @Override
    public void close() {
        spill.close();
    }

    interface ChunkVisitor {
        void visit(Chunk chunk, long originX, long originY);
    }

    void forEachChunk(Envelope area, ChunkVisitor visitor) {
        Envelope box = area.intersection(bounds.envelope());
        if (box.isNull()) {
            return;
        }
        for (long row = cell(box.getMinY()); row <= cell(box.getMaxY()); row++) {
            for (long column = cell(box.getMinX()); column <= cell(box.getMaxX()); column++) {
                for (Chunk chunk : cells.getOrDefault(key(column, row), List.of())) {
                    visitor.visit(chunk, column * CELL, row * CELL);
                }
            }
        }
    }

    private static long cell(double metres) {
        return Math.floorDiv(Math.round(metres * 1000), CELL);
    }

    private static long key(long column, long row) {
        return column * 1_000_000_007L + row;
    }

    private synchronized void add(int rank, Buffer buffer) {
        int[] values = Arrays.copyOf(buffer.values, buffer.length);
        int[] lows = new int[SQUARES * SQUARES];
        Arrays.fill(lows, Integer.MAX_VALUE);
        int classes = 0;
        int[] box = {CELL, CELL, Integer.MAX_VALUE, 0, 0, Integer.MIN_VALUE};
        for (int at = 0; at < values.length; at += INTS_PER_POINT) {
            box[0] = Math.min(box[0], east(values[at]));
            box[3] = Math.max(box[3], east(values[at]));
            box[1] = Math.min(box[1], north(values[at]));
            box[4] = Math.max(box[4], north(values[at]));
            box[2] = Math.min(box[2], values[at + 1]);
            box[5] = Math.max(box[5], values[at + 1]);
            int square = north(values[at]) / (1000 * COARSE) * SQUARES + east(values[at]) / (1000 * COARSE);
            lows[square] = Math.min(lows[square], values[at + 1]);
            int pointClass = (values[at + 2] >> 8) & 255;
            classCounts[pointClass]++;
            classes |= MissingClasses.bit(pointClass);
            hasEchoes |= (values[at + 2] & 0xE0) != 0;
        }
        missing.add(buffer.x / CELL, buffer.y / CELL, classes);
        long[] origin = {buffer.x, buffer.y, 0};
        double[] corners = new double[6];
        Arrays.setAll(corners, i -> (origin[i % 3] + box[i]) / 1000.0);
        bounds = bounds.union(Bounds.of(corners));
        blocks.add(Block.at(corners[0], corners[1]));
        List<Chunk> chunks = cells.computeIfAbsent(key(buffer.x / CELL, buffer.y / CELL), key -> new ArrayList<>(1));
        int place = chunks.size();
        while (place > 0 && chunks.get(place - 1).rank() > rank) {
            place--;
        }
        chunks.add(place, new Chunk(rank, values.length / INTS_PER_POINT, spill.put(values), spill.put(lows)));
    }

    /** The points of one cell, whose south-west corner is (x, y) in millimetres. */
    /** A point's first int holds what the infrared says of it in two bits, and then its offsets. */
    private static int vigour(int place) {
        return (place >>> (2 * OFFSET_BITS)) << 16;
    }

    private static int east(int place) {
        return north(place >>> OFFSET_BITS);
    }

    private static int north(int place) {
        return place & ((1 << OFFSET_BITS) - 1);
    }

    private static final class Buffer {
        final long x;
        final long y;
        int[] values = new int[64 * INTS_PER_POINT];
        int length;

        Buffer(long x, long y) {
            this.x = x;
            this.y = y;
        }
    }

    /** Collects points until {@link #flush}. It leaves out those that lie nowhere on Earth, and counts them. */
    public final class Writer implements PointSink {
        private final int rank;
        private final Map<Long, Buffer> buffers = new HashMap<>();
        private @Nullable Buffer last;
        private int buffered;
        private long rejected;

        private Writer(int rank) {
            this.rank = rank;
        }

        @Override
        public void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount) {
            accept(x, y, z, pointClass, returnNumber, returnCount, 0);
        }

        @Override
        public void accept(
                double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour) {
            if (!(Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST && Math.abs(z) < HIGHEST)) {
                rejected++;
                return;
            }
            long east = Math.round(x * 1000);
            long north = Math.round(y * 1000);
            Buffer buffer = last;
            if (buffer == null
                    || east < buffer.x
                    || east >= buffer.x + CELL
                    || north < buffer.y
                    || north >= buffer.y + CELL) {
                buffer = bufferAt(cell(x), cell(y));
                last = buffer;
            }
            if (buffer.length == buffer.values.length) {
                buffer.values = Arrays.copyOf(buffer.values, 2 * buffer.length);
            }
            buffer.values[buffer.length++] =
                    (int) ((east - buffer.x) << OFFSET_BITS | (north - buffer.y)) | (colour >> 16) << (2 * OFFSET_BITS);
            buffer.values[buffer.length++] = (int) Math.round(z * 1000);
            buffer.values[buffer.length++] = colour << 16 | pointClass << 8 | returnCount << 4 | returnNumber;
            if (++buffered == BUFFERED_POINTS) {
                flush();
            }
        }

        public void flush() {
            Workers.stopIfCancelled();
            buffers.values().forEach(buffer -> add(rank, buffer));
            buffers.clear();
            last = null;
            buffered = 0;
        }

        public long rejected() {
            return rejected;
        }

        private Buffer bufferAt(long column, long row) {
            return buffers.computeIfAbsent(key(column, row), key -> new Buffer(column * CELL, row * CELL));
        }
    }
}
