package org.ridgeline.formats.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LinearRing;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Reads a Shapefile, with the attributes of its .dbf and the system of its .prj. */
public final class ShapefileReader {
    static final int LARGEST_RECORD = 1 << 28;
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;

    private ShapefileReader() {}

    public static boolean recognises(Head head) {
        return head.has("\0\0'\n", 0);
    }

    public static FootprintLayer read(Path file) {
        return FootprintLayer.whole(file, ShapefileReader::stream);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public static FootprintLayer stream(Path file, Consumer<Footprint> sink) {
        return stream(file, false, sink);
    }

    public static List<VectorLayer> layers(Path file) {
        return VectorLayer.only(file, () -> systemName(file), sink -> stream(file, true, sink));
    }

    private static @Nullable String systemName(Path file) {
        try {
            Path projection = Sources.companion(file, "prj").orElse(null);
            String system = projection == null ? "" : TextFile.read(projection).strip();
            return system.isEmpty() ? null : system;
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private static FootprintLayer stream(Path file, boolean anyShape, Consumer<Footprint> sink) {
        try {
            long[] offsets = ShapeRecords.offsets(file);
            // In an archive, each step back would unpack the file again.
            return ShapeRecords.areInOrder(offsets)
                    ? stream(file, file, offsets, anyShape, sink)
                    : Sources.staged(file, local -> stream(file, local, offsets, anyShape, sink));
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private static FootprintLayer stream(
            Path file, Path shapes, long[] offsets, boolean anyShape, Consumer<Footprint> sink) {
        List<Message> notes = new ArrayList<>();
        try {
            Path table = Sources.companion(file, "dbf").orElse(null);

            if (table == null) {
                notes.add(Message.of("formats.noDbfFile", file.getFileName()));
            }
            int rows;
            int count = 0;
            try (DbfTable dbf = table == null ? null : DbfTable.open(table, notes);
                    ShapeRecords records = new ShapeRecords(
                            shapes, dbf == null || dbf.rows() == offsets.length ? offsets : new long[0])) {
                rows = dbf == null ? 0 : dbf.rows();
                for (; records.hasNext(); count++) {
                    byte[] shape = records.next();
                    Map<String, @Nullable Object> attributes = dbf != null && count < rows ? dbf.next() : Map.of();
                    if (attributes != null) {
                        sink.accept(footprint(shape, anyShape, attributes));
                    }
                }
            }
            if (table != null && count != rows) {
                throw new InputException(
                        Sources.name(file),
                        Message.of("formats.shapesButDbf", count, rows),
                        Message.of("formats.exportShapefileAgain"));
            }
            return new FootprintLayer(file, List.of(), systemName(file), notes);
        } catch (EOFException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new InputException(
                    Sources.name(file), Message.of("formats.dbfCutOff"), Message.of("formats.exportCopyShapefile"));
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private static Footprint footprint(byte[] shape, boolean anyShape, Map<String, @Nullable Object> attributes) {
        try {
            return footprint(ByteBuffer.wrap(shape).order(ByteOrder.LITTLE_ENDIAN), anyShape, attributes);
        } catch (IndexOutOfBoundsException e) {
            return new Footprint("", Rings.FACTORY.createPolygon(), attributes, Message.of("formats.footprintDamaged"));
        }
    }

    private static Footprint footprint(ByteBuffer shape, boolean anyShape, Map<String, @Nullable Object> attributes) {
        int type = shape.getInt(0);
        // The types with heights and measures add 10 and 20, and append what they have more.
        if (anyShape && type % 10 == POINT) {
            return new Footprint(
                    "",
                    Rings.FACTORY.createPoint(new Coordinate(shape.getDouble(4), shape.getDouble(12))),
                    attributes,
                    null);
        } else if (anyShape && type % 10 == LINE) {
            return new Footprint(
                    "",
                    Outlines.highest(parts(shape).stream()
                            .flatMap(part -> Outlines.path(part).stream())
                            .toList()),
                    attributes,
                    null);
        } else if (type % 10 != POLYGON) {
            return new Footprint(
                    "",
                    Rings.FACTORY.createPolygon(),
                    attributes,
                    type == 0 ? Message.of("formats.footprintNoGeometry") : Message.of("formats.theFootprintIs"));
        }
        List<LinearRing> rings = new ArrayList<>();
        for (CoordinateList ring : parts(shape)) {
            ring.closeRing();
            if (ring.size() > 3 && ring.stream().allMatch(Coordinate::isValid)) {
                rings.add(Rings.FACTORY.createLinearRing(ring.toCoordinateArray()));
            }
        }
        return new Footprint(
                "",
                Outlines.nested(rings),
                attributes,
                rings.isEmpty() ? Message.of("formats.footprintFewerThan") : null);
    }

    private static List<CoordinateList> parts(ByteBuffer shape) {
        int count = shape.getInt(36);
        List<CoordinateList> parts = new ArrayList<>();
        int done = 0;
        for (int part = 0; part < count; part++) {
            CoordinateList corners = new CoordinateList();
            int end = shape.getInt(part + 1 < count ? 48 + 4 * part : 40);
            // Parts that overlap would let a few bytes stand for any number of corners.
            for (int i = Math.max(done, shape.getInt(44 + 4 * part)); i < end; done = ++i) {
                int at = 44 + 4 * count + 16 * i;
                corners.add(new Coordinate(shape.getDouble(at), shape.getDouble(at + 8)), false);
            }
            parts.add(corners);
        }
        return parts;
    }
}
