package org.ridgeline.tiles.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.buffer.OffsetCurve;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/**
 * Draws the ground cover as a map, generalised for the size of a pixel. From near, areas have kerbs, roads their centre
 * lines and tracks their rails. From afar, specks and paths go, and the more important ways stay wide enough to be seen.
 */
public final class CoverMap {
    /** What a map is drawn on. Lines are x, y pairs in the city's coordinates, colours 0xRRGGBB, and widths metres. */
    public interface Canvas {
        /** Rings that have the area on their left. */
        void fill(List<Coordinate[]> rings, int rgb);

        /** With dashes and gaps of the length {@code dash}, unless that is 0. */
        void stroke(List<Coordinate[]> lines, int rgb, double width, double dash);
    }

    private static final int KERB = 0xC0B9AE;
    private static final int BANK = 0x9C9488;
    private static final int RAIL = 0x7C7772;
    private static final int MARKING = 0xECEAE4;

    /** In metres a pixel: details show below the first, and outlines stand for areas from the second. */
    private static final double NEAR = 0.4;

    private static final double FAR = CoverArea.OUTLINE_TOLERANCE;

    private static final double PIXELS_PER_DISTANCE = 2.5;

    private static final double GAUGE = 1.435;

    /** In metres: a narrower carriageway has no centre line, and none runs this near to a junction. */
    private static final double TWO_LANES = 6.5;

    private static final double JUNCTION = 7;

    /** In metres: the outskirts reach this far into the cover's box, which a way's width makes larger than what is covered. */
    private static final double OVERLAP = 50;

    private CoverMap() {}

    /** Leaves land that no area covers as it is. */
    public static void draw(GroundCover cover, Envelope area, double pixel, Canvas canvas) {
        Map<CoverClass, List<Coordinate[]>> areas = new EnumMap<>(CoverClass.class);
        (pixel < FAR ? cover.areas() : cover.outlined()).forEach(area, each -> {
            if (each.box().maxExtent() > pixel) {
                areas.computeIfAbsent(each.kind(), kind -> new ArrayList<>()).addAll(Overlay.rings(each.outline()));
            }
        });
        // An edge is drawn under its area, so that it does not show where two pieces of one class meet.
        areas.forEach((kind, rings) -> {
            if (pixel < NEAR && (kind == CoverClass.WATER || kind == CoverClass.ROAD)) {
                canvas.stroke(rings, kind == CoverClass.WATER ? BANK : KERB, kind == CoverClass.WATER ? 0.7 : 0.4, 0);
            } else if (pixel >= FAR) {
                canvas.stroke(rings, kind.rgb(), Math.min(pixel / 2, FAR), 0);
            }
            canvas.fill(rings, kind.rgb());
        });
        if (pixel < NEAR || pixel >= FAR) {
            List<Way> ways = cover.ways().in(area).stream()
                    .filter(way -> way.grade() == Grade.GROUND || (way.grade() == Grade.BRIDGE && pixel >= FAR))
                    .toList();
            if (pixel < NEAR) {
                drawMarkings(ways, canvas);
            } else {
                drawNetwork(ways, pixel, kind -> kind.drawnWidth(PIXELS_PER_DISTANCE * pixel), canvas);
            }
        }
    }

    /** Draws what the maps have around the cover, and from near, bare land within it. */
    static void drawOutskirts(GroundCover cover, Envelope area, double pixel, Canvas canvas) {
        Envelope inner = pixel < FAR ? cover.box() : new Envelope();
        inner.expandBy(-OVERLAP);
        if (inner.covers(area)) {
            return;
        }
        Map<CoverClass, List<Coordinate[]>> areas = new EnumMap<>(CoverClass.class);
        List<Way> ways = new ArrayList<>();
        for (Outlying each : cover.outskirts().in(area)) {
            if (each.feature() instanceof Way way) {
                ways.add(way);
            } else if (each.feature() instanceof CoverArea land && land.box().maxExtent() > pixel) {
                areas.computeIfAbsent(land.kind(), kind -> new ArrayList<>()).addAll(Overlay.rings(land.outline()));
            }
        }
        areas.forEach((kind, rings) -> canvas.fill(rings, kind.rgb()));
        drawNetwork(
                ways, pixel, kind -> Math.max(kind.usualWidth(), kind.drawnWidth(PIXELS_PER_DISTANCE * pixel)), canvas);
        Overlay.polygons(Rings.FACTORY.toGeometry(inner.intersection(area)))
                .forEach(box -> canvas.fill(Overlay.rings(box), CoverClass.LAND));
    }

    private static void drawMarkings(List<Way> ways, Canvas canvas) {
        List<Coordinate[]> rails = new ArrayList<>();
        List<Coordinate[]> middles = new ArrayList<>();
        for (Way way : ways) {
            if (way.kind().cover() == CoverClass.RAILWAY) {
                for (int side : new int[] {-1, 1}) {
                    rails.add(OffsetCurve.rawOffset(way.axis(), side * GAUGE / 2));
                }
            } else if (way.kind().compareTo(WayClass.COLLECTOR) <= 0
                    && way.width() >= TWO_LANES
                    && way.axis().getLength() > 2 * JUNCTION) {
                middles.add(new LengthIndexedLine(way.axis())
                        .extractLine(JUNCTION, -JUNCTION)
                        .getCoordinates());
            }
        }
        canvas.stroke(middles, MARKING, 0.14, 3);
        canvas.stroke(rails, RAIL, 0.12, 0);
    }

    /** As the buildings' generalisation selects and widens them, the most important last. */
    private static void drawNetwork(List<Way> ways, double pixel, ToDoubleFunction<WayClass> width, Canvas canvas) {
        double distance = PIXELS_PER_DISTANCE * pixel;
        ways.stream()
                .filter(way -> way.kind().isDrawnAt(distance))
                .collect(Collectors.groupingBy(
                        Way::kind,
                        () -> new TreeMap<>(Comparator.<WayClass>reverseOrder()),
                        Collectors.mapping(way -> way.axis().getCoordinates(), Collectors.toList())))
                .forEach((kind, axes) -> canvas.stroke(
                        axes, kind == WayClass.RAIL ? RAIL : kind.cover().rgb(), width.applyAsDouble(kind), 0));
    }
}
