package org.ridgeline.tiles.ground;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.text.Message;
import org.ridgeline.texture.Overhead;
import org.ridgeline.tiles.globe.Georeference;

/** Draws overhead pictures over a dataset's {@link GroundPictures}, and writes the tiles that change into a new folder. */
public final class GroundWriter {
    private static final Message STAGE = Message.of("pipeline.drapingGround");
    private static final int SIDE = GroundPictures.SIDE;

    /** The finest tiles are drawn four by four, so that the pictures are read in large pieces. */
    private static final int TOGETHER = 2;

    private static final Comparator<TerrainTile> ORDER =
            Comparator.comparingInt(TerrainTile::y).thenComparingInt(TerrainTile::x);

    private final List<Overhead> sources;
    private final Georeference georeference;
    private final GroundPictures earlier;
    private final Path folder;

    /** Where sources overlap, the first counts. */
    public GroundWriter(List<Overhead> sources, Georeference georeference, GroundPictures earlier, Path folder) {
        this.sources = sources;
        this.georeference = georeference;
        this.earlier = earlier;
        this.folder = folder;
    }

    /** Tells whether the sources showed anything in the area. */
    public boolean write(Envelope area, int threads, Progress progress) {
        double pixel = sources.stream().mapToDouble(Overhead::pixel).min().orElse(1);
        int finest = GroundPictures.FINEST_LEVEL;
        while (finest > Math.max(TOGETHER, earlier.finestLevel())
                && TerrainTile.size(finest - 1) * Ellipsoid.METRES_PER_DEGREE / SIDE < 1.25 * pixel) {
            finest--;
        }
        Set<TerrainTile> groups = new TreeSet<>(ORDER);
        for (Overhead source : sources) {
            for (Envelope sheet : source.sheets()) {
                cover(sheet.intersection(area), finest - TOGETHER, groups);
            }
        }
        try (Workers workers = new Workers(threads)) {
            List<TerrainTile> written = new ArrayList<>();
            int[] done = {0};
            workers.map(groups, this::draw, tiles -> {
                written.addAll(tiles);
                progress.report(STAGE, ++done[0], groups.size());
            });
            boolean any = !written.isEmpty();
            for (int level = finest - 1; level >= 0; level--) {
                Set<TerrainTile> parents = new TreeSet<>(ORDER);
                written.forEach(tile -> parents.add(new TerrainTile(tile.level() - 1, tile.x() >> 1, tile.y() >> 1)));
                written.clear();
                workers.map(parents, this::join, written::add);
            }
            return any;
        }
    }

    private void cover(Envelope box, int level, Set<TerrainTile> tiles) {
        if (box.isNull()) {
            return;
        }
        Bounds region =
                georeference.region(new Bounds(box.getMinX(), box.getMinY(), 0, box.getMaxX(), box.getMaxY(), 0));
        double size = TerrainTile.size(level);
        for (int y = (int) ((region.minY() + 90) / size); y <= (region.maxY() + 90) / size; y++) {
            for (int x = (int) Math.floor((region.minX() + 180) / size); x <= (region.maxX() + 180) / size; x++) {
                tiles.add(new TerrainTile(level, Math.floorMod(x, 2 << level), y));
            }
        }
    }

    /** Writes the finest tiles below one, as far as the sources show them. */
    private List<TerrainTile> draw(TerrainTile group) {
        // North-west, north-east, south-west, south-east.
        double[][] corners = new double[4][];
        Arrays.setAll(corners, i -> georeference.toPlan(group.longitude(i & 1), group.latitude(1 - (i >> 1))));
        Envelope box = new Envelope();
        Arrays.stream(corners).forEach(corner -> box.expandToInclude(corner[0], corner[1]));
        int all = SIDE << TOGETHER;
        double pixel = Math.hypot(corners[0][0] - corners[2][0], corners[0][1] - corners[2][1]) / all;
        box.expandBy(2 * pixel);
        List<Pixels> pictures = sources.stream()
                .filter(source -> source.reaches(box))
                .map(source -> source.draw(
                        box,
                        (int) (box.getWidth() / Math.max(pixel, source.pixel())) + 1,
                        (int) (box.getHeight() / Math.max(pixel, source.pixel())) + 1))
                .toList();
        List<TerrainTile> written = new ArrayList<>();
        int count = 1 << TOGETHER;
        for (int i = 0; i < count * count; i++) {
            TerrainTile tile = new TerrainTile(
                    group.level() + TOGETHER, group.x() * count + i % count, group.y() * count + count - 1 - i / count);
            Pixels drawn = new Pixels(SIDE, SIDE);
            BitSet gaps = new BitSet();
            for (int at = 0; at < SIDE * SIDE; at++) {
                int row = i / count * SIDE + at / SIDE;
                double u = (i % count * SIDE + at % SIDE + 0.5) / all;
                double v = (row + 0.5) / all;
                int colour = colourAt(
                        pictures,
                        (between(corners, 0, u, v) - box.getMinX()) / box.getWidth(),
                        (box.getMaxY() - between(corners, 1, u, v)) / box.getHeight());
                drawn.set(at, 0, colour);
                gaps.set(at, colour == Overhead.GAP);
            }
            if (gaps.cardinality() < SIDE * SIDE) {
                if (!gaps.isEmpty()) {
                    Pixels below = earlier.pixels(tile);
                    gaps.stream().forEach(at -> drawn.set(at, 0, below.get(at, 0)));
                }
                written.add(save(tile, drawn));
            }
        }
        return written;
    }

    private static double between(double[][] corners, int axis, double u, double v) {
        double top = corners[0][axis] + u * (corners[1][axis] - corners[0][axis]);
        return top + v * (corners[2][axis] + u * (corners[3][axis] - corners[2][axis]) - top);
    }

    private static int colourAt(List<Pixels> pictures, double across, double down) {
        for (Pixels picture : pictures) {
            int colour = Overhead.sample(picture, across * picture.width(), down * picture.height());
            if (colour >= 0) {
                return colour;
            }
        }
        return Overhead.GAP;
    }

    /** Puts the children that were written, at half their size, over what the tile showed before. */
    private TerrainTile join(TerrainTile parent) {
        Pixels joined = earlier.pixels(parent);
        for (int i = 0; i < 4; i++) {
            Path child = GroundPictures.file(
                    folder,
                    new TerrainTile(parent.level() + 1, 2 * parent.x() + (i & 1), 2 * parent.y() + 1 - (i >> 1)));
            if (Files.exists(child)) {
                joined.paste(
                        ImageFile.open(child).read().window(0, 0, SIDE, SIDE, SIDE / 2, SIDE / 2),
                        (i & 1) * SIDE / 2,
                        (i >> 1) * SIDE / 2);
            }
        }
        return save(parent, joined);
    }

    private TerrainTile save(TerrainTile tile, Pixels picture) {
        WholeFile.write(GroundPictures.file(folder, tile), out -> out.write(Jpeg.of(picture, Jpeg.TEXTURE_QUALITY)));
        return tile;
    }
}
