package org.ridgeline.formats.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.vector.Arcs;
import org.ridgeline.formats.vector.Outlines;

/** Reads ISO well-known binary, without heights. JTS does not read the curves that cadastres hold. */
final class WkbOutline {
    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;
    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;
    private static final int TRIANGLE = 17;
    private static final int DEEPEST = 8;

    private final ByteBuffer in;
    private final List<Geometry> found = new ArrayList<>();

    private WkbOutline(ByteBuffer in) {
        this.in = in;
    }

    /** Throws an IndexOutOfBoundsException or a BufferUnderflowException if it is damaged. */
    static Geometry read(ByteBuffer wkb) {
        WkbOutline reader = new WkbOutline(wkb);
        Outlines.path(reader.geometry(0)).ifPresent(reader.found::add);
        return Outlines.highest(reader.found);
    }

    /** Notes the next geometry's parts, or returns its corners if it is a point or a curve. */
    private List<Coordinate> geometry(int depth) {
        Objects.checkIndex(depth, DEEPEST);
        int code = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        // Heights and measures add 1000, 2000 or 3000, or in older files set the two top bits.
        int type = Objects.checkIndex((code & 0xFFFF) % 1000, TRIANGLE + 1);
        int more = Integer.bitCount((code & 0xFFFF) / 1000) + Integer.bitCount(code >>> 30);
        List<List<Coordinate>> parts = new ArrayList<>();
        if (type == POINT) {
            return corners(1, more);
        } else if (type == LINE || type == CIRCULAR_STRING) {
            List<Coordinate> corners = corners(in.getInt(), more);
            return type == LINE ? corners : Arcs.flatten(corners);
        }
        boolean plain = type == POLYGON || type == TRIANGLE;
        for (int left = in.getInt(); left > 0; left--) {
            parts.add(plain ? corners(in.getInt(), more) : geometry(depth + 1));
        }
        if (plain || type == CURVE_POLYGON) {
            Outlines.polygon(parts).ifPresent(found::add);
        } else if (type != COMPOUND_CURVE) {
            parts.forEach(part -> Outlines.path(part).ifPresent(found::add));
        }
        return type == COMPOUND_CURVE ? parts.stream().flatMap(List::stream).toList() : List.of();
    }

    private List<Coordinate> corners(int count, int more) {
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            corners.add(new Coordinate(in.getDouble(), in.getDouble()));
            for (int skipped = 0; skipped < more; skipped++) {
                in.getDouble();
            }
        }
        return corners;
    }
}
