package org.ridgeline.analysis.scene;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** Lays samples on the ground, on roofs and on facades. */
public final class Sampler {
    private static final int MOST_CELLS = 4_000_000;

    /** In metres: how far a sample floats off its surface, so as not to be shaded by it. */
    public static final double LIFT = 0.05;

    /** In metres: a wall that has another this near in front of it is a party wall. */
    public static final double PARTY_GAP = 1;

    private Sampler() {}

    /** Square cells over an area, anchored to the coordinate system. Refuses more than a result may have. */
    public static Grid grid(Envelope area, double cell) {
        double west = Math.floor(area.getMinX() / cell);
        double north = Math.ceil(area.getMaxY() / cell);
        double columns = Math.max(1, Math.ceil(area.getMaxX() / cell) - west);
        double rows = Math.max(1, north - Math.floor(area.getMinY() / cell));
        if (columns * rows > MOST_CELLS) {
            throw new InputException(
                    "area",
                    Message.of("analysis.cellsLimit", columns * rows, MOST_CELLS),
                    Message.of("analysis.chooseSmallerAreaLarger"));
        }
        return new Grid(west * cell, north * cell, cell, (int) columns, (int) rows);
    }

    /** Whether a place lies in an area. */
    public static BiFunction<Double, Double, Boolean> inside(Geometry area) {
        if (area.isRectangle()) {
            return (x, y) -> area.getEnvelopeInternal().contains(x, y);
        }
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        return (x, y) -> locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }

    /** A sample at each cell's centre within an area, keyed by the cell: on open ground, on the top roof, or on both. */
    public static Samples cells(Scene scene, Grid grid, Geometry area, boolean ground, boolean roofs, double height) {
        var inside = inside(area);
        Samples samples = new Samples();
        Ray ray = new Ray();
        double lift = Math.max(height, LIFT);
        for (int cell = 0; cell < grid.size(); cell++) {
            double x = grid.xOf(cell);
            double y = grid.yOf(cell);
            if (inside.apply(x, y)) {
                double terrain = scene.ground().heightAt(x, y);
                double roof = scene.roofAt(x, y, ray);
                if (roof > terrain ? roofs : ground) {
                    samples.add(
                            x,
                            y,
                            (roof > terrain ? roof : terrain) + lift,
                            null,
                            roof > terrain && ray.object() != Scene.STRUCTURE ? ray.object() : Scene.NOTHING,
                            cell);
                }
            }
        }
        return samples;
    }

    /** Adds samples about {@code spacing} apart on the part of a face that is in the open. Returns that part's share. */
    public static double face(Scene scene, Body body, Surface face, double spacing, int key, Samples samples, Ray ray) {
        double[] normal = face.normal();
        List<double[]> places = Faces.spread(face, spacing);
        int before = samples.size();
        for (double[] place : places) {
            Arrays.setAll(place, axis -> place[axis] + LIFT * normal[axis]);
            if (isExposed(scene, place, normal, ray)) {
                samples.add(place[0], place[1], place[2], normal, body.number(), key);
            }
        }
        return places.isEmpty() ? 0 : (double) (samples.size() - before) / places.size();
    }

    /** Whether a place just off a surface is above the ground, outdoors, and not on a party wall. */
    public static boolean isExposed(Scene scene, double[] place, double[] normal, Ray ray) {
        return place[2] > scene.ground().heightAt(place[0], place[1])
                && !scene.isIndoors(place[0], place[1], place[2], ray)
                && !(Math.abs(normal[2]) < Body.WALL && scene.isWalledIn(place, normal, PARTY_GAP, ray));
    }

    /** Samples on the roofs, the facades or both of all buildings, within an area. */
    public static Samples skins(Scene scene, Geometry area, boolean roofs, boolean facades, double spacing) {
        Samples samples = new Samples();
        Ray ray = new Ray();
        for (Body body : scene.bodiesIn(area.getEnvelopeInternal())) {
            Workers.stopIfCancelled();
            Stream.concat(roofs ? body.roofs().stream() : Stream.of(), facades ? body.walls().stream() : Stream.of())
                    .forEach(face -> face(scene, body, face, spacing, 0, samples, ray));
        }
        var inside = inside(area);
        return samples.where(i -> inside.apply(samples.x(i), samples.y(i)));
    }
}
