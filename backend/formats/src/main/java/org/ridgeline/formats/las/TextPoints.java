package org.ridgeline.formats.las;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.xyz.XyzText;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.terrain.Heights;
import org.ridgeline.model.text.Message;

/** Lets XYZ text stand in for a LAS file of point format 6, whose header comes of reading the text once. */
record TextPoints(Path file, LasHeader header, List<Message> notes) {
    private static final double FARTHEST = 1e9;

    /** In feet, should the file be in those. Other marks for no data are left out as noise. */
    private static final double LOWEST = Heights.LOWEST / 0.3048;

    private static final double HIGHEST = Heights.HIGHEST / 0.3048;
    private static final int REMEMBERED = 10_000;

    /** An import opens its files several times. The key is a file's path, size and time. */
    private static final Map<List<Object>, TextPoints> HEADERS = new ConcurrentHashMap<>();

    static TextPoints open(Path file) throws IOException {
        List<Object> key = List.of(file.toAbsolutePath(), Files.size(file), Files.getLastModifiedTime(file));
        TextPoints known = HEADERS.get(key);
        if (known == null) {
            known = measure(file);
            if (HEADERS.size() >= REMEMBERED) {
                HEADERS.clear();
            }
            HEADERS.put(key, known);
        }
        return new TextPoints(file, known.header, known.notes);
    }

    /** That of the .prj beside it. */
    Optional<CoordinateSystem> system() {
        return Sources.systemBeside(file);
    }

    void read(PointSink sink) {
        read(file, sink);
    }

    void readRecords(ObjIntConsumer<ByteBuffer> sink) {
        ByteBuffer record = ByteBuffer.allocate(header.recordLength()).order(ByteOrder.LITTLE_ENDIAN);
        read((x, y, z, pointClass, number, count) -> sink.accept(
                record.putInt(0, steps(0, x))
                        .putInt(4, steps(1, y))
                        .putInt(8, steps(2, z))
                        .put(14, (byte) (count << 4 | number))
                        .put(16, (byte) pointClass),
                0));
    }

    /** What a LAS file of these points would begin with. */
    ByteBuffer head() {
        CoordinateSystem system;
        try {
            system = system().orElse(null);
        } catch (InputException unusable) {
            system = null;
        }
        ByteBuffer head = ByteBuffer.wrap(
                        LasWriter.header(List.of(), header.bounds(), system == null ? null : system.wkt()))
                .order(ByteOrder.LITTLE_ENDIAN);
        head.position(131).asDoubleBuffer().put(header.scale()).put(header.offset());
        return head.putLong(247, header.count()).putLong(255, header.count()).rewind();
    }

    private int steps(int axis, double value) {
        return (int) Math.round((value - header.offset()[axis]) / header.scale()[axis]);
    }

    private static BadRows read(Path file, PointSink sink) {
        return XyzText.read(file, Long.MAX_VALUE, (x, y, z, pointClass) -> {
            if (z > LOWEST && z < HIGHEST && Math.abs(x) + Math.abs(y) < FARTHEST) {
                sink.accept(x, y, z, pointClass, 1, 1);
            }
        });
    }

    private static TextPoints measure(Path file) {
        Envelope plan = new Envelope();
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        BadRows faults = read(file, (x, y, z, pointClass, number, count) -> {
            plan.expandToInclude(x, y);
            heights.accept(z);
        });
        Bounds box = plan.isNull()
                ? new Bounds(0, 0, 0, 0, 0, 0)
                : new Bounds(
                        plan.getMinX(),
                        plan.getMinY(),
                        heights.getMin(),
                        plan.getMaxX(),
                        plan.getMaxY(),
                        heights.getMax());
        boolean degrees = new Envelope(-180, 360, -90, 90).contains(plan) && plan.maxExtent() < 1;
        double step = step(degrees ? 1e-8 : 1e-3, plan.maxExtent() + 1);
        LasHeader header = new LasHeader(
                6,
                false,
                LasWriter.RECORD_LENGTH,
                LasHeader.SIZE_1_4,
                heights.getCount(),
                new double[] {step, step, step(1e-3, box.maxZ())},
                new double[] {Math.floor(box.minX()), Math.floor(box.minY()), 0},
                box,
                Map.of());
        return new TextPoints(file, header, faults.notes(file, String.valueOf(file.getFileName())));
    }

    /** The finest step with which 32 bits reach so far. */
    private static double step(double finest, double reach) {
        return reach / finest < Integer.MAX_VALUE ? finest : step(10 * finest, reach);
    }
}
