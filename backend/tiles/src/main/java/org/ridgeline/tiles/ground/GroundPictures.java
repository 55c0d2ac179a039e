package org.ridgeline.tiles.ground;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.camera.Pixels;

/**
 * The pictures to drape on a dataset's terrain, as JPEG tiles in the terrain's own tiling of the globe. Each delivery
 * writes a folder with the tiles that it touches. Safe for concurrent use.
 */
public final class GroundPictures {
    /** A tile's side in pixels. */
    public static final int SIDE = 512;

    /** Its pixels are 0.15 m from south to north. */
    public static final int FINEST_LEVEL = 18;

    /** That of the viewer's plain ground. */
    private static final int BLANK = 0xD9DBC6;

    private final List<Path> folders;

    /** The latest delivery's folder comes first. */
    public GroundPictures(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    /** -1 if there are no pictures. */
    public int finestLevel() {
        return IntStream.rangeClosed(0, FINEST_LEVEL)
                .filter(level ->
                        folders.stream().anyMatch(folder -> Files.isDirectory(folder.resolve(Integer.toString(level)))))
                .max()
                .orElse(-1);
    }

    /** A tile, if the tiling has it; x counts from 180° west, and y from the south pole. */
    public Optional<byte[]> jpeg(int level, int x, int y) {
        if (level < 0 || level > finestLevel() || x < 0 || y < 0 || x >= 2 << level || y >= 1 << level) {
            return Optional.empty();
        }
        TerrainTile tile = new TerrainTile(level, x, y);
        try {
            Optional<Path> file = find(tile);
            return Optional.of(
                    file.isPresent() ? Files.readAllBytes(file.get()) : Jpeg.of(pixels(tile), Jpeg.TEXTURE_QUALITY));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where no delivery has written a tile, it is cut from the nearest coarser one. */
    Pixels pixels(TerrainTile tile) {
        for (int up = 0; up <= tile.level(); up++) {
            Optional<Path> file = find(new TerrainTile(tile.level() - up, tile.x() >> up, tile.y() >> up));
            if (file.isPresent()) {
                double side = (double) SIDE / (1 << up);
                int last = (1 << up) - 1;
                return ImageFile.open(file.get())
                        .read()
                        .window(side * (tile.x() & last), side * (last - (tile.y() & last)), side, side, SIDE, SIDE);
            }
        }
        return Pixels.filled(SIDE, SIDE, BLANK);
    }

    static Path file(Path folder, TerrainTile tile) {
        return folder.resolve(Integer.toString(tile.level())).resolve(tile.x() + "_" + tile.y() + ".jpg");
    }

    private Optional<Path> find(TerrainTile tile) {
        return folders.stream()
                .map(folder -> file(folder, tile))
                .filter(Files::exists)
                .findFirst();
    }
}
