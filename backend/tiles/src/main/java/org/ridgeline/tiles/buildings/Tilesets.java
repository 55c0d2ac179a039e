package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.formats.tileset.Tile;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.tiles.buildings.Hierarchy.Node;
import org.ridgeline.tiles.globe.Georeference;

/** Describes a hierarchy as 3D Tiles: with every scale level, or with one detail at any distance. */
final class Tilesets {
    /** Covers rounding, and the bulge of a region's sides between the places where they are measured. */
    private static final double MARGIN = 0.5;
    /** In metres. So large an error has a viewer look into a tile that has no content from any distance. */
    private static final double EMPTY_ERROR = 100_000;
    /** With more leaves, each of the largest cells has a tileset of its own. */
    private static final int MOST_LEAVES = 256;
    /** In generalisation distances, which is 4 cm on the map. */
    private static final double SMALLEST_CITY = 80;
    /** Of each rung: they fill a large screen. */
    private static final int OPENING_TILES = 32;

    private final Hierarchy hierarchy;
    private final Georeference georeference;
    private final Bounds bounds;
    private final boolean split;

    /** Without any building, the tileset is an empty tile around {@code fallback}. */
    Tilesets(Hierarchy hierarchy, Georeference georeference, Bounds fallback) {
        this.hierarchy = hierarchy;
        this.georeference = georeference;
        List<Node> leaves = hierarchy.level(ScaleLevel.FULL.cellLevel());
        bounds = leaves.stream().map(Node::bounds).reduce(Bounds::union).orElse(fallback);
        split = leaves.size() > MOST_LEAVES;
    }

    /** The coarsest scale level whose tiles are not much larger than the city, and at which that is more than a speck. */
    ScaleLevel top() {
        ScaleLevel top = ScaleLevel.REGION;
        while (top != (split ? ScaleLevel.DISTRICTS : ScaleLevel.BUILDINGS)
                && Math.max(1 << (top.cellLevel() - 1), SMALLEST_CITY * top.distance())
                        > bounds.envelope().maxExtent()) {
            top = top.finer();
        }
        return top;
    }

    /**
     * The tiles around the city's middle, by rung, the likeliest first. A viewer opens there, at a rung that its screen
     * decides. It shows no large city finer than 1:5,000.
     */
    Map<ScaleLevel, List<Cell>> opening() {
        Coordinate middle = bounds.envelope().centre();
        Map<ScaleLevel, List<Cell>> opening = new LinkedHashMap<>();
        Stream.concat(
                        ScaleLevel.ladder().stream()
                                .filter(rung -> rung.compareTo(ScaleLevel.TERRACES) >= 0 && rung.compareTo(top()) <= 0),
                        split ? Stream.of() : Stream.of(ScaleLevel.BUILDINGS))
                .forEach(rung -> opening.put(
                        rung,
                        hierarchy.level(rung.cellLevel()).stream()
                                .map(Node::cell)
                                .sorted(Comparator.comparingDouble(
                                        cell -> cell.envelope().centre().distance(middle)))
                                .limit(OPENING_TILES)
                                .toList()));
        return Collections.unmodifiableMap(opening);
    }

    /** The cells that have a tileset of their own. */
    List<Node> subtrees() {
        return split ? hierarchy.level(ScaleLevel.DISTRICTS.cellLevel()) : List.of();
    }

    byte[] root(@Nullable Detail fixed, TileUrls addresses) {
        ScaleLevel top = fixed == null || fixed.scaleLevel().compareTo(top()) < 0
                ? top()
                : fixed.scaleLevel().rung();
        List<Tile> children = hierarchy.level(top.cellLevel()).stream()
                .map(node -> link(node, top, fixed, addresses))
                .toList();
        byte[] tileset = TilesetWriter.write(
                new Tile(
                        region(
                                bounds,
                                fixed == null || fixed.scaleLevel().compareTo(top) < 0 ? top : fixed.scaleLevel()),
                        EMPTY_ERROR,
                        null,
                        children),
                EMPTY_ERROR);
        return fixed == null
                ? tileset
                : TilesetWriter.atScale(tileset, fixed.scaleLevel().denominator());
    }

    /** A tile, or a link to the tileset that begins with it. */
    private Tile link(Node node, ScaleLevel scaleLevel, @Nullable Detail fixed, TileUrls addresses) {
        return split && scaleLevel == ScaleLevel.DISTRICTS
                ? new Tile(
                        region(node.bounds(), scaleLevel),
                        EMPTY_ERROR,
                        addresses.subtree(node.cell(), node.version()),
                        List.of())
                : describe(node, scaleLevel, fixed, addresses);
    }

    byte[] subtree(Node node, @Nullable Detail fixed, TileUrls addresses) {
        return TilesetWriter.write(describe(node, ScaleLevel.DISTRICTS, fixed, addresses), EMPTY_ERROR);
    }

    private Tile describe(Node node, ScaleLevel scaleLevel, @Nullable Detail fixed, TileUrls addresses) {
        Detail detail = fixed == null ? Detail.at(scaleLevel) : fixed;
        boolean shown = detail.scaleLevel().rung() == scaleLevel;
        List<Tile> children = new ArrayList<>();
        if (scaleLevel != ScaleLevel.FULL && (fixed == null || !shown)) {
            for (Node child :
                    scaleLevel.finer().cellLevel() == scaleLevel.cellLevel() ? List.of(node) : node.children()) {
                children.add(link(child, scaleLevel.finer(), fixed, addresses));
            }
        }
        if (!shown && children.size() == 1) {
            return children.get(0);
        }
        return new Tile(
                region(node.bounds(), shown ? detail.scaleLevel() : scaleLevel),
                shown ? detail.scaleLevel().distance() : EMPTY_ERROR,
                shown ? addresses.tile(node.cell(), detail, node.version()) : null,
                children);
    }

    /** It grows as far down as up, so that its middle stays that of the buildings. */
    private Bounds region(Bounds box, ScaleLevel scaleLevel) {
        double out = MARGIN
                + (scaleLevel == ScaleLevel.FULL ? 0 : scaleLevel.generaliser().reach());
        double up = out + Drape.REACH;
        return georeference.region(new Bounds(
                box.minX() - out,
                box.minY() - out,
                box.minZ() - up,
                box.maxX() + out,
                box.maxY() + out,
                box.maxZ() + up));
    }
}
