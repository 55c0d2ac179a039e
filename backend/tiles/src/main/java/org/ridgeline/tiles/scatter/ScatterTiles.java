package org.ridgeline.tiles.scatter;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ridgeline.formats.tileset.Tile;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.tiles.buildings.TileFrame;
import org.ridgeline.tiles.globe.Georeference;

/** Trees or points as 3D Tiles whose levels add up. All files of a layer have their addresses in one folder. */
public record ScatterTiles(Scatter scatter, Georeference georeference, String version) {
    /** The nodes of this level have tilesets of their own, so that a large survey's first one stays small. */
    private static final int SUBTREE_LEVEL = 4;

    /** In metres: so large that a client always looks at the children. */
    private static final double ALWAYS = 1e5;

    private static final Bounds NOWHERE = new Bounds(0, 0, 0, 1e-4, 1e-4, 1);

    /** A layer that has nothing gives one tile without content. */
    public byte[] tileset() {
        List<Tile> tiles = scatter.roots().stream().map(this::child).toList();
        Bounds all = tiles.stream().map(Tile::region).reduce(Bounds::union).orElse(NOWHERE);
        return TilesetWriter.writeAdditive(new Tile(all, ALWAYS, null, tiles), ALWAYS);
    }

    public Optional<byte[]> subtree(Node node) {
        return node.level() != SUBTREE_LEVEL || scatter.box(node).isEmpty()
                ? Optional.empty()
                : Optional.of(TilesetWriter.writeAdditive(tile(node), ALWAYS));
    }

    public Optional<byte[]> content(Node node) {
        return content(node, scatter.layer() == Layer.TREES ? TreeShapes::glb : Points::glb);
    }

    /** A tile of trees as the cards from which the viewer's shader draws them. */
    public Optional<byte[]> foliage(Node node) {
        return content(node, Foliage::glb);
    }

    private Optional<byte[]> content(Node node, BiFunction<List<Item>, TileFrame, byte[]> writer) {
        if (!scatter.hasItems(node)) {
            return Optional.empty();
        }
        TileFrame frame = new TileFrame(georeference, scatter.box(node));
        return Optional.of(writer.apply(scatter.items(node), frame));
    }

    private Tile child(Node node) {
        return node.level() == SUBTREE_LEVEL
                ? new Tile(
                        region(node),
                        scatter.layer().geometricError(node.level() + 1),
                        address(node, "json"),
                        List.of())
                : tile(node);
    }

    private Tile tile(Node node) {
        return new Tile(
                region(node),
                scatter.layer().geometricError(node.level()),
                scatter.hasItems(node) ? address(node, "glb") : null,
                scatter.children(node).stream().map(this::child).toList());
    }

    /** A metre wider than the items, so that a single point has a volume too. */
    private Bounds region(Node node) {
        Bounds box = scatter.box(node);
        return georeference.region(new Bounds(
                box.minX() - 1, box.minY() - 1, box.minZ() - 1, box.maxX() + 1, box.maxY() + 1, box.maxZ() + 1));
    }

    private String address(Node node, String extension) {
        return node.label() + "." + extension + "?v=" + version;
    }
}
