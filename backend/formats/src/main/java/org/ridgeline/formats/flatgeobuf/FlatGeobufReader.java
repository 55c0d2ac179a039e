package org.ridgeline.formats.flatgeobuf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.Arcs;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Reads FlatGeobuf 3, by its schemas header.fbs and feature.fbs. The spatial index is skipped. */
public final class FlatGeobufReader {
    private static final int LARGEST_FEATURE = 1 << 28;
    private static final int INDEX_NODE_BYTES = 40;

    private static final int HEADER_TYPE = 2;
    private static final int HEADER_COLUMNS = 7;
    private static final int HEADER_COUNT = 8;
    private static final int HEADER_NODE_SIZE = 9;
    private static final int HEADER_CRS = 10;
    private static final int FEATURE_GEOMETRY = 0;
    private static final int FEATURE_PROPERTIES = 1;
    private static final int FEATURE_COLUMNS = 2;
    private static final int GEOMETRY_ENDS = 0;
    private static final int GEOMETRY_XY = 1;
    private static final int GEOMETRY_TYPE = 6;
    private static final int GEOMETRY_PARTS = 7;

    /** GeoJSON's names, by the number of the type. Curved ones count as what they become. */
    private static final List<String> TYPES = List.of(
            "Polygon",
            "Point",
            "LineString",
            "Polygon",
            "MultiPoint",
            "MultiLineString",
            "MultiPolygon",
            "GeometryCollection",
            "LineString",
            "LineString",
            "Polygon",
            "MultiLineString",
            "MultiPolygon");

    private static final int CIRCULAR_STRING = 8;
    private static final int CURVE_POLYGON = 10;

    private final Path file;
    private final InputStream in;
    private final Function<@Nullable Object, Geometry> geometries;

    /** Parts can share their numbers, so these are counted against the feature's size. */
    private long unread;

    private FlatGeobufReader(Path file, InputStream in, Function<@Nullable Object, Geometry> geometries) {
        this.geometries = geometries;
        this.file = file;
        this.in = in;
    }

    public static boolean recognises(Head head) {
        return head.has("fgb\3", 0);
    }

    public static FootprintLayer read(Path file) {
        return FootprintLayer.whole(file, FlatGeobufReader::stream);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public static FootprintLayer stream(Path file, Consumer<Footprint> sink) {
        return stream(file, Outlines::of, sink);
    }

    public static List<VectorLayer> layers(Path file) {
        return VectorLayer.only(
                file, () -> stream(file, Outlines::any, null).systemName(), sink -> stream(file, Outlines::any, sink));
    }

    /** Without a sink, only the header is read. */
    private static FootprintLayer stream(
            Path file, Function<@Nullable Object, Geometry> geometries, @Nullable Consumer<Footprint> sink) {
        try (InputStream in = Sources.open(file)) {
            return new FlatGeobufReader(file, in, geometries).layer(sink);
        } catch (EOFException | IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new InputException(
                    Sources.name(file), Message.of("formats.cutOffDamaged"), Message.of("formats.exportCopyAgain"));
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private FootprintLayer layer(@Nullable Consumer<Footprint> sink) throws IOException {
        in.skipNBytes(8);
        Table header = next();
        if (header == null) {
            throw new EOFException();
        }
        FootprintLayer layer = new FootprintLayer(file, List.of(), system(header.table(HEADER_CRS)), List.of());
        if (sink == null) {
            return layer;
        }
        long count = Objects.checkIndex(header.number(HEADER_COUNT, 8, 0), 1L << 40);
        in.skipNBytes(indexBytes(count, header.number(HEADER_NODE_SIZE, 2, 16)));
        long found = 0;
        for (Table feature = next(); feature != null; feature = next()) {
            found++;
            sink.accept(footprint(feature, header));
        }
        if (found < count) {
            throw new InputException(
                    Sources.name(file),
                    Message.of("formats.cutOffHolds", found, count),
                    Message.of("formats.exportCopyAgain"));
        }
        return layer;
    }

    private Footprint footprint(Table feature, Table header) {
        Map<String, @Nullable Object> attributes = Map.of();
        Message problem;
        try {
            List<Table> own = feature.tables(FEATURE_COLUMNS);
            attributes = attributes(
                    feature.vector(FEATURE_PROPERTIES, 1), own.isEmpty() ? header.tables(HEADER_COLUMNS) : own);
            Table geometry = feature.table(FEATURE_GEOMETRY);
            unread = feature.bytes().limit();
            long type = header.number(HEADER_TYPE, 1, 0);
            return new Footprint(
                    "", geometries.apply(geometry == null ? null : geometry(geometry, type, 0)), attributes, null);
        } catch (IllegalArgumentException e) {
            problem = Explained.by(e);
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            problem = Message.of("formats.footprintDamaged");
        }
        return new Footprint("", Rings.FACTORY.createPolygon(), attributes, problem);
    }

    /** The table that follows its size, or null at the end. */
    private @Nullable Table next() throws IOException {
        byte[] size = in.readNBytes(4);
        if (size.length == 0) {
            return null;
        }
        int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
        return Table.root(Sources.exactly(file, in, length, LARGEST_FEATURE));
    }

    /** A packed R-tree has a node for each feature, and levels above those up to a root. */
    private static long indexBytes(long count, long nodeSize) {
        if (count == 0 || nodeSize == 0) {
            return 0;
        }
        long nodes = count;
        long level = count;
        do {
            level = (level - 1) / Math.max(2, nodeSize) + 1;
            nodes += level;
        } while (level > 1);
        return nodes * INDEX_NODE_BYTES;
    }

    /** Its fields are the organisation, the code, a name, a description and well-known text. */
    private static @Nullable String system(@Nullable Table crs) {
        if (crs == null) {
            return null;
        } else if (crs.number(1, 4, 0) > 0 && crs.text(0).matches("(?i)(EPSG)?")) {
            return "EPSG:" + crs.number(1, 4, 0);
        }
        return crs.text(4).isBlank() ? null : crs.text(4);
    }

    /** As GeoJSON has it, so that both are held to the same rules. */
    private Map<String, Object> geometry(Table geometry, long layerType, int depth) {
        long own = geometry.number(GEOMETRY_TYPE, 1, 0);
        long type = own == 0 ? layerType : own;
        if (type >= TYPES.size() || depth > 2) {
            throw new MalformedException(Message.of("formats.footprintDamaged"));
        }
        List<Table> parts = parts(geometry);
        String name = TYPES.get((int) type);
        if (name.equals("LineString") || name.endsWith("Point")) {
            return Map.of("type", name.equals("Point") ? "MultiPoint" : name, "coordinates", curve(geometry));
        } else if (!parts.isEmpty() && type != CURVE_POLYGON) {
            return Map.of(
                    "type",
                    "GeometryCollection",
                    "geometries",
                    parts.stream().map(part -> geometry(part, 0, depth + 1)).toList());
        }
        List<List<Coordinate>> rings = parts.isEmpty()
                ? lines(geometry)
                : parts.stream().map(this::curve).toList();
        return Map.of("type", name.endsWith("Polygon") ? "Polygon" : name, "coordinates", rings);
    }

    /** A line, a string of arcs, or a compound of those. */
    private List<Coordinate> curve(Table curve) {
        List<Table> pieces = parts(curve);
        return (pieces.isEmpty() ? List.of(curve) : pieces)
                .stream()
                        .flatMap(piece -> {
                            List<Coordinate> corners = lines(piece).get(0);
                            return (piece.number(GEOMETRY_TYPE, 1, 0) == CIRCULAR_STRING
                                            ? Arcs.flatten(corners)
                                            : corners)
                                    .stream();
                        })
                        .toList();
    }

    private List<Table> parts(Table geometry) {
        List<Table> parts = geometry.tables(GEOMETRY_PARTS);
        unread = Objects.checkIndex(unread - 4L * parts.size(), Long.MAX_VALUE);
        return parts;
    }

    private List<List<Coordinate>> lines(Table geometry) {
        ByteBuffer xy = geometry.vector(GEOMETRY_XY, 8);
        ByteBuffer ends = geometry.vector(GEOMETRY_ENDS, 4);
        unread = Objects.checkIndex(unread - xy.limit() - ends.limit(), Long.MAX_VALUE);
        List<List<Coordinate>> lines = new ArrayList<>();
        do {
            int end = ends.hasRemaining() ? ends.getInt() : xy.limit() / 16;
            List<Coordinate> line = new ArrayList<>();
            while (xy.position() / 16 < end) {
                line.add(new Coordinate(xy.getDouble(), xy.getDouble()));
            }
            lines.add(line);
        } while (ends.hasRemaining());
        return lines;
    }

    /** Each value follows the number of its column, whose fields are a name and a type. Binary ones are left out. */
    private static Map<String, @Nullable Object> attributes(ByteBuffer values, List<Table> columns) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        while (values.remaining() > 2) {
            Table column = columns.get(values.getChar());
            int type = (int) column.number(1, 1, 0);
            Object value = switch (type) {
                case 0 -> (int) values.get();
                case 1 -> values.get() & 255;
                case 2 -> values.get() != 0;
                case 3 -> (int) values.getShort();
                case 4 -> (int) values.getChar();
                case 5 -> values.getInt();
                case 6 -> Integer.toUnsignedLong(values.getInt());
                case 7, 8 -> values.getLong();
                case 9 -> Double.valueOf(Float.toString(values.getFloat()));
                case 10 -> values.getDouble();
                default -> text(values);
            };
            if (type < 14) {
                attributes.put(
                        column.text(0), value instanceof Double number && !Double.isFinite(number) ? null : value);
            }
        }
        return attributes;
    }

    private static String text(ByteBuffer values) {
        byte[] text = new byte[Objects.checkIndex(values.getInt(), values.remaining() + 1)];
        values.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }
}
