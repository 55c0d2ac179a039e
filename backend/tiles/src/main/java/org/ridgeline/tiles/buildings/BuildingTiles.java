package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.generalise.Barriers;
import org.ridgeline.generalise.Figure;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Operator;
import org.ridgeline.generalise.Scale;
import org.ridgeline.generalise.Sketch;
import org.ridgeline.generalise.SteppedBlocks;
import org.ridgeline.generalise.Territory;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.BuildingLayer.Entry;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.texture.Pictures;
import org.ridgeline.texture.TextureTransfer;
import org.ridgeline.texture.Tint;
import org.ridgeline.tiles.buildings.Hierarchy.Node;
import org.ridgeline.tiles.globe.Georeference;

/**
 * One revision of a dataset as 3D Tiles. Only the index is held; a tile's buildings are loaded and generalised when it
 * is asked for. A tile depends on the buildings in it; only built-up areas also look across its border. Safe for concurrent use, and the same request
 * always gives the same bytes.
 */
public final class BuildingTiles {
    /** Raise this when the same buildings give other tiles, so that no cache serves the old ones. */
    public static final int FORMAT = 9;

    private static final int BATCH = 1000;
    private static final Bounds NOWHERE = new Bounds(0, 0, 0, 0, 0, 0);

    private final BuildingLayer source;
    private final @Nullable Terrain terrain;
    private final GroundCover cover;
    private final Georeference georeference;
    private final SharedCache sharedCache;
    private final Hierarchy hierarchy;
    private final Tilesets tilesets;
    private final Map<ScaleLevel, List<Cell>> opening;
    private final @Nullable Illustration illustration;

    public BuildingTiles(CityModel city) {
        this(city, SharedCache.NONE);
    }

    /** The {@code sharedCache} spares the coarse tiles from loading the same buildings again. Footprints lie on the terrain. */
    public BuildingTiles(CityModel city, SharedCache sharedCache) {
        this(city, sharedCache, null);
    }

    /** With an {@code illustration}, the tiles also tell a viewer how to draw facades and roofs. */
    public BuildingTiles(CityModel city, SharedCache sharedCache, @Nullable Illustration illustration) {
        this.illustration = illustration;
        source = city.buildings();
        terrain = city.terrain().orElse(null);
        cover = city.cover();
        georeference = new Georeference(city.system());
        this.sharedCache = sharedCache;
        hierarchy = new Hierarchy(
                source.index(),
                terrain,
                cover,
                FORMAT
                        + georeference.systemCode()
                        + Georeference.version()
                        + (illustration == null ? "" : illustration.publicAttributes()));
        tilesets = new Tilesets(hierarchy, georeference, terrain == null ? NOWHERE : terrain.bounds());
        opening = tilesets.opening();
    }

    /** The tileset JSON: with one detail at any distance, or without {@code fixed} with every scale level. */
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

    /** The cells of the tiles that the tileset with every scale level lists on one scale level. */
    public List<Cell> cells(ScaleLevel scaleLevel) {
        return scaleLevel.compareTo(tilesets.top()) > 0
                ? List.of()
                : hierarchy.level(scaleLevel.cellLevel()).stream()
                        .map(Node::cell)
                        .toList();
    }

    /** A short text that changes when a building in the cell does, and only then. */
    public Optional<String> version(Cell cell) {
        return hierarchy.find(cell).map(Node::version);
    }

    /** The buildings in a cell of any scale level. */
    public List<Entry> entries(Cell cell) {
        return hierarchy.find(cell).stream()
                .flatMap(Node::leaves)
                .flatMap(leaf -> leaf.entries().stream())
                .toList();
    }

    /** The buildings in a cell of the full scale level. */
    public List<String> ids(Cell cell) {
        return node(cell, ScaleLevel.FULL).stream()
                .flatMap(node -> node.entries().stream())
                .map(Entry::id)
                .toList();
    }

    /** A tile as binary glTF, if the cell has buildings and is of the scale level's size. */
    public Optional<byte[]> tile(Cell cell, Detail detail) {
        return tile(cell, detail, true);
    }

    /** As above, or without {@code textures} in the colours of an architect's model. */
    public Optional<byte[]> tile(Cell cell, Detail detail, boolean textures) {
        return node(cell, detail.scaleLevel())
                .map(node -> textures
                                && opening.getOrDefault(detail.scaleLevel(), List.of())
                                        .contains(cell)
                        ? sharedCache.get(
                                "opening/" + detail.parameter() + "/" + node.version(), () -> draw(node, detail, true))
                        : draw(node, detail, textures));
    }

    /** The tiles from which a viewer first sees the city, the likeliest first. They are kept in the shared cache. */
    public Map<ScaleLevel, List<Cell>> opening() {
        return opening;
    }

    private byte[] draw(Node node, Detail detail, boolean textures) {
        boolean dressed = textures
                && source.mayBeTextured()
                && !detail.scaleLevel().generaliser().drawsAreas();
        return new TileContent(
                        georeference,
                        terrain,
                        node.bounds(),
                        detail,
                        illustration == null ? null : illustration.windows())
                .write(features(node, detail), dressed ? texturer(node, detail.scaleLevel()) : TileTexturer.NONE);
    }

    /** What becomes of a building on a scale level. */
    public Group group(Building building, ScaleLevel scaleLevel) {
        Group alone =
                new Group(List.of(building.id()), scaleLevel == ScaleLevel.FULL ? Set.of() : Set.of(Operator.SIMPLIFY));
        if (scaleLevel.generaliser().onlySimplifies()
                || scaleLevel == ScaleLevel.FULL
                || building.bounds().isEmpty()) {
            return alone;
        }
        return node(Hierarchy.cellOf(building.bounds(), scaleLevel), scaleLevel).stream()
                .flatMap(node -> groups(node, scaleLevel).stream())
                .filter(group -> group.members().contains(building.id()))
                .findFirst()
                .orElse(alone);
    }

    /** The ground that bounds the blocks of a cell. */
    public List<GroundFeature> barriers(Cell cell, ScaleLevel scaleLevel) {
        Generaliser generaliser = scaleLevel.generaliser();
        Envelope area =
                hierarchy.find(cell).map(node -> node.bounds().envelope()).orElseGet(Envelope::new);
        area.expandBy(generaliser.halo());
        return scaleLevel == ScaleLevel.FULL || generaliser.onlySimplifies()
                ? List.of()
                : Barriers.drawn(cover, area, Scale.of(scaleLevel.denominator()));
    }

    private Optional<Node> node(Cell cell, ScaleLevel scaleLevel) {
        return hierarchy.find(cell).filter(node -> cell.level() == scaleLevel.cellLevel());
    }

    private List<Generalised> features(Node node, Detail detail) {
        ScaleLevel scaleLevel = detail.scaleLevel();
        Generaliser generaliser = scaleLevel.generaliser();
        if (generaliser.onlySimplifies()) {
            UnaryOperator<Building> drawn = scaleLevel != ScaleLevel.FULL
                    ? generaliser::simplified
                    : detail.stepped() ? SteppedBlocks::of : UnaryOperator.identity();
            return load(node.entries(), illustration == null ? List.of() : illustration.publicAttributes()).stream()
                    .map(building -> Generalised.single(building, drawn.apply(building)))
                    .toList();
        }
        List<Figure> figures = arrange(node, scaleLevel);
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
    private TileTexturer texturer(Node node, ScaleLevel scaleLevel) {
        if (scaleLevel == ScaleLevel.FULL) {
            return TileTexturer.own(source.images());
        }
        Pictures pictures = new PictureCache(source.images());
        if (scaleLevel.compareTo(ScaleLevel.STREETS) < 0) {
            Map<String, Building> originals = new HashMap<>();
            load(node.leaves().flatMap(leaf -> leaf.entries().stream()).toList())
                    .forEach(building -> originals.put(building.id(), building));
            return TileTexturer.carried(
                    scaleLevel,
                    feature -> TextureTransfer.from(membersAmong(originals, feature), pictures, scaleLevel.distance()));
        }
        Map<String, Tint> tints = new HashMap<>();
        node.leaves()
                .map(leaf -> sharedCache.get(
                        "sketches/tints/" + leaf.version(),
                        () -> TintCodec.encode(load(leaf.entries()).stream()
                                .map(building -> Tint.of(building, pictures))
                                .toList())))
                .forEach(bytes -> TintCodec.decode(bytes).forEach(tint -> tints.put(tint.id(), tint)));
        return TileTexturer.carried(scaleLevel, feature -> TextureTransfer.from(membersAmong(tints, feature)));
    }

    private static <T> List<T> membersAmong(Map<String, T> byId, Generalised feature) {
        return feature.members().stream()
                .flatMap(id -> Stream.ofNullable(byId.get(id)))
                .toList();
    }

    private List<Figure> arrange(Node node, ScaleLevel scaleLevel) {
        Generaliser generaliser = scaleLevel.generaliser();
        Envelope box = node.cell().envelope();
        if (!generaliser.drawsAreas()) {
            List<Sketch> sketches = node.leaves()
                    .flatMap(leaf ->
                            SketchCodec.decode(sharedCache.get("sketches/" + leaf.version(), () -> sketch(leaf)))
                                    .stream())
                    .toList();
            return generaliser.arrange(sketches, new Territory(box, List.of(), cover));
        }
        Envelope around = box.copy();
        around.expandBy(Math.min(generaliser.halo(), box.getWidth() * Hierarchy.HALO));
        Stream<Entry> beyond = hierarchy.leavesIn(around).stream()
                .filter(leaf -> !box.covers(leaf.cell().envelope()))
                .flatMap(leaf -> leaf.entries().stream())
                .filter(entry -> around.intersects(entry.bounds().envelope()));
        return generaliser.arrange(
                outlines(node.leaves().flatMap(leaf -> leaf.entries().stream()), scaleLevel),
                new Territory(box, outlines(beyond, scaleLevel), cover));
    }

    /** Only the buildings that are large or tall are loaded. For the others, the index knows enough. */
    private List<Sketch> outlines(Stream<Entry> entries, ScaleLevel scaleLevel) {
        List<Sketch> sketches = new ArrayList<>();
        List<Entry> prominent = new ArrayList<>();
        entries.forEach(entry -> Sketch.ofBox(entry.id(), entry.bounds(), scaleLevel.distance())
                .ifPresentOrElse(sketches::add, () -> prominent.add(entry)));
        for (int from = 0; from < prominent.size(); from += BATCH) {
            sketches.addAll(sketches(prominent.subList(from, Math.min(prominent.size(), from + BATCH))));
        }
        return sketches;
    }

    private byte[] sketch(Node leaf) {
        return SketchCodec.encode(sketches(leaf.entries()));
    }

    /** As in {@link #load}. A sketch reads no attributes but the building's own, so the surfaces need not be copied. */
    private List<Sketch> sketches(List<Entry> entries) {
        return source.load(entries).stream()
                .sorted(Comparator.comparing(Building::id))
                .flatMap(building -> Sketch.of(building.withAttributes(Map.of())).stream())
                .toList();
    }

    /** They are kept beside the tile and not in it, where the ids would outweigh the triangles. */
    private List<Group> groups(Node node, ScaleLevel scaleLevel) {
        return SketchCodec.decodeGroups(sharedCache.get(
                "figures/" + scaleLevel.denominator() + "/" + node.version(),
                () -> SketchCodec.encodeGroups(arrange(node, scaleLevel))));
    }

    /** By id, and without attributes: they can be personal data, so nothing in a tile may follow from them. */
    private List<Building> load(List<Entry> entries) {
        return load(entries, List.of());
    }

    private List<Building> load(List<Entry> entries, List<String> publicAttributes) {
        return source.load(entries).stream()
                .map(building -> building.withAttributesAmong(publicAttributes))
                .sorted(Comparator.comparing(Building::id))
                .toList();
    }
}
