package org.ridgeline.tiles.buildings;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ridgeline.formats.tileset.Tile;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.buildings.Hierarchy.Node;
import org.ridgeline.tiles.globe.Georeference;

/**
 * One revision of a dataset as 3D Tiles. Only the index is held; a tile's buildings are loaded when it is asked for.
 * Safe for concurrent use, and the same request always gives the same bytes.
 */
public final class BuildingTiles {
    private static final int BUILDINGS_PER_TILE = 1000;

    /** Covers rounding, and the bulge of a region's sides between the places where they are measured. */
    private static final double MARGIN = 0.5;

    /** Keeps the smallest dataset in sight from kilometres away. */
    private static final double MIN_TILESET_ERROR = 500;

    private final BuildingSource source;
    private final Terrain terrain;
    private final Georeference georeference;
    private final Hierarchy hierarchy;

    public BuildingTiles(BuildingSource source, Terrain terrain, Georeference georeference) {
        this(source, terrain, georeference, BUILDINGS_PER_TILE);
    }

    BuildingTiles(BuildingSource source, Terrain terrain, Georeference georeference, int buildingsPerTile) {
        this.source = source;
        this.terrain = terrain;
        this.georeference = georeference;
        hierarchy = new Hierarchy(source.index(), buildingsPerTile, terrain.bounds());
    }

    /** The tileset JSON; {@code address} tells where each cell's {@link #tile} is served. */
    public byte[] tileset(Function<Cell, String> address) {
        Node root = hierarchy.root();
        return TilesetWriter.write(describe(root, address), Math.max(MIN_TILESET_ERROR, Hierarchy.size(root.bounds())));
    }

    /** A tile as binary glTF, if the tileset lists its cell. */
    public Optional<byte[]> tile(Cell cell, Detail detail) {
        return hierarchy.find(cell).map(node -> {
            List<Building> buildings = source.load(node.shown()).stream()
                    .sorted(Comparator.comparing(Building::id))
                    .toList();
            int lod = node.children().isEmpty() ? detail.near() : detail.far();
            return new TileContent(georeference, terrain, node.bounds()).write(buildings, lod);
        });
    }

    private Tile describe(Node node, Function<Cell, String> address) {
        List<Tile> children =
                node.children().stream().map(child -> describe(child, address)).toList();
        Bounds box = node.bounds();
        Bounds region = georeference.region(new Bounds(
                box.minX() - MARGIN,
                box.minY() - MARGIN,
                box.minZ() - MARGIN - Drape.REACH,
                box.maxX() + MARGIN,
                box.maxY() + MARGIN,
                box.maxZ() + MARGIN + Drape.REACH));
        return new Tile(region, node.error(), address.apply(node.cell()), children);
    }
}
