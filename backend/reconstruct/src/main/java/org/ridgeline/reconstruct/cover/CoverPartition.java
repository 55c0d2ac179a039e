package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverArea.Origin;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/**
 * Divides a block among the areas that claim it. What was measured wins over what was sketched; among sketches, water
 * wins over ways, whose widths are guesses, and ways win over land use.
 */
final class CoverPartition {
    /** In metres: ways are widened this far beyond the block, so that a junction on its border is whole. */
    private static final double HALO = 12;

    /** In square metres: less is what an overlay leaves along a shared edge. */
    private static final double SLIVER = 0.02;

    private static final List<CoverClass> TOP_DOWN =
            Arrays.stream(CoverClass.values()).sorted(Comparator.reverseOrder()).toList();

    private final Envelope box;
    private final List<CoverArea> claims;
    private final List<CoverArea> parts = new ArrayList<>();
    private Geometry free;

    /** What the last claim took. It is cut from what is free only if another comes. */
    private Geometry taken = Overlay.NOTHING;

    private CoverPartition(Envelope box, List<CoverArea> claims) {
        this.box = box;
        this.claims = claims;
        free = Rings.FACTORY.toGeometry(box);
    }

    /** {@code footprints} are only asked for where a map was sketched. */
    static List<CoverArea> of(Envelope box, GroundCover sources, CityLayer<Footprint> footprints) {
        List<CoverArea> claims = claims(box, sources);
        CoverPartition partition = new CoverPartition(box, claims);
        // A measured map that has no surfaces for its ways leaves room for their lines.
        boolean hasWays = claims.stream()
                .anyMatch(area -> area.origin().compareTo(Origin.OFFICIAL) >= 0
                        && area.kind().type() == GroundObject.Type.ROAD
                        && area.kind() != CoverClass.PARKING);
        for (Origin origin : List.of(Origin.MODEL, Origin.OFFICIAL)) {
            TOP_DOWN.stream().filter(kind -> hasWays || !isLand(kind)).forEach(kind -> partition.grant(kind, origin));
        }
        partition.grant(CoverClass.WATER, Origin.SURVEY);
        partition.grant(CoverClass.WATER, Origin.SKETCH);
        if (isSketched(box, sources) && !partition.free().isEmpty()) {
            partition.pave(ways(box, sources), around(box), footprints);
        }
        for (Origin origin : hasWays
                ? List.of(Origin.SKETCH, Origin.SURVEY)
                : List.of(Origin.MODEL, Origin.OFFICIAL, Origin.SKETCH, Origin.SURVEY)) {
            TOP_DOWN.stream()
                    .filter(kind -> origin == Origin.SURVEY
                            || (isLand(kind) && (kind != CoverClass.BUILT_UP || origin != Origin.SKETCH)))
                    .forEach(kind -> partition.grant(kind, origin));
        }
        partition.grant(CoverClass.BUILT_UP, Origin.SKETCH);
        return partition.parts;
    }

    /** Whether a box has ways or paving that must keep clear of buildings. */
    static boolean isSketched(Envelope box, GroundCover sources) {
        return !ways(box, sources).isEmpty()
                || claims(box, sources).stream()
                        .anyMatch(area ->
                                area.origin() == Origin.SKETCH && area.kind().isPaved());
    }

    private static List<CoverArea> claims(Envelope box, GroundCover sources) {
        return sources.areas().in(box).stream()
                .filter(area -> area.grade() == Grade.GROUND)
                .toList();
    }

    private static List<Way> ways(Envelope box, GroundCover sources) {
        return sources.ways().in(around(box)).stream()
                .filter(way -> way.grade() == Grade.GROUND)
                .toList();
    }

    private static Envelope around(Envelope box) {
        Envelope around = box.copy();
        around.expandBy(HALO);
        return around;
    }

    private static boolean isLand(CoverClass kind) {
        return kind.compareTo(CoverClass.WATER) < 0;
    }

    private void pave(List<Way> ways, Envelope around, CityLayer<Footprint> footprints) {
        Geometry buildings = Overlay.union(footprints.in(around).stream()
                .flatMap(footprint -> Overlay.polygons(footprint.outline()).stream())
                .map(Overlay::valid)
                .toList());
        Geometry water = Overlay.union(parts.stream()
                .filter(part -> part.kind() == CoverClass.WATER)
                .map(CoverArea::outline)
                .toList());
        WaySurfaces widened = new WaySurfaces(ways, around, buildings, water);
        for (CoverClass kind : TOP_DOWN) {
            if (kind.isPaved()) {
                Geometry mapped = Overlay.difference(claimed(kind, Origin.SKETCH), buildings);
                Geometry lines = kind == CoverClass.FOOTWAY
                        ? Overlay.union(List.of(widened.of(kind), widened.pavements()))
                        : widened.of(kind);
                give(new Claim(kind, Origin.SKETCH, Double.NaN), Overlay.union(List.of(mapped, lines)));
            }
        }
        give(new Claim(CoverClass.WATER, Origin.SKETCH, Double.NaN), widened.of(CoverClass.WATER));
    }

    private record Claim(CoverClass kind, Origin origin, double level) {}

    /** Water whose level its source states keeps it. */
    private void grant(CoverClass kind, Origin origin) {
        Map<Claim, List<Geometry>> byLevel = new LinkedHashMap<>();
        for (CoverArea area : claims) {
            if (area.kind() == kind && area.origin() == origin) {
                byLevel.computeIfAbsent(new Claim(kind, origin, area.level()), key -> new ArrayList<>())
                        .add(Overlay.clip(area.outline(), box));
            }
        }
        byLevel.forEach((claim, outlines) -> give(claim, Overlay.union(outlines)));
    }

    private Geometry claimed(CoverClass kind, Origin origin) {
        return Overlay.union(claims.stream()
                .filter(area -> area.kind() == kind && area.origin() == origin)
                .map(area -> Overlay.clip(area.outline(), box))
                .toList());
    }

    private Geometry free() {
        free = Overlay.difference(free, taken);
        taken = Overlay.NOTHING;
        return free;
    }

    private void give(Claim claim, Geometry wanted) {
        Geometry given = wanted.isEmpty()
                ? wanted
                : free().isRectangle()
                        ? Overlay.clip(wanted, free.getEnvelopeInternal())
                        : Overlay.intersection(wanted, free);
        if (!given.isEmpty()) {
            taken = wanted;
            for (Polygon outline : Overlay.polygons(Overlay.rounded(given))) {
                if (outline.getArea() > SLIVER) {
                    parts.add(new CoverArea(claim.kind, outline, Grade.GROUND, claim.origin, claim.level));
                }
            }
        }
    }
}
