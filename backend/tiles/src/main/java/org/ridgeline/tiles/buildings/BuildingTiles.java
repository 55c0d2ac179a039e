package org.ridgeline.tiles.buildings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.generalise.Figure;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Sketch;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.texture.Pictures;
import org.ridgeline.texture.TextureTransfer;
import org.ridgeline.texture.Tint;
import org.ridgeline.tiles.buildings.BuildingSource.Entry;
import org.ridgeline.tiles.buildings.Hierarchy.Node;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.globe.NationalGeoid;

/**
 * One revision of a dataset as 3D Tiles. Only the index is held; a tile's buildings are loaded and generalised when it
 * is asked for. A tile depends on the buildings in it and on no other. Safe for concurrent use, and the same request
 * always gives the same bytes.
 */
public final class BuildingTiles {
    /** Raise this when the same buildings give other tiles, so that no cache serves the old ones. */
    public static final int FORMAT = 5;

    private static final Bounds NOWHERE = new Bounds(0, 0, 0, 0, 0, 0);

    private final BuildingSource source;
    private final @Nullable Terrain terrain;
    private final Georeference georeference;
    private final SharedCache memo;
    private final Hierarchy hierarchy;
    private final Tilesets tilesets;

    public BuildingTiles(BuildingSource source, @Nullable Terrain terrain, Georeference georeference) {
        this(source, terrain, georeference, SharedCache.NONE);
    }

    /** The {@code memo} spares the coarse tiles from loading the same buildings again. Footprints lie on the terrain. */
    public BuildingTiles(
            BuildingSource source, @Nullable Terrain terrain, Georeference georeference, SharedCache memo) {
        this.source = source;
        this.terrain = terrain;
        this.georeference = georeference;
        this.memo = memo;
        hierarchy =
                new Hierarchy(source.index(), terrain, FORMAT + georeference.systemCode() + NationalGeoid.version());
        tilesets = new Tilesets(hierarchy, georeference, terrain == null ? NOWHERE : terrain.bounds());
    }

    /** The tileset JSON: with one detail at any distance, or without {@code fixed} with every rung. */
    public byte[] tileset(@Nullable Detail fixed, TileUrls addresses) {
        return tilesets.root(fixed, addresses);
    }

    /** The cells of a large city that its tileset leaves to one of their own. */
    public List<Cell> subtrees() {
        return tilesets.subtrees().stream().map(Node::cell).toList();
    }

    public Optional<byte[]> subtree(Cell cell, @Nullable Detail fixed, TileUrls addresses) {
        return node(cell, ScaleLevel.DISTRICTS).map(node -> tilesets.subtree(node, fixed, addresses));
    }

    /** The cells of the tiles that the tileset with every rung lists on one rung. */
    public List<Cell> cells(ScaleLevel rung) {
        return rung.compareTo(tilesets.top()) > 0
                ? List.of()
                : hierarchy.level(rung.cellLevel()).stream().map(Node::cell).toList();
    }

    /** A short text that changes when a building in the cell does, and only then. */
    public Optional<String> version(Cell cell) {
        return hierarchy.find(cell).map(Node::version);
    }

    /** The buildings in a cell of any rung. */
    public List<Entry> entries(Cell cell) {
        return hierarchy.find(cell).stream()
                .flatMap(Node::leaves)
                .flatMap(leaf -> leaf.entries().stream())
                .toList();
    }

    /** The buildings in a cell of the full rung. */
    public List<String> ids(Cell cell) {
        return node(cell, ScaleLevel.FULL).stream()
                .flatMap(node -> node.entries().stream())
                .map(Entry::id)
                .toList();
    }

    /** A tile as binary glTF, if the cell has buildings and is of the rung's size. */
    public Optional<byte[]> tile(Cell cell, Detail detail) {
        return tile(cell, detail, true);
    }

    /** As above, or without {@code textures} in the colours of an architect's model. */
    public Optional<byte[]> tile(Cell cell, Detail detail, boolean textures) {
        return node(cell, detail.rung())
                .map(node -> new TileContent(georeference, terrain, node.bounds(), detail)
                        .write(
                                features(node, detail.rung()),
                                textures && source.mayBeTextured() ? dresser(node, detail.rung()) : TileTexturer.NONE));
    }

    /** The ids of the buildings that are drawn as one with this one on a rung. That of their leader comes first. */
    public List<String> group(Building building, ScaleLevel rung) {
        List<String> alone = List.of(building.id());
        if (rung.generaliser().onlySimplifies() || building.bounds().isEmpty()) {
            return alone;
        }
        return node(Hierarchy.cellOf(building.bounds(), rung), rung).stream()
                .flatMap(node -> groups(node, rung, () -> arrange(node, rung)).stream())
                .filter(members -> members.contains(building.id()))
                .findFirst()
                .orElse(alone);
    }

    private Optional<Node> node(Cell cell, ScaleLevel rung) {
        return hierarchy.find(cell).filter(node -> cell.level() == rung.cellLevel());
    }

    private List<Generalised> features(Node node, ScaleLevel rung) {
        Generaliser generaliser = rung.generaliser();
        if (generaliser.onlySimplifies()) {
            return load(node.entries()).stream()
                    .map(b -> Generalised.single(b, rung == ScaleLevel.FULL ? b : generaliser.simplified(b)))
                    .toList();
        }
        List<Figure> figures = arrange(node, rung);
        groups(node, rung, () -> figures);
        Set<String> needed = figures.stream()
                .filter(Figure::needsBuilding)
                .map(figure -> figure.leader().id())
                .collect(Collectors.toSet());
        Map<String, Building> leaders = new HashMap<>();
        load(node.leaves()
                        .flatMap(leaf -> leaf.entries().stream())
                        .filter(entry -> needed.contains(entry.id()))
                        .toList())
                .forEach(building -> leaders.put(building.id(), building));
        return figures.stream()
                .map(figure ->
                        generaliser.draw(figure, leaders.get(figure.leader().id())))
                .toList();
    }

    /** From 1:10,000 on a texel is as large as a room, and a tile has too many buildings to decode all their pictures. */
    private TileTexturer dresser(Node node, ScaleLevel rung) {
        if (rung == ScaleLevel.FULL) {
            return TileTexturer.own(source.images());
        }
        Pictures pictures = new PictureCache(source.images());
        if (rung.compareTo(ScaleLevel.STREETS) < 0) {
            Map<String, Building> originals = new HashMap<>();
            load(node.leaves().flatMap(leaf -> leaf.entries().stream()).toList())
                    .forEach(building -> originals.put(building.id(), building));
            return TileTexturer.carried(
                    rung, feature -> TextureTransfer.from(membersAmong(originals, feature), pictures, rung.distance()));
        }
        Map<String, Tint> tints = new HashMap<>();
        node.leaves()
                .map(leaf -> memo.get(
                        "sketches/tints/" + leaf.version(),
                        () -> TintCodec.encode(load(leaf.entries()).stream()
                                .map(building -> Tint.of(building, pictures))
                                .toList())))
                .forEach(bytes -> TintCodec.decode(bytes).forEach(tint -> tints.put(tint.id(), tint)));
        return TileTexturer.carried(rung, feature -> TextureTransfer.from(membersAmong(tints, feature)));
    }

    private static <T> List<T> membersAmong(Map<String, T> byId, Generalised feature) {
        return feature.members().stream()
                .flatMap(id -> Stream.ofNullable(byId.get(id)))
                .toList();
    }

    private List<Figure> arrange(Node node, ScaleLevel rung) {
        List<Sketch> sketches = node.leaves()
                .flatMap(
                        leaf -> SketchCodec.decode(memo.get("sketches/" + leaf.version(), () -> sketch(leaf))).stream())
                .toList();
        return rung.generaliser().arrange(sketches, node.cell().envelope());
    }

    private byte[] sketch(Node leaf) {
        return SketchCodec.encode(load(leaf.entries()).stream()
                .flatMap(building -> Sketch.of(building).stream())
                .toList());
    }

    /** They are kept beside the tile and not in it, where the ids would outweigh the triangles. */
    private List<List<String>> groups(Node node, ScaleLevel rung, Supplier<List<Figure>> figures) {
        return SketchCodec.decodeGroups(memo.get(
                "groups/" + rung.denominator() + "/" + node.version(), () -> SketchCodec.encodeGroups(figures.get())));
    }

    /** By id, and without attributes: they can be personal data, so nothing in a tile may follow from them. */
    private List<Building> load(List<Entry> entries) {
        return source.load(entries).stream()
                .map(b -> new Building(b.id(), Map.of(), b.parts(), b.assessment(), b.members()))
                .sorted(Comparator.comparing(Building::id))
                .toList();
    }
}
