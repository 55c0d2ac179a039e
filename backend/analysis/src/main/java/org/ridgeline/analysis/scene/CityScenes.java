package org.ridgeline.analysis.scene;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.LazyScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.text.Message;

/**
 * Makes scenes of one state of a city. It loads only the tiles that can matter to a question, and keeps them while
 * there is memory, so that the cost of an answer does not depend on the city's size. Safe for concurrent use.
 */
public final class CityScenes {
    private static final double TILE = 100;

    /** So many tiles' buildings are read at once, since a store takes about as long to ask as to answer. */
    private static final int TILES_PER_READ = 16;

    private static final int MOST_BUILDINGS = 100_000;
    public static final int MOST_TREES = 30_000;

    /**
     * The tiles that a question needs at once.
     *
     * @param lowRays whether it has rays under {@link Distant#ALTITUDE}, which may meet any other tile too
     */
    public record Reach(List<Tile> tiles, boolean lowRays) {}

    private record Loaded(List<Body> bodies, List<RayTile> rays) {
        static Loaded of(List<Body> bodies, int lean) {
            return new Loaded(
                    bodies, tile(bodies.stream().map(body -> body.mesh(lean)).toList()));
        }
    }

    /** Neighbouring buildings and structures, which are loaded together. */
    public final class Tile {
        private final Map<String, Integer> numbers = new LinkedHashMap<>();
        private Bounds bounds = Bounds.EMPTY;
        private final Map<Integer, SoftReference<Loaded>> keptByLean = new ConcurrentHashMap<>();
        private final ReentrantLock loading = new ReentrantLock();

        private SoftReference<@Nullable List<RayTile>> keptStructures = new SoftReference<>(null);
        private boolean hasStructures;

        private Tile() {}

        private synchronized List<RayTile> structures() {
            List<RayTile> rays = hasStructures ? keptStructures.get() : List.of();
            if (rays == null) {
                rays = tile(model.cover().objects().in(bounds.envelope()).stream()
                        .filter(object -> !object.draped() && equals(byPlace.get(key(object.bounds()))))
                        .map(object -> new Body(
                                        Scene.STRUCTURE,
                                        object.id(),
                                        false,
                                        object.surfaces(),
                                        object.bounds(),
                                        Occupancy.UNKNOWN,
                                        0)
                                .mesh())
                        .toList());
                keptStructures = new SoftReference<>(rays);
            }
            return rays;
        }

        private @Nullable Loaded kept(int lean) {
            SoftReference<Loaded> kept = keptByLean.get(lean);
            return kept == null ? null : kept.get();
        }

        private Loaded load(int lean) {
            loading.lock();
            try {
                Loaded loaded = kept(lean);
                if (loaded == null) {
                    loaded = Loaded.of(lean == 0 ? bodiesAmong(read(List.of(this))) : load(0).bodies, lean);
                    keptByLean.put(lean, new SoftReference<>(loaded));
                }
                return loaded;
            } finally {
                loading.unlock();
            }
        }

        private Loaded under(Variant variant, int lean) {
            Loaded loaded = load(lean);
            List<Body> kept = loaded.bodies.stream()
                    .filter(body -> !variant.demolished().contains(body.id()))
                    .toList();
            if (kept.size() == loaded.bodies.size()) {
                return loaded;
            }
            Object key = List.of(lean, kept.stream().map(Body::number).toList());
            Loaded rebuilt = demolitions.find(key, Loaded.class).orElseGet(() -> Loaded.of(kept, lean));
            demolitions.keep(key, rebuilt);
            return rebuilt;
        }

        private List<Body> bodiesAmong(List<Building> buildings) {
            return buildings.stream()
                    .filter(building -> numbers.containsKey(building.id()))
                    .flatMap(building ->
                            Body.of(Objects.requireNonNull(numbers.get(building.id())), building, false).stream())
                    .sorted(Comparator.comparingInt(Body::number))
                    .toList();
        }
    }

    private final CityModel model;
    private final CoordinateSystem system;
    private final Ground ground;
    private final List<BuildingLayer.Entry> index;
    private final Map<Long, Tile> byPlace = new TreeMap<>();
    private final List<Tile> tiles;
    private final Bounds bounds;
    private final Crowns crowns = new Crowns();
    private final Memo memo = new Memo();

    /** Tiles without some of their buildings, which every scene near a site needs. */
    private final Memo demolitions = new Memo();

    private @Nullable LazyScene everything;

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
        ground = model.terrain()
                .map(Ground::of)
                .orElseGet(() -> Ground.assumed(
                        index.stream().map(BuildingLayer.Entry::bounds).toList()));
        bounds = byPlace.values().stream()
                .map(tile -> tile.bounds)
                .reduce(Bounds::union)
                .orElse(ground.bounds());
        model.cover().objects().forEach(null, object -> {
            if (!object.draped()) {
                Tile tile = byPlace.computeIfAbsent(key(object.bounds()), key -> new Tile());
                tile.bounds = tile.bounds.union(object.bounds());
                tile.hasStructures = true;
            }
        });
        tiles = List.copyOf(byPlace.values());
    }

    public CityModel model() {
        return model;
    }

    public CoordinateSystem system() {
        return system;
    }

    public Memo memo() {
        return memo;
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

    /** The box of the building of an id. */
    public Optional<Bounds> boxOf(String id) {
        return tiles.stream()
                .map(tile -> tile.numbers.get(id))
                .filter(Objects::nonNull)
                .findFirst()
                .map(number -> index.get(number).bounds());
    }

    /** The tiles that touch an area, or rise more than {@code altitude} degrees above its lowest ground. */
    public List<Tile> around(Geometry area, double altitude) {
        return above(area, altitude, null);
    }

    /** For rays from an area of at least {@code altitude} degrees. With a sky, only for those in its directions. */
    public Reach reach(Geometry area, double altitude, @Nullable Sky sky) {
        return new Reach(above(area, Math.max(altitude, Distant.ALTITUDE), sky), altitude < Distant.ALTITUDE);
    }

    private List<Tile> above(Geometry area, double altitude, @Nullable Sky sky) {
        Skyline skyline = new Skyline(area, ground, sky);
        List<Tile> found = tiles.stream()
                .filter(tile -> skyline.mayMeet(tile.bounds, altitude))
                .toList();
        int count = found.stream().mapToInt(tile -> tile.numbers.size()).sum();
        if (count > MOST_BUILDINGS) {
            throw new InputException(
                    "area",
                    Message.of("analysis.involvesBuildingsLimit", count, MOST_BUILDINGS),
                    Message.of("analysis.chooseSmallerArea"));
        }
        return found;
    }

    /** The tiles under a variant. Only those that lose a building are built anew. */
    public Scene scene(List<Tile> chosen, Variant variant, Ground terrain, List<Tree> trees, Work work) {
        return scene(new Reach(chosen, false), variant, terrain, trees, work, 0);
    }

    /** With a {@code lean} of 1 or -1, today's buildings stop rays as if each were higher or lower by its tolerance. */
    public Scene scene(Reach reach, Variant variant, Ground terrain, List<Tree> trees, Work work, int lean) {
        List<Tile> chosen = reach.tiles;
        Loaded[] parts = new Loaded[chosen.size() + 1];
        int perRead = Math.max(1, Math.min(TILES_PER_READ, chosen.size() / work.threads()));
        work.each(
                Message.of("analysis.loadingBuildings"),
                (chosen.size() + perRead - 1) / perRead,
                batch -> loadTogether(chosen.subList(batch * perRead, Math.min(chosen.size(), (batch + 1) * perRead))));
        new Work(work.threads(), Progress.NONE)
                .each(Message.NONE, chosen.size(), i -> parts[i] = chosen.get(i).under(variant, lean));
        List<Body> added = new ArrayList<>();
        for (Building building : variant.added()) {
            Body.of(index.size() + added.size(), building, true).ifPresent(added::add);
        }
        parts[chosen.size()] = Loaded.of(added, 0);
        List<Body> bodies =
                Arrays.stream(parts).flatMap(part -> part.bodies.stream()).toList();
        List<RayTile> rays = Stream.concat(
                        Arrays.stream(parts).flatMap(part -> part.rays.stream()),
                        chosen.stream().flatMap(tile -> tile.structures().stream()))
                .toList();
        Distant distant = reach.lowRays && chosen.size() < tiles.size() ? distant(chosen, variant, lean) : Distant.NONE;
        return new Scene(bodies, rays, crowns.of(trees, added, terrain), terrain, distant);
    }

    /** It leaves out what another thread is loading, so that threads which want the same tiles share the work. */
    private void loadTogether(List<Tile> some) {
        Deque<Tile> own = new ArrayDeque<>();
        try {
            for (Tile tile : some) {
                if (tile.kept(0) == null && tile.loading.tryLock()) {
                    own.add(tile);
                }
            }
            List<Building> buildings = own.isEmpty() ? List.of() : read(own);
            while (!own.isEmpty()) {
                Tile tile = own.element();
                if (tile.kept(0) == null) {
                    tile.keptByLean.put(0, new SoftReference<>(Loaded.of(tile.bodiesAmong(buildings), 0)));
                }
                own.remove().loading.unlock();
            }
        } finally {
            own.forEach(tile -> tile.loading.unlock());
        }
    }

    private List<Building> read(Collection<Tile> some) {
        return model.buildings()
                .load(some.stream()
                        .flatMap(tile -> tile.numbers.values().stream())
                        .map(index::get)
                        .toList());
    }

    private synchronized Distant distant(List<Tile> chosen, Variant variant, int lean) {
        if (everything == null) {
            everything = new LazyScene(tiles.stream()
                    .map(tile -> tile.bounds)
                    .map(box -> new Bounds(
                            box.minX(),
                            box.minY(),
                            box.minZ(),
                            box.maxX(),
                            box.maxY(),
                            box.maxZ() + Body.WIDEST_TOLERANCE))
                    .toList());
        }
        Set<Tile> near = Set.copyOf(chosen);
        return new Distant(everything, (number, bodies) -> {
            Tile tile = tiles.get(number);
            if (near.contains(tile)) {
                return List.of();
            }
            Loaded loaded = tile.under(variant, lean);
            loaded.bodies.forEach(bodies);
            return Stream.concat(loaded.rays.stream(), tile.structures().stream())
                    .toList();
        });
    }

    /** A scene with the city's own trees in an area added; the same scene if there are none. */
    public Scene planted(Scene scene, Envelope area) {
        return planted(scene, treesIn(area));
    }

    /** The same, after a variant has felled and planted. */
    public Scene planted(Scene scene, Envelope area, Variant variant) {
        return planted(scene, variant.among(treesIn(area)));
    }

    /** The city's own trees, which are taken as deciduous. Of more than {@link #MOST_TREES}, those nearest to the middle. */
    public List<Tree> treesIn(Envelope area) {
        Coordinate middle = area.centre();
        List<Tree> trees = model.trees().in(area).stream()
                .map(tree ->
                        new Tree(tree.x(), tree.y(), tree.trunk(), tree.height(), tree.radius(), Tree.Leaves.DECIDUOUS))
                .toList();
        return trees.size() <= MOST_TREES
                ? trees
                : trees.stream()
                        .sorted(Comparator.comparingDouble(
                                tree -> Math.hypot(tree.x() - middle.x, tree.y() - middle.y)))
                        .limit(MOST_TREES)
                        .toList();
    }

    /** A scene with deciduous and evergreen trees added. */
    public Scene planted(Scene scene, List<Tree> trees) {
        List<Body> added = scene.bodies().stream().filter(Body::proposed).toList();
        Function<Tree.Leaves, List<RayTile>> having = leaves ->
                crowns.of(trees.stream().filter(tree -> tree.leaves() == leaves).toList(), added, scene.ground());
        List<RayTile> deciduous = having.apply(Tree.Leaves.DECIDUOUS);
        List<RayTile> evergreens = having.apply(Tree.Leaves.EVERGREEN);
        return deciduous.isEmpty() && evergreens.isEmpty()
                ? scene
                : new Scene(
                        scene,
                        deciduous,
                        evergreens,
                        system.toWgs84(trees.get(0).x(), trees.get(0).y())[1]);
    }

    static List<RayTile> tile(List<RayTile.Mesh> meshes) {
        return meshes.stream().anyMatch(mesh -> mesh.triangles().length > 0) ? List.of(new RayTile(meshes)) : List.of();
    }

    private static long key(Bounds box) {
        return key(box.centreX(), box.centreY());
    }

    static long key(double x, double y) {
        return ((long) Math.floor(y / TILE) << 32) + (long) Math.floor(x / TILE);
    }
}
