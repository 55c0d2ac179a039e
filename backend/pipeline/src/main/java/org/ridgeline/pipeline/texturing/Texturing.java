package org.ridgeline.pipeline.texturing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Heightfield;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.text.Message;
import org.ridgeline.texture.Occluders;
import org.ridgeline.texture.PictureStore;
import org.ridgeline.texture.Texturer;
import org.ridgeline.texture.View;
import org.ridgeline.tiles.buildings.PictureCache;

/**
 * Textures a city that need not fit in memory, block by block. What stands in the eight blocks around one can hide its faces.
 */
public record Texturing(CityModel city, Imagery imagery) {
    private static final Message STAGE = Message.of("pipeline.findingViews");

    private static final String DESCRIPTION = "Buildings with new textures: ";

    /** Squares of four by four blocks keep the buildings of one batch together, and so in few photos. */
    private static final Comparator<Block> ORDER = Comparator.comparing(
                    (Block block) -> new Block(block.column() >> 2, block.row() >> 2))
            .thenComparing(Comparator.naturalOrder());

    /** Hands the {@code wanted} buildings, by id, to the sink if their look changes. Their atlases go to the store. */
    public Texturer.Tally run(
            Predicate<String> wanted, PictureStore store, int threads, Progress progress, Consumer<Building> sink) {
        Map<Block, List<BuildingLayer.Entry>> entries = new TreeMap<>(ORDER);
        for (BuildingLayer.Entry entry : city.buildings().index()) {
            if (!Building.isOversized(entry.bounds())) {
                entries.computeIfAbsent(
                                Block.at(
                                        entry.bounds().centreX(), entry.bounds().centreY()),
                                block -> new ArrayList<>())
                        .add(entry);
            }
        }
        Map<Block, List<Tree>> registered =
                imagery.trees().stream().collect(Collectors.groupingBy(tree -> Block.at(tree.x(), tree.y())));
        Heightfield ground = city.terrain().map(Heightfield::of).orElse(null);
        Map<Block, Optional<RayTile>> tiles = new TreeMap<>();
        try (Texturer texturer =
                new Texturer(new PictureCache(city.buildings().images()), store, threads, progress, sink)) {
            int done = 0;
            for (Map.Entry<Block, List<BuildingLayer.Entry>> block : entries.entrySet()) {
                List<BuildingLayer.Entry> chosen = block.getValue().stream()
                        .filter(entry -> wanted.test(entry.id()))
                        .toList();
                List<View> views = chosen.stream()
                        .map(BuildingLayer.Entry::bounds)
                        .reduce(Bounds::union)
                        .map(imagery::viewsOf)
                        .orElse(List.of());
                if (!views.isEmpty()) {
                    List<Block> around = around(block.getKey());
                    tiles.keySet().retainAll(around);
                    around.forEach(near -> tiles.computeIfAbsent(
                            near,
                            key -> Occluders.tile(
                                    load(entries.getOrDefault(near, List.of())),
                                    Stream.concat(
                                                    city.trees().in(near.envelope(0)).stream(),
                                                    registered.getOrDefault(near, List.of()).stream())
                                            .toList())));
                    texturer.add(
                            load(chosen),
                            views,
                            new Occluders(
                                    tiles.values().stream()
                                            .flatMap(Optional::stream)
                                            .toList(),
                                    ground));
                }
                progress.report(STAGE, ++done, entries.size());
            }
            return texturer.finish();
        }
    }

    /** What came of a run, as a sentence for the user. */
    public static Message describe(Texturer.Tally tally) {
        Message shares = Message.of(
                "pipeline.picturesShowTheir",
                100 * tally.roofsSeen() / Math.max(1e-9, tally.roofArea()),
                100 * tally.wallsSeen() / Math.max(1e-9, tally.wallArea()));
        return Message.join(
                "",
                List.of(
                        Message.of("pipeline.buildingsNewTextures", tally.buildings()),
                        tally.buildings() > 0 ? shares : "",
                        tally.kept() > 0 ? Message.of("pipeline.buildingsKeepTheir", tally.kept()) : ""));
    }

    /** Whether a note is one that {@link #describe} made. */
    public static boolean isDescription(Message note) {
        return note.toString().startsWith(DESCRIPTION);
    }

    private List<Building> load(List<BuildingLayer.Entry> entries) {
        return city.buildings().load(entries).stream()
                .sorted(Comparator.comparing(Building::id))
                .toList();
    }

    private static List<Block> around(Block block) {
        return IntStream.range(0, 9)
                .mapToObj(i -> new Block(block.column() + i % 3 - 1, block.row() + i / 3 - 1))
                .toList();
    }
}
