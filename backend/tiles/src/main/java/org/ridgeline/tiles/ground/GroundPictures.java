package org.ridgeline.tiles.ground;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    /** Those that were written where the dataset lay before it last moved, and how far they have to follow it. */
    private final @Nullable GroundPictures earlier;

    private final double[] drift;

    /** The latest delivery's folder comes first. */
    public GroundPictures(List<Path> folders) {
        this(folders, folder -> new double[2]);
    }

    /** {@code drifts} gives the degrees east and north by which the dataset has moved since a folder was written. */
    public GroundPictures(List<Path> folders, Function<Path, double[]> drifts) {
        this.folders = folders.stream()
                .takeWhile(folder -> drifts.apply(folder)[0] == 0 && drifts.apply(folder)[1] == 0)
                .toList();
        List<Path> rest = folders.subList(this.folders.size(), folders.size());
        double[] by = rest.isEmpty() ? new double[2] : drifts.apply(rest.get(0));
        drift = by;
        earlier = rest.isEmpty()
                ? null
                : new GroundPictures(rest, folder ->
                        new double[] {drifts.apply(folder)[0] - by[0], drifts.apply(folder)[1] - by[1]});
    }

    /** -1 if there are no pictures. */
    public int finestLevel() {
        int own = IntStream.rangeClosed(0, FINEST_LEVEL)
                .filter(level ->
                        folders.stream().anyMatch(folder -> Files.isDirectory(folder.resolve(Integer.toString(level)))))
                .max()
                .orElse(-1);
        return earlier == null ? own : Math.max(own, earlier.finestLevel());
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
            } else if (earlier != null && earlier.find(source(tile, up)).isPresent()) {
                break;
            }
        }
        return earlier == null ? Pixels.filled(SIDE, SIDE, BLANK) : moved(earlier, tile);
    }

    /** The earlier tile, some levels up, that held this one's middle. */
    private TerrainTile source(TerrainTile tile, int up) {
        double perDegree = (1 << tile.level()) / 180.0;
        return new TerrainTile(
                tile.level() - up,
                (int) Math.round(tile.x() - drift[0] * perDegree) >> up,
                (int) Math.round(tile.y() - drift[1] * perDegree) >> up);
    }

    /** Cut from the four earlier tiles that it now lies on. */
    private Pixels moved(GroundPictures from, TerrainTile tile) {
        double perDegree = (1 << tile.level()) / 180.0;
        double x = tile.x() - drift[0] * perDegree;
        double y = tile.y() - drift[1] * perDegree;
        int west = (int) Math.floor(x);
        int south = (int) Math.floor(y);
        Pixels four = new Pixels(2 * SIDE, 2 * SIDE);
        for (int i = 0; i < 4; i++) {
            four.paste(
                    from.pixels(new TerrainTile(tile.level(), west + i % 2, south + i / 2)),
                    SIDE * (i % 2),
                    SIDE * (1 - i / 2));
        }
        return four.window(SIDE * (x - west), SIDE * (1 - (y - south)), SIDE, SIDE, SIDE, SIDE);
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
