package org.ridgeline.pipeline.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.formats.quantizedmesh.TileRange;
import org.ridgeline.formats.tileset.Compression;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.names.NameTiles;
import org.ridgeline.tiles.cover.CoverPictures;
import org.ridgeline.tiles.cover.ObjectTiles;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.scatter.Layer;
import org.ridgeline.tiles.scatter.Node;
import org.ridgeline.tiles.scatter.Scatter;
import org.ridgeline.tiles.scatter.ScatterTiles;
import org.ridgeline.tiles.scatter.Trees;
import org.ridgeline.tiles.terrain.Coverage;
import org.ridgeline.tiles.terrain.TerrainTiles;

/** Writes all of a city but its buildings as files, under the names by which the server gives them for a dataset. */
final class StaticLayers {
    /** The ground's pictures go down to pixels of 7 cm, unless a level would have more than so many. */
    private static final int FINEST_PICTURES = 19;

    private static final int MOST_PICTURES = 10_000;

    /** In metres: the viewer shows land beyond a town, by this and by the town's own radius. */
    private static final double SURROUNDINGS = 200;

    /** A file still to be made. */
    private record Wanted(String name, Supplier<Optional<byte[]>> maker) {}

    private final CityModel city;
    private final Terrain terrain;
    private final Bounds land;
    private final Georeference globe;
    private final Compression compression;
    private final Path folder;
    private final List<Wanted> wanted = new ArrayList<>();

    /** The city has a terrain. */
    StaticLayers(CityModel city, Compression compression, Path folder) {
        this.city = city;
        this.compression = compression;
        this.folder = folder;
        terrain = city.terrain().orElseThrow();
        Envelope known = terrain.bounds().envelope();
        known.expandToInclude(city.cover().box());
        land = Plans.bounds(known);
        globe = new Georeference(city.system());
    }

    void write(int threads, Progress progress) {
        try (TemporaryFolder scratch = new TemporaryFolder();
                Workers workers = new Workers(threads)) {
            planTerrain();
            planCover();
            planNames();
            planStructures();
            planTrees(scratch.folder);
            int[] done = {0};
            workers.map(wanted, file -> Map.entry(file.name, file.maker.get().orElseThrow()), made -> {
                StaticTiles.put(folder.resolve(made.getKey()), made.getValue());
                progress.report(Message.of("gis.writingGround"), ++done[0], wanted.size());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void planTerrain() {
        TerrainTiles tiles = new TerrainTiles(terrain, city.cover(), globe);
        Bounds region = globe.region(land);
        add("land.json", json(List.of(region.minX(), region.minY(), region.maxX(), region.maxY())));
        add("terrain/layer.json", tiles.layer("{z}/{x}/{y}.terrain"));
        for (int level = 0; level < tiles.available().size(); level++) {
            add(
                    "terrain",
                    tilesIn(level, tiles.available().get(level)),
                    ".terrain",
                    tile -> tiles.tile(tile.level(), tile.x(), tile.y()));
        }
    }

    private void planCover() {
        int finest = 0;
        if (!city.cover().isEmpty()) {
            CoverPictures pictures = new CoverPictures(city.cover(), globe);
            for (int level = 0; level <= FINEST_PICTURES; level++) {
                List<TerrainTile> tiles = around(level);
                if (tiles.size() > MOST_PICTURES) {
                    break;
                }
                finest = level;
                add("cover", tiles, ".png", tile -> pictures.png(tile.level(), tile.x(), tile.y()));
            }
        }
        describePictures("cover", city.cover().isEmpty() ? null : "cover/{z}/{x}/{y}.png", finest);
        describePictures("ground", null, 0);
    }

    private void describePictures(String layer, @Nullable String tiles, int finest) {
        Map<String, @Nullable Object> json =
                new TreeMap<>(Map.of("tileSize", CoverPictures.SIDE, "maximumLevel", finest));
        json.put("tiles", tiles);
        add(layer + "/layer.json", json(json));
    }

    private void planNames() {
        NameTiles names = new NameTiles(city);
        add(
                "names/layer.json",
                json(new TreeMap<>(Map.of("tiles", "names/{z}/{x}/{y}.json", "levels", NameTiles.LEVELS))));
        for (NameTiles.Level level : NameTiles.LEVELS) {
            add(
                    "names",
                    around(level.z()),
                    ".json",
                    tile -> names.tile(tile.level(), tile.x(), tile.y()).map(StaticLayers::json));
        }
    }

    private void planStructures() {
        ObjectTiles objects = new ObjectTiles(city.cover(), globe);
        addTileset("structures/", "tileset.json", objects.tileset(""), name -> {
            int[] numbers = numbersIn(name);
            return objects.content(new Block(numbers[0], numbers[1]));
        });
    }

    private void planTrees(Path sheet) throws IOException {
        new Trees(sheet, new Scatter(Layer.TREES, List.of())).write(city.trees());
        ScatterTiles trees = new ScatterTiles(new Scatter(Layer.TREES, List.of(sheet)), globe, "");
        addTileset(
                "trees/",
                "tileset.json",
                trees.tileset(),
                name -> name.endsWith(".json") ? trees.subtree(nodeOf(name)) : trees.content(nodeOf(name)));
    }

    /** With all that it lists, which {@code content} makes by name. */
    private void addTileset(String layer, String name, byte[] tileset, Function<String, Optional<byte[]>> content) {
        add(
                layer + name,
                TilesetWriter.credited(
                        TilesetWriter.readdressed(tileset, address -> {
                            String listed = address.replaceFirst("\\?.*", "");
                            if (listed.endsWith(".json")) {
                                addTileset(layer, listed, content.apply(listed).orElseThrow(), content);
                            } else {
                                wanted.add(new Wanted(
                                        layer + listed,
                                        () -> content.apply(listed).map(compression::pack)));
                            }
                            return listed;
                        }),
                        city.credits()));
    }

    private void add(String name, byte[] bytes) {
        wanted.add(new Wanted(name, () -> Optional.of(bytes)));
    }

    private void add(
            String layer, List<TerrainTile> tiles, String ending, Function<TerrainTile, Optional<byte[]>> maker) {
        tiles.forEach(tile -> wanted.add(new Wanted(
                layer + "/" + tile.level() + "/" + tile.x() + "/" + tile.y() + ending, () -> maker.apply(tile))));
    }

    /** Those over the land, and beyond it as far as a viewer in the town asks for tiles of that size. */
    private List<TerrainTile> around(int level) {
        Bounds box = land;
        double margin = Math.min(
                2 * TerrainTile.size(level) * Ellipsoid.METRES_PER_DEGREE,
                SURROUNDINGS + box.envelope().getDiameter() / 2);
        return tilesIn(
                level,
                Coverage.of(
                        globe.region(new Bounds(
                                box.minX() - margin,
                                box.minY() - margin,
                                0,
                                box.maxX() + margin,
                                box.maxY() + margin,
                                0)),
                        level));
    }

    private static List<TerrainTile> tilesIn(int level, List<TileRange> ranges) {
        List<TerrainTile> tiles = new ArrayList<>();
        for (TileRange range : ranges) {
            for (int x = range.startX(); x <= range.endX(); x++) {
                for (int y = range.startY(); y <= range.endY(); y++) {
                    tiles.add(new TerrainTile(level, x, y));
                }
            }
        }
        return tiles;
    }

    private static Node nodeOf(String name) {
        int[] numbers = numbersIn(name);
        return new Node(numbers[0], numbers[1], numbers[2]);
    }

    /** Of a name such as "3_-12.glb". */
    private static int[] numbersIn(String name) {
        return Stream.of(name.replaceFirst("\\..*", "").split("_", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    static byte[] json(Object value) {
        return StoredJson.write(value).getBytes(StandardCharsets.UTF_8);
    }
}
