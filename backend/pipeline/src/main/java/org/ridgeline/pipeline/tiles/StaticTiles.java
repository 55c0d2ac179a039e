package org.ridgeline.pipeline.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.tileset.Compression;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Engine;
import org.ridgeline.pipeline.terrain.ModelGround;
import org.ridgeline.pipeline.terrain.OfficialTerrain;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.buildings.SharedCache;
import org.ridgeline.tiles.buildings.TileUrls;

/** Writes a city as a 3D Tiles set that any web server can host, with the same tiles that Ridgeline serves. */
public final class StaticTiles {
    /** Beside the tileset. It is replaced as a whole, so its name is one that nothing else has. */
    private static final String CONTENT = "ridgeline-tiles";

    private record Wanted(ScaleLevel scaleLevel, Cell cell) {}

    /**
     * What to write.
     *
     * @param title of the viewer page; null for the buildings alone, without a page, terrain, ground and trees
     */
    public record Options(Compression compression, @Nullable String title) {}

    /**
     * What came of it.
     *
     * @param tiles how many hold buildings
     * @param page the viewer, if there is one
     */
    public record Result(int tiles, @Nullable Path page, List<Message> notes) {}

    private StaticTiles() {}

    /** Writes the buildings alone, and returns how many tiles they are. */
    public static int write(CityModel city, Path folder, int threads, Progress progress) {
        return write(city, folder, new Options(Compression.MESHOPT, null), threads, null, progress)
                .tiles();
    }

    /** Writes {@code tileset.json} into the folder once all tiles are there. Those of buildings come from the engine, if there is one. */
    public static Result write(
            CityModel city, Path folder, Options options, int threads, @Nullable Engine engine, Progress progress) {
        Map<String, byte[]> sketches = new ConcurrentHashMap<>();
        SharedCache sharedCache = (key, maker) ->
                key.startsWith("sketches/") ? sketches.computeIfAbsent(key, k -> maker.get()) : maker.get();
        BuildingTiles tiles = new BuildingTiles(city, sharedCache);
        List<Wanted> wanted = ScaleLevel.ladder().stream()
                .flatMap(scaleLevel -> tiles.cells(scaleLevel).stream().map(cell -> new Wanted(scaleLevel, cell)))
                .toList();
        replace(folder, (partial, prefix) -> {
            int[] done = {0};
            BiConsumer<Wanted, byte[]> receiver = (tile, bytes) -> {
                put(partial.resolve(name(tile.cell, Detail.at(tile.scaleLevel))), options.compression.pack(bytes));
                progress.report(Message.of("pipeline.makingTiles"), ++done[0], wanted.size());
            };
            // Built-up areas look beyond their tiles, and cost little.
            Map<Boolean, List<Wanted>> remote = wanted.stream()
                    .collect(Collectors.partitioningBy(tile ->
                            engine != null && !tile.scaleLevel.generaliser().drawsAreas()));
            if (engine != null) {
                engine.run(
                        "tiles",
                        Objects.requireNonNull(remote.get(true)),
                        tile -> TileTask.pack(
                                city,
                                tile.scaleLevel,
                                tile.cell,
                                city.buildings().load(tiles.entries(tile.cell)),
                                tiles.barriers(tile.cell, tile.scaleLevel)),
                        receiver);
            }
            try (Workers workers = new Workers(threads)) {
                workers.map(
                        Objects.requireNonNull(remote.get(false)),
                        tile -> Map.entry(
                                tile,
                                tiles.tile(tile.cell, Detail.at(tile.scaleLevel))
                                        .orElseThrow()),
                        made -> receiver.accept(made.getKey(), made.getValue()));
            }
            for (Cell cell : tiles.subtrees()) {
                put(
                        partial.resolve(name(cell)),
                        tiles.subtree(cell, null, new Names("")).orElseThrow());
            }
            if (options.title != null) {
                put(
                        partial.resolve(ViewerPage.DATASET + "tileset.json"),
                        TilesetWriter.credited(
                                tiles.tileset(null, new Names(ViewerPage.DATASET.replaceAll("\\w+", ".."))),
                                city.credits()));
                writeTown(city, options.title, options.compression, partial, threads, progress);
            }
            return TilesetWriter.credited(tiles.tileset(null, new Names(prefix)), city.credits());
        });
        if (options.title == null || !ViewerPage.isBuilt()) {
            return new Result(
                    wanted.size(), null, options.title == null ? List.of() : List.of(Message.of("gis.noViewerPage")));
        }
        Path inner = folder.resolve(CONTENT).resolve("index.html");
        return ViewerPage.makeIndex(folder, CONTENT)
                ? new Result(wanted.size(), folder.resolve("index.html"), List.of())
                : new Result(wanted.size(), inner, List.of(Message.of("gis.ownIndexKept", inner.toString())));
    }

    /** A model without a terrain gets one from its buildings' feet, as it does in the server. */
    private static void writeTown(
            CityModel city, String title, Compression compression, Path content, int threads, Progress progress) {
        Terrain terrain = city.terrain().orElseGet(() -> {
            ModelGround ground = new ModelGround();
            city.buildings().forEach(null, ground::add);
            city.cover().objects().forEach(null, ground::add);
            return ground.terrain(
                    new OfficialTerrain(Map.of(), null, city.system()), Optional.empty(), new ArrayList<>());
        });
        CityModel whole = new CityModel.Layers(
                city.system(), city.buildings(), Optional.of(terrain), city.trees(), city.cover(), city.addresses());
        new StaticLayers(whole, compression, content.resolve(ViewerPage.DATASET)).write(threads, progress);
        if (ViewerPage.isBuilt()) {
            ViewerPage.write(
                    city,
                    title,
                    city.buildings().index().stream()
                            .map(BuildingLayer.Entry::bounds)
                            .reduce(Bounds::union)
                            .orElse(terrain.bounds()),
                    content);
        }
    }

    /** The {@code maker} fills a folder with tiles, and returns a tileset that puts a given prefix before their names. */
    public static void replace(Path folder, BiFunction<Path, String, byte[]> maker) {
        Path partial = staging(folder);
        try {
            byte[] tileset = maker.apply(partial, CONTENT + "/");
            ViewerPage.dropIndex(folder, CONTENT);
            DiskFiles.deleteTree(folder.resolve(CONTENT));
            Files.move(partial, folder.resolve(CONTENT));
            WholeFile.write(folder.resolve("tileset.json"), out -> out.write(tileset));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            DiskFiles.deleteTree(partial);
        }
    }

    /** Makes the folder, or refuses it, before any work is done. */
    public static void prepare(Path folder) {
        DiskFiles.deleteTree(staging(folder));
    }

    private record Names(String prefix) implements TileUrls {
        @Override
        public String tile(Cell cell, Detail detail, String version) {
            return prefix + name(cell, detail);
        }

        @Override
        public String subtree(Cell cell, String version) {
            return prefix + name(cell);
        }
    }

    private static String name(Cell cell, Detail detail) {
        String scaleLevel = detail.scaleLevel() == ScaleLevel.FULL
                ? "full"
                : Integer.toString(detail.scaleLevel().denominator());
        return scaleLevel + "/" + cell.x() + "/" + cell.y() + ".glb";
    }

    private static String name(Cell cell) {
        return cell.x() + "-" + cell.y() + ".json";
    }

    private static Path staging(Path folder) {
        Path partial = folder.resolve("." + CONTENT + ".partial");
        try {
            DiskFiles.deleteTree(partial);
            return Files.createDirectories(partial);
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    Files.isRegularFile(folder)
                            ? Message.of("pipeline.fileNotFolder")
                            : Message.of("pipeline.nothingCanWritten"),
                    Message.of("pipeline.nameFolderYou"));
        }
    }

    static void put(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.resolveSibling(""));
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(file + " could not be written: " + e.getMessage(), e);
        }
    }
}
