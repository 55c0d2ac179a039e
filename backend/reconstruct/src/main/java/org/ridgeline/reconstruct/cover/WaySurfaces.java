package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Overlay;

/** Widens the ways of a block into surfaces that meet in rounded junctions. */
final class WaySurfaces {
    /** In metres: the radius of the kerb at a corner, and the width of a pavement. */
    private static final double CORNER = 3;

    private static final double PAVEMENT = 2;

    /** In metres: a street has pavements if a building stands this near to its kerb. */
    private static final double BUILT_UP = 15;

    private static final Set<WayClass> WITH_PAVEMENTS =
            EnumSet.of(WayClass.MAIN_ROAD, WayClass.COLLECTOR, WayClass.STREET);

    private static final int ARC_SEGMENTS = 4;

    private final Map<CoverClass, List<Geometry>> strips = new EnumMap<>(CoverClass.class);
    private final List<Geometry> streets = new ArrayList<>();
    private final Geometry buildings;

    /** A watercourse whose banks are mapped as {@code water} is left out. */
    WaySurfaces(List<Way> ways, Envelope box, Geometry buildings, Geometry water) {
        this.buildings = buildings;
        PreparedGeometry houses = PreparedGeometryFactory.prepare(buildings);
        for (Way way : ways) {
            Geometry strip = Overlay.clip(strip(way, way.grade() == Grade.GROUND), box);
            CoverClass kind = way.kind().cover();
            if (kind != CoverClass.WATER || Overlay.intersection(strip, water).getArea() < 0.3 * strip.getArea()) {
                strips.computeIfAbsent(kind, key -> new ArrayList<>()).add(strip);
            }
            if (WITH_PAVEMENTS.contains(way.kind()) && houses.intersects(strip.buffer(BUILT_UP, 1))) {
                streets.add(strip);
            }
        }
    }

    /** A way at its width. Round ends fill the angle at which two ways meet. */
    static Geometry strip(Way way, boolean roundEnds) {
        return way.axis()
                .buffer(
                        way.width() / 2,
                        ARC_SEGMENTS,
                        roundEnds ? BufferParameters.CAP_ROUND : BufferParameters.CAP_FLAT);
    }

    /** None reaches under a building: a width is a guess, and a footprint is measured. */
    Geometry of(CoverClass kind) {
        Geometry joined = Overlay.union(strips.getOrDefault(kind, List.of()));
        return Overlay.difference(
                kind == CoverClass.ROAD ? joined.buffer(CORNER, ARC_SEGMENTS).buffer(-CORNER, ARC_SEGMENTS) : joined,
                buildings);
    }

    /** The streets with their pavements. */
    Geometry pavements() {
        return Overlay.difference(
                Overlay.union(streets).buffer(CORNER, ARC_SEGMENTS).buffer(PAVEMENT - CORNER, ARC_SEGMENTS), buildings);
    }
}
