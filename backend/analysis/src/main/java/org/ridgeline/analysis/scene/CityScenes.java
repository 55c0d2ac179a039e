package org.ridgeline.analysis.scene;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.text.Message;

/**
 * Makes scenes of one state of a city. It loads only the tiles that can matter to a question, and keeps them while
 * there is memory, so that the cost of an answer does not depend on the city's size. Safe for concurrent use.
 */
public final class CityScenes {
    private static final double TILE = 100;

    /** Up to this many buildings, a scene holds the whole city. */
    private static final int SMALL_CITY = 1500;

    private static final int MOST_BUILDINGS = 100_000;
    private static final int MOST_TREES = 30_000;

    /** In degrees: in a larger city, tiles that rise less than this above the area are left out. */
    public static final double LOWEST_OBSTACLE = 3;

    private record Loaded(List<Body> bodies, List<RayTile> rays) {
        static Loaded of(List<Body> bodies) {
            return new Loaded(bodies, tile(bodies.stream().map(Body::mesh).toList()));
        }
    }

    /** Neighbouring buildings and structures, which are loaded together. */
    public final class Tile {
        private final Map<String, Integer> numbers = new LinkedHashMap<>();
        private Bounds bounds = Bounds.EMPTY;
        private SoftReference<@Nullable Loaded> kept = new SoftReference<>(null);

        private SoftReference<@Nullable List<RayTile>> keptStructures = new SoftReference<>(null);
        private boolean hasStructures;

        private Tile() {}

        private synchronized List<RayTile> structures() {
            List<RayTile> rays = hasStructures ? keptStructures.get() : List.of();
            if (rays == null) {
                rays = tile(model.cover().objects().in(bounds.envelope()).stream()
                        .filter(object -> !object.draped() && equals(byPlace.get(key(object.bounds()))))
                        .map(object -> new Body(Scene.STRUCTURE, object.id(), false, object.surfaces(), object.bounds())
                                .mesh())
                        .toList());
                keptStructures = new SoftReference<>(rays);
            }
            return rays;
        }

        private synchronized Loaded load() {
            Loaded loaded = kept.get();
            if (loaded == null) {
                loaded = Loaded.of(model
                        .buildings()
                        .load(numbers.values().stream().map(index::get).toList())
                        .stream()
                        .sorted(Comparator.comparingInt(building -> Objects.requireNonNull(numbers.get(building.id()))))
                        .flatMap(building ->
                                Body.of(Objects.requireNonNull(numbers.get(building.id())), building, false).stream())
                        .toList());
                kept = new SoftReference<>(loaded);
            }
            return loaded;
        }
    }

    private final CityModel model;
    private final CoordinateSystem system;
    private final Ground ground;
    private final List<BuildingLayer.Entry> index;
    private final Map<Long, Tile> byPlace = new TreeMap<>();
    private final Collection<Tile> tiles;
    private final Bounds bounds;

    /** Without a terrain, the ground is assumed from the buildings' bases. */
    public CityScenes(CityModel model) {
        this.model = model;
        system = model.system();
        index = model.buildings().index().stream()
                .filter(entry -> !entry.bounds().isEmpty())
                .toList();
        for (int number = 0; number < index.size(); number++) {
            Bounds box = index.get(number).bounds();
            Tile tile = byPlace.computeIfAbsent(key(box), key -> new Tile());
            tile.numbers.put(index.get(number).id(), number);
            tile.bounds = tile.bounds.union(box);
        }
        tiles = byPlace.values();
        ground = model.terrain()
                .map(Ground::of)
                .orElseGet(() -> Ground.assumed(
                        index.stream().map(BuildingLayer.Entry::bounds).toList()));
        bounds = tiles.stream().map(tile -> tile.bounds).reduce(Bounds::union).orElse(ground.bounds());
        model.cover().objects().forEach(null, object -> {
            if (!object.draped()) {
                Tile tile = byPlace.computeIfAbsent(key(object.bounds()), key -> new Tile());
                tile.bounds = tile.bounds.union(object.bounds());
                tile.hasStructures = true;
            }
        });
    }

    public CityModel model() {
        return model;
    }

    public CoordinateSystem system() {
        return system;
    }

    public Ground ground() {
        return ground;
    }

    /** Around the buildings, or the terrain if there are none. */
    public Bounds bounds() {
        return bounds;
    }

    public List<BuildingLayer.Entry> index() {
        return index;
    }

    /** The tiles that touch an area, or rise more than {@code altitude} degrees above its lowest ground. */
    public List<Tile> around(Geometry area, double altitude) {
        Envelope box = area.getEnvelopeInternal();
        double low = Double.POSITIVE_INFINITY;
        for (int row = 0; row <= 8; row++) {
            for (int column = 0; column <= 8; column++) {
                low = Math.min(
                        low,
                        ground.heightAt(
                                box.getMinX() + box.getWidth() * column / 8,
                                box.getMinY() + box.getHeight() * row / 8));
            }
        }
        List<Tile> chosen = new ArrayList<>();
        for (Tile tile : tiles) {
            double reach = 1
                    + Math.max(0, tile.bounds.maxZ() - low)
                            / Math.tan(Math.toRadians(Math.max(altitude, LOWEST_OBSTACLE)));
            Envelope extent = tile.bounds.envelope();
            if ((isSmall() && altitude < LOWEST_OBSTACLE)
                    || (extent.distance(box) <= reach
                            && area.isWithinDistance(Rings.FACTORY.toGeometry(extent), reach))) {
                chosen.add(tile);
            }
        }
        int count = chosen.stream().mapToInt(tile -> tile.numbers.size()).sum();
        if (count > MOST_BUILDINGS) {
            throw new InputException(
                    "area",
                    Message.of("analysis.involvesBuildingsLimit", count, MOST_BUILDINGS),
                    Message.of("analysis.chooseSmallerArea"));
        }
        return chosen;
    }

    /** Whether a scene for sun and sky holds every building, however low it appears. */
    public boolean isSmall() {
        return index.size() <= SMALL_CITY;
    }

    /** The tiles under a variant. Only those that lose a building are built anew. */
    public Scene scene(List<Tile> chosen, Variant variant, Ground terrain, List<Tree> trees, Work work) {
        Loaded[] parts = new Loaded[chosen.size() + 1];
        work.each(Message.of("analysis.loadingBuildings"), chosen.size(), i -> {
            Loaded loaded = chosen.get(i).load();
            List<Body> kept = loaded.bodies.stream()
                    .filter(body -> !variant.demolished().contains(body.id()))
                    .toList();
            parts[i] = kept.size() == loaded.bodies.size() ? loaded : Loaded.of(kept);
        });
        List<Body> added = new ArrayList<>();
        for (Building building : variant.added()) {
            Body.of(index.size() + added.size(), building, true).ifPresent(added::add);
        }
        parts[chosen.size()] = Loaded.of(added);
        List<Body> bodies =
                Arrays.stream(parts).flatMap(part -> part.bodies.stream()).toList();
        List<RayTile> rays = Stream.concat(
                        Arrays.stream(parts).flatMap(part -> part.rays.stream()),
                        chosen.stream().flatMap(tile -> tile.structures().stream()))
                .toList();
        return new Scene(bodies, rays, crowns(trees, added, terrain), terrain);
    }

    /** A scene with the city's own trees in an area added; the same scene if there are none. */
    public Scene planted(Scene scene, Envelope area) {
        List<Tree> trees = model.trees().in(area).stream()
                .map(tree -> new Tree(tree.x(), tree.y(), tree.trunk(), tree.height(), tree.radius()))
                .toList();
        if (trees.size() > MOST_TREES) {
            throw new InputException(
                    "area",
                    Message.of("analysis.involvesTreesLimit", trees.size(), MOST_TREES),
                    Message.of("analysis.chooseSmallerArea"));
        }
        List<Body> added = scene.bodies().stream().filter(Body::proposed).toList();
        List<RayTile> crowns = crowns(trees, added, scene.ground());
        return crowns.isEmpty() ? scene : new Scene(scene, crowns, system.toWgs84(area.centre().x, area.centre().y)[1]);
    }

    /** Trees that stand where a new building does are felled. */
    private static List<RayTile> crowns(List<Tree> trees, List<Body> added, Ground terrain) {
        List<Geometry> sites =
                trees.isEmpty() ? List.of() : added.stream().map(Body::outline).toList();
        Map<Long, List<RayTile.Mesh>> meshes = new TreeMap<>();
        for (Tree tree : trees) {
            Geometry trunk = Rings.FACTORY.createPoint(new Coordinate(tree.x(), tree.y()));
            if (sites.stream().noneMatch(site -> site.intersects(trunk))) {
                meshes.computeIfAbsent(key(tree.x(), tree.y()), key -> new ArrayList<>())
                        .add(tree.mesh(terrain));
            }
        }
        return meshes.values().stream().map(RayTile::new).toList();
    }

    static List<RayTile> tile(List<RayTile.Mesh> meshes) {
        return meshes.stream().anyMatch(mesh -> mesh.triangles().length > 0) ? List.of(new RayTile(meshes)) : List.of();
    }

    private static long key(Bounds box) {
        return key(box.centreX(), box.centreY());
    }

    private static long key(double x, double y) {
        return ((long) Math.floor(y / TILE) << 32) + (long) Math.floor(x / TILE);
    }
}
