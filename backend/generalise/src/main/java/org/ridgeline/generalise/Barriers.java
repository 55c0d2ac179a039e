package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/** The streets, rails and waters that a scale draws. No figure is merged across one, and figures keep off them. */
public final class Barriers {
    /**
     * A piece of one.
     *
     * @param shape an axis, or an area
     * @param margin in metres, how far figures stay from the shape
     */
    record Barrier(Geometry shape, double margin) {
        Geometry corridor() {
            return margin > 0 ? shape.buffer(margin, 1) : shape;
        }
    }

    /** In distances: water that is narrower on average is not drawn. */
    private static final double NARROWEST_WATER = 0.2;

    private final STRtree index = new STRtree();
    private final IdentityHashMap<Barrier, PreparedGeometry> prepared = new IdentityHashMap<>();
    private boolean hasStreets;

    /** Those in an area. For one thread. */
    Barriers(GroundCover cover, Envelope area, Scale scale) {
        for (GroundFeature feature : drawn(cover, area, scale)) {
            if (feature instanceof Way way) {
                hasStreets |= way.kind().cover() == CoverClass.ROAD;
                // Short pieces keep the index sharp, and the overlays small.
                Coordinate[] axis = way.axis().getCoordinates();
                for (int from = 0; from < axis.length - 1; from += 8) {
                    add(
                            Rings.FACTORY.createLineString(
                                    Arrays.copyOfRange(axis, from, Math.min(axis.length, from + 9))),
                            way.kind().drawnWidth(scale.distance()) / 2);
                }
            } else if (feature instanceof CoverArea surface) {
                hasStreets |= surface.kind() == CoverClass.ROAD;
                add(surface.outline(), 0);
            }
        }
    }

    /** The features of a cover that are barriers at a scale. A surveyed carriageway stands for a way that has no axis. */
    public static List<GroundFeature> drawn(GroundCover cover, Envelope area, Scale scale) {
        List<GroundFeature> drawn = new ArrayList<>();
        cover.ways().forEach(area, way -> {
            if (way.grade() != Grade.TUNNEL && way.kind().isDrawnAt(scale.distance())) {
                drawn.add(way);
            }
        });
        (scale.showsAreas() ? cover.outlined() : cover.areas()).forEach(area, surface -> {
            boolean isDrawn = surface.kind() == CoverClass.WATER
                    ? 2 * surface.outline().getArea() / surface.outline().getLength()
                            > NARROWEST_WATER * scale.distance()
                    : surface.kind() == CoverClass.ROAD
                            && surface.origin() != CoverArea.Origin.SKETCH
                            && WayClass.STREET.isDrawnAt(scale.distance());
            if (isDrawn) {
                drawn.add(surface);
            }
        });
        return drawn;
    }

    /** Whether a map tells the streets from other gaps. */
    boolean hasStreets() {
        return hasStreets;
    }

    /** Whether one runs through the narrowest gap between two outlines. */
    boolean parts(Geometry one, Geometry other) {
        if (index.isEmpty()) {
            return false;
        }
        LineString gap = Rings.FACTORY.createLineString(DistanceOp.nearestPoints(one, other));
        return gap.getLength() > 0.1
                && near(gap.getEnvelopeInternal()).stream()
                        .anyMatch(barrier -> prepared(barrier).intersects(gap));
    }

    /** Those whose corridor an outline reaches into. */
    List<Barrier> under(Geometry outline) {
        return near(outline.getEnvelopeInternal()).stream()
                .filter(barrier -> barrier.margin > 0
                        ? barrier.shape.isWithinDistance(outline, 0.9 * barrier.margin)
                        : prepared(barrier).intersects(outline))
                .toList();
    }

    /** What is left of an outline beside them. */
    Geometry cut(Geometry outline) {
        return Overlay.difference(
                outline,
                Overlay.union(under(outline).stream().map(Barrier::corridor).toList()));
    }

    private PreparedGeometry prepared(Barrier barrier) {
        return prepared.computeIfAbsent(barrier, key -> PreparedGeometryFactory.prepare(key.shape));
    }

    private List<Barrier> near(Envelope box) {
        List<?> found = index.query(box);
        return found.stream().map(Barrier.class::cast).toList();
    }

    private void add(Geometry shape, double margin) {
        Envelope box = shape.getEnvelopeInternal();
        box.expandBy(margin);
        index.insert(box, new Barrier(shape, margin));
    }
}
