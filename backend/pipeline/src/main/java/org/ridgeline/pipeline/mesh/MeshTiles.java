package org.ridgeline.pipeline.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.formats.tileset.Tile;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.reconstruct.dsm.Patch;
import org.ridgeline.reconstruct.dsm.Square;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.mesh.MeshTile;

/** Writes a mesh's quadtree as 3D Tiles, with a tile for each square. */
final class MeshTiles {
    /** In metres. Covers rounding, and the bulge of a region's sides. */
    private static final double MARGIN = 0.5;

    private static final double EMPTY_ERROR = 100_000;

    private final SurfaceMesh mesh;
    private final Georeference georeference;

    /** Around each square and its descendants. */
    private final Map<Square, Bounds> boxes = new HashMap<>();

    MeshTiles(SurfaceMesh mesh) {
        this.mesh = mesh;
        georeference = new Georeference(mesh.layout.system);
    }

    byte[] write(Path folder, Function<String, String> address) {
        Square root = mesh.tree.coarsen(mesh.workers, mesh.progress);
        List<List<Square>> levels = IntStream.rangeClosed(0, root.level())
                .mapToObj(mesh.tree::level)
                .toList();
        int total = levels.stream().mapToInt(List::size).sum();
        int[] done = {0};
        for (List<Square> level : levels) {
            mesh.workers.map(level, square -> Map.entry(square, writeTile(square, folder)), written -> {
                boxes.merge(written.getKey(), written.getValue(), Bounds::union);
                boxes.merge(
                        written.getKey().parent(), Objects.requireNonNull(boxes.get(written.getKey())), Bounds::union);
                mesh.progress.report(Message.of("pipeline.makingTiles"), ++done[0], total);
            });
        }
        return TilesetWriter.writeWithGround(describe(root, address), EMPTY_ERROR);
    }

    private Bounds writeTile(Square square, Path folder) {
        Patch patch = mesh.tree.patch(square);
        Bounds box = mesh.bounds(patch);
        MeshTile tile = new MeshTile(
                georeference,
                box,
                mesh.photos
                        .draw(square, box.envelope())
                        .flatMap(mesh.photos::find)
                        .flatMap(Picture::read)
                        .orElse(null));
        for (int t = 0; t < patch.triangles(); t++) {
            tile.add(mesh.triangle(patch, t), mesh.feature(patch.component(t)));
        }
        ModelWriter.unchecked(() -> Files.write(folder.resolve(name(square)), tile.write()));
        return box;
    }

    private Tile describe(Square square, Function<String, String> address) {
        Bounds box = Objects.requireNonNull(boxes.get(square));
        return new Tile(
                georeference.region(new Bounds(
                        box.minX() - MARGIN,
                        box.minY() - MARGIN,
                        box.minZ() - MARGIN,
                        box.maxX() + MARGIN,
                        box.maxY() + MARGIN,
                        box.maxZ() + MARGIN)),
                mesh.tree.error(square.level()),
                address.apply(name(square)),
                square.children().stream()
                        .filter(mesh.tree::has)
                        .map(child -> describe(child, address))
                        .toList());
    }

    private static String name(Square square) {
        return square.level() + "_" + square.column() + "_" + square.row() + ".glb";
    }
}
