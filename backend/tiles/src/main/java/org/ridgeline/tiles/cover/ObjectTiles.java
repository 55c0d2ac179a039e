package org.ridgeline.tiles.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ridgeline.formats.gltf.FeatureTable;
import org.ridgeline.formats.gltf.GlbWriter;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.formats.gltf.Primitive;
import org.ridgeline.formats.tileset.Tile;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.tiles.buildings.TileFrame;
import org.ridgeline.tiles.globe.Georeference;

/** Bridges, street furniture and other objects that stand up, as 3D Tiles: a tile for each block. Safe for concurrent use. */
public record ObjectTiles(GroundCover cover, Georeference georeference) {
    /** In metres. A viewer loads a block when this is a few pixels; from farther, the map on the terrain has the bridges. */
    private static final double GEOMETRIC_ERROR = 12;

    /** The {@code version} goes into each tile's address. */
    public byte[] tileset(String version) {
        Map<Block, Bounds> blocks = new TreeMap<>();
        cover.objects().forEach(null, object -> {
            if (!object.draped()) {
                blocks.merge(home(object), object.bounds(), Bounds::union);
            }
        });
        List<Tile> tiles = blocks.entrySet().stream()
                .map(block -> new Tile(
                        georeference.region(block.getValue()),
                        0,
                        block.getKey().column() + "_" + block.getKey().row() + ".glb?v=" + version,
                        List.of()))
                .map(leaf -> new Tile(leaf.region(), GEOMETRIC_ERROR, null, List.of(leaf)))
                .toList();
        Bounds all = tiles.stream().map(Tile::region).reduce(Bounds::union).orElse(new Bounds(0, 0, 0, 0, 0, 0));
        double error = 100 * GEOMETRIC_ERROR;
        return TilesetWriter.writeAdditive(new Tile(all, error, null, tiles), error);
    }

    /** Nothing if no object stands in the block. */
    public Optional<byte[]> content(Block block) {
        List<GroundObject> objects = cover.objects().in(block.envelope(0)).stream()
                .filter(object -> !object.draped() && home(object).equals(block))
                .toList();
        return objects.stream().map(GroundObject::bounds).reduce(Bounds::union).map(bounds -> write(objects, bounds));
    }

    private byte[] write(List<GroundObject> objects, Bounds bounds) {
        TileFrame frame = new TileFrame(georeference, bounds);
        GlbWriter glb = frame.writer(0.01);
        for (int row = 0; row < objects.size(); row++) {
            for (Surface surface : objects.get(row).surfaces()) {
                int rgb = objects.get(row).paintOf(surface).rgb();
                add(surface, row, frame, glb.primitive(new Material("ground", rgb, true, null)));
            }
        }
        return glb.write(new FeatureTable<>("ground_object", objects)
                .text("object", "Its id in the city model", GroundObject::id)
                .text("type", "Its type in CityJSON", object -> object.type().label()));
    }

    private static void add(Surface surface, int row, TileFrame frame, Primitive primitive) {
        List<double[]> rings = surface.rings().stream().map(frame::place).toList();
        Surface placed = new Surface(surface.type(), rings);
        int[] corners = placed.triangleCorners();
        if (corners.length == 0) {
            return;
        }
        double[] normal = placed.normal();
        int[] vertices = rings.stream()
                .flatMapToInt(ring -> IntStream.range(0, ring.length / 3)
                        .map(i -> primitive.vertex(Arrays.copyOfRange(ring, 3 * i, 3 * i + 3), normal, row)))
                .toArray();
        for (int i = 0; i < corners.length; i += 3) {
            primitive.triangle(vertices[corners[i]], vertices[corners[i + 1]], vertices[corners[i + 2]]);
        }
    }

    private static Block home(GroundObject object) {
        Bounds box = object.bounds();
        return Block.at(box.centreX(), box.centreY());
    }
}
