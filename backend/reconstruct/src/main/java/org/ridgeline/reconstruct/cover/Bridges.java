package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.CoverArea.Origin;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;

/** Joins all that lies on bridges into decks, and makes each a slab with a kerb along its open sides. */
final class Bridges {
    /** In metres. */
    private static final double THICKNESS = 0.5;

    private static final double KERB = 0.35;

    /** In metres: a deck stays this far above the land, so that the two do not flicker. */
    private static final double CLEARANCE = 0.05;

    /** In metres: a traced or sketched deck is widened by this, so that it reaches its banks and its lanes join. */
    private static final double OVERLAP = 0.8;

    private static final Paint STONE = new Paint(0xC4B7A6, 0);

    private final GroundCover sources;
    private final Terrain terrain;

    Bridges(GroundCover sources, Terrain terrain) {
        this.sources = sources;
        this.terrain = terrain;
    }

    /** The decks' plans. A measured one gives way to a modelled one, and a traced or sketched one to both. */
    List<Polygon> decks(Envelope area) {
        List<Geometry> exact = new ArrayList<>();
        List<Geometry> rough = new ArrayList<>();
        List<Geometry> modelled = new ArrayList<>();
        sources.areas().forEach(area, part -> {
            if (part.grade() == Grade.BRIDGE && part.kind() != CoverClass.WATER) {
                (part.origin() == Origin.OFFICIAL ? exact : rough).add(part.outline());
            }
        });
        sources.ways().forEach(area, way -> {
            if (way.grade() == Grade.BRIDGE && way.kind().cover() != CoverClass.WATER) {
                rough.add(WaySurfaces.strip(way, false));
            }
        });
        sources.objects().forEach(area, object -> {
            if (object.type() == GroundObject.Type.BRIDGE) {
                modelled.add(ObjectPlans.plan(object));
            }
        });
        List<Geometry> decks = new ArrayList<>(beside(modelled, exact));
        decks.addAll(beside(
                Stream.concat(modelled.stream(), exact.stream()).toList(),
                rough.stream().map(part -> Buffers.mitred(part, OVERLAP, 2)).toList()));
        return Overlay.polygons(Overlay.rounded(Overlay.clip(Overlay.union(decks), area)));
    }

    /** The decks that some parts make, but for those which the {@code better} ones stand for. */
    private static List<Polygon> beside(List<Geometry> better, List<? extends Geometry> parts) {
        STRtree known = new STRtree();
        better.forEach(deck -> known.insert(deck.getEnvelopeInternal(), deck));
        return Overlay.polygons(Overlay.union(parts)).stream()
                .filter(deck -> {
                    List<?> near = known.query(deck.getEnvelopeInternal());
                    Geometry others = Overlay.union(
                            near.stream().map(Geometry.class::cast).toList());
                    return Overlay.intersection(deck, others).getArea() < 0.3 * deck.getArea();
                })
                .toList();
    }

    /** @param water the plan of the water near it */
    GroundObject build(Polygon deck, Geometry water) {
        Predicate<Coordinate> wet = Overlay.holder(water);
        Predicate<Coordinate> onDeck = Overlay.holder(deck);
        List<Way> ways = sources.ways().in(deck.getEnvelopeInternal()).stream()
                .filter(way -> way.grade() == Grade.BRIDGE && deck.intersects(way.axis()))
                .sorted(Comparator.comparing(Way::kind))
                .toList();
        DeckHeights heights =
                new DeckHeights(deck, sources.layer(SpotHeight.class), abutments(deck, ways, wet), terrain);
        Draping draping = new Draping(
                (x, y) -> wet.test(new Coordinate(x, y))
                        ? heights.applyAsDouble(x, y)
                        : Math.max(heights.applyAsDouble(x, y), terrain.heightAt(x, y) + CLEARANCE),
                0.08,
                8);
        Paint paving = new Paint(
                (ways.isEmpty() ? CoverClass.FOOTWAY : ways.get(0).kind().cover()).rgb(), 0);
        List<Surface> surfaces = new ArrayList<>();
        for (double[] top : draping.triangles(deck)) {
            surfaces.add(face(paving, top));
            surfaces.add(face(STONE, new double[] {
                top[6], top[7], below(top[8]), top[3], top[4], below(top[5]), top[0], top[1], below(top[2])
            }));
        }
        for (Coordinate[] ring : Overlay.rings(deck)) {
            List<double[]> edge = new ArrayList<>();
            for (int i = 1; i < ring.length; i++) {
                edge.addAll(draping.along(ring[i - 1], ring[i]));
            }
            for (int i = 0; i < edge.size(); i++) {
                surfaces.add(side(edge.get(i), edge.get((i + 1) % edge.size()), wet.and(onDeck.negate())));
            }
        }
        surfaces.removeIf(surface -> surface.area() == 0);
        Coordinate middle = deck.getInteriorPoint().getCoordinate();
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        ways.stream()
                .map(Way::name)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .ifPresent(name -> attributes.put("name", name));
        return new GroundObject(
                GroundObject.Type.BRIDGE,
                CoverObjects.id("bridge", middle),
                attributes,
                CoverObjects.LOD,
                surfaces,
                false);
    }

    /** The ends of its ways that join no other, or else its edge on land. */
    private static List<Coordinate> abutments(Polygon deck, List<Way> ways, Predicate<Coordinate> wet) {
        List<Coordinate> ends = List.of(Rings.FACTORY
                .createMultiLineString(ways.stream().map(Way::axis).toArray(LineString[]::new))
                .getBoundary()
                .getCoordinates());
        List<Coordinate> edge =
                List.of(Densifier.densify(deck.getExteriorRing(), 2).getCoordinates());
        return Stream.of(ends, edge)
                .map(places -> places.stream().filter(wet.negate()).toList())
                .filter(places -> places.size() > 1)
                .findFirst()
                .orElse(edge);
    }

    private Surface side(double[] a, double[] b, Predicate<Coordinate> openWater) {
        double step = 1 / Math.max(1e-3, Math.hypot(b[0] - a[0], b[1] - a[1]));
        Coordinate beside =
                new Coordinate((a[0] + b[0]) / 2 + step * (b[1] - a[1]), (a[1] + b[1]) / 2 - step * (b[0] - a[0]));
        double kerb = openWater.test(beside) || a[2] > terrain.heightAt(beside.x, beside.y) + 1 ? KERB : 0;
        return face(STONE, new double[] {
            a[0], a[1], below(a[2]), b[0], b[1], below(b[2]), b[0], b[1], b[2] + kerb, a[0], a[1], a[2] + kerb
        });
    }

    private static double below(double top) {
        return top - THICKNESS;
    }

    private static Surface face(Paint paint, double[] ring) {
        return new Surface(SurfaceType.OTHER, List.of(ring), null, paint, Map.of());
    }
}
