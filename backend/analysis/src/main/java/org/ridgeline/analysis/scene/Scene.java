package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.rays.Sweep;

/** All that stops a ray in one state of the city. Immutable; each thread brings its own {@link Ray}. */
public final class Scene {
    /** What stands for an obstacle's number where it is no building. */
    public static final int NOTHING = -1;

    public static final int TREE = -2;
    public static final int TERRAIN = -3;

    /** A bridge, or another object on the ground. */
    public static final int STRUCTURE = -4;

    public static final double EARTH_RADIUS = 6_371_000;

    /** A curved line is cast in chords of this length, which stay within 5 mm of it. */
    private static final double CHORD = 500;

    /** In metres: a line may end on a surface without being stopped by it. */
    private static final double TOUCH = 0.005;

    /** What stops a line, and at what share of its length. */
    public record Hit(int obstacle, double share) {}

    private final Bodies bodies;
    private final RayScene buildings;
    private final RayScene rays;
    private final List<RayTile> opaqueTiles;
    private final RayScene opaque;
    private final @Nullable Foliage foliage;
    private final List<RayTile> crownTiles;
    private final @Nullable Scene bare;
    private final Ground ground;
    private final double sky;
    private final Distant distant;

    Scene(List<Body> bodies, List<RayTile> tiles, List<RayTile> trees, Ground ground, Distant distant) {
        this.distant = distant;
        this.bodies = new Bodies(bodies);
        buildings = new RayScene(tiles);
        opaqueTiles = Stream.concat(tiles.stream(), trees.stream()).toList();
        opaque = trees.isEmpty() ? buildings : new RayScene(opaqueTiles);
        rays = opaque;
        foliage = null;
        crownTiles = List.of();
        bare = null;
        this.ground = ground;
        sky = 1
                + bodies.stream()
                        .mapToDouble(body -> body.bounds().maxZ())
                        .max()
                        .orElse(0);
    }

    /** A scene with crowns added that stop a line of sight, but only a part of the light. */
    Scene(Scene bare, List<RayTile> deciduous, List<RayTile> evergreens, double latitude) {
        this.bare = bare;
        crownTiles = Stream.concat(deciduous.stream(), evergreens.stream()).toList();
        bodies = bare.bodies;
        buildings = bare.buildings;
        opaqueTiles = bare.opaqueTiles;
        opaque = bare.opaque;
        rays = new RayScene(
                Stream.concat(opaqueTiles.stream(), crownTiles.stream()).toList());
        foliage =
                new Foliage(new RayScene(crownTiles), evergreens.isEmpty() ? null : new RayScene(evergreens), latitude);
        ground = bare.ground;
        sky = bare.sky;
        distant = bare.distant;
    }

    /** What lets no light through. */
    RayScene opaque() {
        return opaque;
    }

    Distant distant() {
        return distant;
    }

    /** Without the crowns that let light through. */
    public Scene bare() {
        return bare == null ? this : bare;
    }

    /** Those crowns alone, and solid. */
    public Scene crowns() {
        return new Scene(List.of(), List.of(), crownTiles, ground.stoppingNoRay(), Distant.NONE);
    }

    /** The share of the light from one of a sky's directions that reaches a sample, whichever way that faces. */
    public double light(Sky sky, int direction, Samples samples, int i, Ray ray) {
        double x = samples.x(i);
        double y = samples.y(i);
        double z = samples.z(i);
        double dx = sky.directions()[3 * direction];
        double dy = sky.directions()[3 * direction + 1];
        double dz = sky.directions()[3 * direction + 2];
        if (opaque.anyHit(ray.aim(x, y, z, dx, dy, dz, Sweep.NEAR, 1e6))
                || distant.stops(x, y, z, dx, dy, dz, ray)
                || isBehindTerrain(x, y, z, dx, dy, dz, ray)) {
            return 0;
        }
        return foliage == null ? 1 : foliage.passing(sky, direction, x, y, z, ray);
    }

    /** Whether it has crowns that let light through. */
    public boolean hasFoliage() {
        return foliage != null;
    }

    /** The share of their leaves that deciduous trees have on a day on which the sun stands in a direction. */
    public double inLeaf(double[] sun) {
        return foliage == null ? 1 : foliage.inLeaf(sun[1], sun[2]);
    }

    @Nullable
    Foliage foliage() {
        return foliage;
    }

    /** The same ground with only these buildings on it. */
    public Scene withOnly(List<Body> some) {
        return new Scene(
                some, CityScenes.tile(some.stream().map(Body::mesh).toList()), List.of(), ground, Distant.NONE);
    }

    public Ground ground() {
        return ground;
    }

    /** Buildings and trees. */
    public RayScene rays() {
        return rays;
    }

    public List<Body> bodies() {
        return bodies.all();
    }

    public List<Body> bodiesIn(Envelope area) {
        return bodies.in(area);
    }

    public Optional<Body> body(int number) {
        return bodies.find(number).or(() -> distant.body(number));
    }

    /** A building's id, or a word for what else a number stands for. */
    public String nameOf(int obstacle) {
        return body(obstacle)
                .map(Body::id)
                .orElse(
                        switch (obstacle) {
                            case TREE -> "trees";
                            case TERRAIN -> "terrain";
                            case STRUCTURE -> "structure";
                            default -> "";
                        });
    }

    /** The elevation of the highest roof at a place, or NaN. The ray is left with the building and the normal. */
    public double roofAt(double x, double y, Ray ray) {
        return buildings.closestHit(ray.aim(x, y, sky, 0, 0, -1, 0, 1e5)) ? sky - ray.distance() : Double.NaN;
    }

    /** The elevation of the roof at a place, or else of the ground. */
    public double surfaceAt(double x, double y, Ray ray) {
        double roof = roofAt(x, y, ray);
        return roof > ground.heightAt(x, y) ? roof : ground.heightAt(x, y);
    }

    /** Whether a place is in a building: going up, it leaves one before it enters one. */
    public boolean isIndoors(double x, double y, double z, Ray ray) {
        return buildings.closestHit(ray.aim(x, y, z, 0, 0, 1, 0, 1e5)) && ray.normal()[2] > 0;
    }

    /** Whether a building stands within {@code distance} of a place, in the direction of a unit vector. */
    public boolean isWalledIn(double[] place, double[] direction, double distance, Ray ray) {
        return buildings.anyHit(
                ray.aim(place[0], place[1], place[2], direction[0], direction[1], direction[2], 0, distance));
    }

    /** The nearest thing between a place and the sky in a unit direction, or {@link #NOTHING}. */
    public int obstacleToward(double x, double y, double z, double dx, double dy, double dz, Ray ray) {
        if (rays.closestHit(ray.aim(x, y, z, dx, dy, dz, Sweep.NEAR, 1e6)) || distant.stops(x, y, z, dx, dy, dz, ray)) {
            return ray.object();
        }
        return isBehindTerrain(x, y, z, dx, dy, dz, ray) ? TERRAIN : NOTHING;
    }

    /** The earth curves away under the ray, which matters for a distant horizon. */
    boolean isBehindTerrain(double x, double y, double z, double dx, double dy, double dz, Ray ray) {
        Bounds box = ground.reach();
        double end = Math.hypot(Math.max(x - box.minX(), box.maxX() - x), Math.max(y - box.minY(), box.maxY() - y));
        double bend = (dx * dx + dy * dy) / (2 * EARTH_RADIUS);
        end = dz > 0 ? Math.min(end / Math.max(1e-3, Math.sqrt(1 - dz * dz)), (box.maxZ() - z) / dz) : end;
        for (double from = 0, to = CHORD; from < end; from = to, to *= 1.5) {
            double hit = ground.hit(
                    ray, x, y, z - bend * from * to, dx, dy, dz + bend * (from + to), Math.max(from, Sweep.NEAR), to);
            if (hit < Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** How far a line of sight of some length lies under the straight one in map coordinates, at a share of it. */
    public static double sag(double length, double share, double refraction) {
        return (1 - refraction) * length * length * share * (1 - share) / (2 * EARTH_RADIUS);
    }

    /** Whether two places see each other. {@code refraction} is the coefficient k. */
    public boolean sees(double[] from, double[] to, double refraction, Ray ray) {
        return trace(from, to, 1, refraction, ray, false) == null;
    }

    /** Whether anything stands on the first {@code share} of the way from one place to another. */
    public boolean isStopped(double[] from, double[] to, double share, Ray ray) {
        return trace(from, to, share, 0, ray, false) != null;
    }

    /** The first thing on the way from one place to another, or null. */
    public @Nullable Hit firstHit(double[] from, double[] to, double refraction, Ray ray) {
        return trace(from, to, 1, refraction, ray, true);
    }

    private @Nullable Hit trace(double[] from, double[] to, double share, double refraction, Ray ray, boolean nearest) {
        double dx = to[0] - from[0];
        double dy = to[1] - from[1];
        double rise = to[2] - from[2];
        double length = Math.sqrt(dx * dx + dy * dy);
        double touch = TOUCH / Math.sqrt(length * length + rise * rise);
        int chords = (int) (length / CHORD) + 1;
        double bend = 4 * sag(length, 0.5, refraction);
        for (int i = 0; i < chords * share && touch < 0.5; i++) {
            double start = (double) i / chords;
            double end = (i + 1.0) / chords;
            double z = from[2] - bend * start * end;
            double dz = rise - bend * (1 - start - end);
            double near = Math.max(start, touch);
            double far = Math.min(Math.min(end, share), 1 - touch);
            ray.aim(from[0], from[1], z, dx, dy, dz, near, far);
            Hit hit =
                    (nearest ? rays.closestHit(ray) : rays.anyHit(ray)) ? new Hit(ray.object(), ray.distance()) : null;
            if (hit == null || nearest) {
                double under = ground.hit(ray, from[0], from[1], z, dx, dy, dz, near, hit == null ? far : hit.share);
                hit = under < Double.POSITIVE_INFINITY ? new Hit(TERRAIN, under) : hit;
            }
            if (hit != null) {
                return hit;
            }
        }
        return null;
    }
}
