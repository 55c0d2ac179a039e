package org.ridgeline.tiles.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ridgeline.formats.quantizedmesh.TerrainVertex;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Triangulator;

/**
 * Cuts level water into a terrain tile. Its triangles are split along the shore, the wet parts sink to the water's level, and
 * an upright wall joins the two, so that there is no gap and nothing lies over anything else.
 */
final class Shores {
    /** A wall's vertices get this slope, which makes their normal horizontal. */
    private static final double UPRIGHT = 100;

    /** In fractions of the tile: far less than the format can tell apart. */
    private static final double TOUCHING = 1e-7;

    private final Geometry water;
    private final PreparedGeometry shore;
    private final Predicate<Coordinate> wet;
    private final STRtree levels = new STRtree();
    private final double aspect;
    private final List<TerrainVertex> corners = new ArrayList<>();

    /** A body of water in the tile's fractions, and its height above the ellipsoid at each place. */
    record Body(Geometry outline, ToDoubleFunction<Coordinate> height) {}

    private record Located(IndexedPointInAreaLocator inside, Body body) {}

    private Shores(Geometry water, List<Body> bodies, double tolerance, double aspect) {
        this.aspect = aspect;
        this.water = DouglasPeuckerSimplifier.simplify(water, tolerance);
        shore = PreparedGeometryFactory.prepare(this.water.getBoundary());
        wet = Overlay.holder(this.water);
        for (Body body : bodies) {
            Envelope near = body.outline.getEnvelopeInternal();
            near.expandBy(2 * tolerance);
            levels.insert(near, new Located(new IndexedPointInAreaLocator(body.outline), body));
        }
    }

    /**
     * Takes and gives three corners per triangle.
     *
     * @param water all the bodies as one area
     * @param tolerance the share of the tile by which the shore may stray
     * @param aspect the tile's width over its height, in metres
     */
    static List<TerrainVertex> cut(
            List<TerrainVertex> land, Geometry water, List<Body> bodies, double tolerance, double aspect) {
        Shores shores = new Shores(water, bodies, tolerance, aspect);
        for (int i = 0; i < land.size(); i += 3) {
            shores.add(land.subList(i, i + 3));
        }
        return shores.corners;
    }

    private void add(List<TerrainVertex> triangle) {
        Coordinate[] ring = new Coordinate[4];
        Arrays.setAll(
                ring,
                i -> new Coordinate(triangle.get(i % 3).u(), triangle.get(i % 3).v()));
        Polygon plan = Rings.FACTORY.createPolygon(ring);
        if (!shore.intersects(plan)) {
            for (int i = 0; i < 3; i++) {
                corners.add(wet.test(ring[0]) ? onWater(ring[i]) : triangle.get(i));
            }
            return;
        }
        Geometry sunk = Overlay.intersection(water, plan);
        fill(sunk, this::onWater);
        fill(Overlay.difference(plan, sunk.isEmpty() ? sunk : water), place -> onLand(triangle, place));
        Geometry sides = plan.getBoundary();
        for (Polygon piece : Overlay.polygons(sunk)) {
            for (Coordinate[] edge : Overlay.rings(piece)) {
                for (int i = 1; i < edge.length; i++) {
                    LineSegment line = new LineSegment(edge[i - 1], edge[i]);
                    boolean isShore = line.getLength() > TOUCHING
                            && (!sides.isWithinDistance(Rings.FACTORY.createPoint(line.midPoint()), TOUCHING)
                                    || !wet.test(line.pointAlongOffset(0.5, -10 * TOUCHING)));
                    if (isShore) {
                        wall(triangle, edge[i - 1], edge[i]);
                    }
                }
            }
        }
    }

    private void fill(Geometry area, Function<Coordinate, TerrainVertex> vertex) {
        for (Polygon piece : Overlay.polygons(area)) {
            double[] flat = Triangulator.triangles(Rings.of(piece, 0));
            for (int i = 0; i < flat.length; i += 3) {
                corners.add(vertex.apply(new Coordinate(flat[i], flat[i + 1])));
            }
        }
    }

    /** The water is on the left. Where it is higher than its bank, the wall faces the land. */
    private void wall(List<TerrainVertex> triangle, Coordinate from, Coordinate to) {
        double east = (to.x - from.x) * aspect;
        double north = to.y - from.y;
        double scale = UPRIGHT / Math.hypot(east, north);
        Stream.of(
                        onWater(from),
                        onLand(triangle, from),
                        onLand(triangle, to),
                        onWater(from),
                        onLand(triangle, to),
                        onWater(to))
                .map(at -> new TerrainVertex(at.u(), at.v(), at.height(), north * scale, -east * scale))
                .forEach(corners::add);
    }

    private TerrainVertex onWater(Coordinate place) {
        List<?> found = levels.query(new Envelope(place));
        List<Located> near = found.stream().map(Located.class::cast).toList();
        Located body = near.size() == 1
                ? near.get(0)
                : near.stream()
                        .filter(each -> each.inside.locate(place) != Location.EXTERIOR)
                        .findFirst()
                        .orElseGet(() -> Collections.min(
                                near,
                                Comparator.comparingDouble(
                                        each -> each.body.outline.distance(Rings.FACTORY.createPoint(place)))));
        return new TerrainVertex(place.x, place.y, body.body.height.applyAsDouble(place), 0, 0);
    }

    private static TerrainVertex onLand(List<TerrainVertex> triangle, Coordinate place) {
        double[] mixed = new double[3];
        double whole = 0;
        for (int i = 0; i < 3; i++) {
            TerrainVertex corner = triangle.get(i);
            if (corner.u() == place.x && corner.v() == place.y) {
                return corner;
            }
            TerrainVertex a = triangle.get((i + 1) % 3);
            TerrainVertex b = triangle.get((i + 2) % 3);
            double weight = (a.u() - place.x) * (b.v() - place.y) - (a.v() - place.y) * (b.u() - place.x);
            whole += weight;
            mixed[0] += weight * corner.height();
            mixed[1] += weight * corner.slopeEast();
            mixed[2] += weight * corner.slopeNorth();
        }
        return new TerrainVertex(place.x, place.y, mixed[0] / whole, mixed[1] / whole, mixed[2] / whole);
    }
}
