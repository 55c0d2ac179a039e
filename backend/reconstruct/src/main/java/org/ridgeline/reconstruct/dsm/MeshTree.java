package org.ridgeline.reconstruct.dsm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.text.Message;

/**
 * A raster's mesh as a quadtree of patches on disk. A patch's border is never changed, so patches are made in parallel
 * and still fit. Square tiles come first. Their seams are then simplified in a second grid, which is shifted by half a
 * tile and becomes level 0. Each further level stitches four patches, and simplifies them at twice the tolerance.
 */
public final class MeshTree {
    /** In cells. */
    public static final int TILE = 256;

    /** In cells: the window that is read around a patch grows with the tolerance. */
    public static final int LARGEST_TOLERANCE = 200;

    /** In metres: files round to the millimetre, which must not break the bound. */
    private static final double ROUNDING = 0.001;

    /** In cells around a patch, so that proofs can look beyond it. */
    private static final int LEAST_MARGIN = 4;

    private static final int TILES = -1;

    final PatchStore store;

    private final HeightSource source;
    private final double tolerance;
    private final boolean constrained;
    private final int tile;
    private final int margin;

    /**
     * How to simplify.
     *
     * @param tolerance in metres
     * @param constrained false leaves shapes and placement out, so that the tolerance alone decides
     * @param tile the side of a tile in cells
     */
    public record Options(double tolerance, boolean constrained, int tile) {}

    private MeshTree(HeightSource source, Options options, Path scratch) {
        this.source = source;
        tolerance = (options.tolerance() - ROUNDING) / source.cellSize();
        constrained = options.constrained();
        tile = options.tile();
        margin = (int) tolerance + LEAST_MARGIN;
        store = new PatchStore(scratch);
    }

    /** Makes level 0. The tree lasts as long as the files in {@code scratch} do. */
    public static MeshTree build(
            HeightSource source, Options options, Path scratch, Workers workers, Progress progress) {
        MeshTree tree = new MeshTree(source, options, scratch);
        List<Square> tiles = new ArrayList<>();
        for (int row = 0; row * tree.tile < source.rows() - 1; row++) {
            for (int column = 0; column * tree.tile < source.columns() - 1; column++) {
                if (source.mayHaveData(column * tree.tile, row * tree.tile, tree.tile + 1, tree.tile + 1)) {
                    tiles.add(new Square(TILES, column, row));
                }
            }
        }
        each(Message.of("reconstruct.simplifyingSurface"), tiles, tree::simplifyTile, workers, progress);
        List<Square> shifted = tiles.stream()
                .flatMap(square -> block(0, square.column(), square.row()))
                .distinct()
                .sorted(Comparator.comparingInt(Square::row).thenComparingInt(Square::column))
                .toList();
        each(Message.of("reconstruct.closingSeams"), shifted, tree::simplifySeams, workers, progress);
        return tree;
    }

    /** Adds levels until one has a single square, and returns that. There must be a patch on level 0. */
    public Square coarsen(Workers workers, Progress progress) {
        List<Square> squares = level(0);
        while (squares.size() > 1) {
            squares = squares.stream().map(Square::parent).distinct().toList();
            each(
                    Message.of("reconstruct.makingLevel", squares.get(0).level()),
                    squares,
                    this::simplifyChildren,
                    workers,
                    progress);
        }
        return squares.get(0);
    }

    /** The squares that have a patch, row by row from the south-west. */
    public List<Square> level(int level) {
        return store.level(level);
    }

    public boolean has(Square square) {
        return square.level() >= 0 && store.has(square);
    }

    public Patch patch(Square square) {
        return store.get(square).visible();
    }

    /** In metres, about how far a level is from level 0. */
    public double error(int level) {
        return level == 0 ? 0 : Math.scalb(coarseTolerance() * source.cellSize(), level);
    }

    private static void each(
            Message stage, List<Square> squares, Consumer<Square> work, Workers workers, Progress progress) {
        int[] done = {0};
        progress.report(stage, 0, squares.size());
        workers.map(
                squares,
                square -> {
                    work.accept(square);
                    return square;
                },
                square -> progress.report(stage, ++done[0], squares.size()));
    }

    private static Stream<Square> block(int level, int column, int row) {
        return Stream.of(0, 1, 2, 3).map(k -> new Square(level, column + k % 2, row + k / 2));
    }

    private void simplifyTile(Square square) {
        int left = square.column() * tile;
        int bottom = square.row() * tile;
        Raster field = Surfaces.filtered(
                source,
                left - margin,
                bottom - margin,
                Math.min(tile, source.columns() - 1 - left) + 1 + 2 * margin,
                Math.min(tile, source.rows() - 1 - bottom) + 1 + 2 * margin);
        ShapeMap shapes = constrained ? ShapeMap.detect(field, source.cellSize()) : new ShapeMap(field.values.length);
        Patch first = FirstMesh.of(field, shapes, margin, tolerance);
        store.put(square, simplify(first, field, all(first)));
    }

    private void simplifySeams(Square square) {
        List<Patch> quarters = block(TILES, square.column() - 1, square.row() - 1)
                .filter(store::has)
                .map(store::get)
                .map(patch -> patch.select(
                        t -> shiftedIndex(patch, t, 0) == square.column() && shiftedIndex(patch, t, 1) == square.row(),
                        0,
                        0))
                .toList();
        Stitcher stitcher = new Stitcher(quarters);
        Patch patch = stitcher.joined;
        if (patch.visible().triangles() == 0) {
            return;
        }
        if (!stitcher.seams.isEmpty()) {
            Bounds box = patch.bounds();
            int left = (int) box.minX() - margin;
            int bottom = (int) box.minY() - margin;
            Raster field = Surfaces.filtered(
                    source, left, bottom, (int) box.maxX() + 2 + margin - left, (int) box.maxY() + 2 + margin - bottom);
            Patch local = patch.select(t -> true, -left, -bottom);
            BitSet seams = new BitSet();
            for (int at = 0; at < local.corners.length; at++) {
                seams.set(local.corners[at], stitcher.seams.get(patch.corners[at]));
            }
            patch = simplify(local, field, seams);
        }
        store.put(square, patch);
    }

    /** The column or row of the shifted grid that has a triangle's middle. A raster of one tile is not divided. */
    private int shiftedIndex(Patch patch, int triangle, int axis) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += patch.coordinate(patch.corner(triangle, k), axis);
        }
        return (axis == 0 ? source.columns() : source.rows()) - 1 <= tile ? 0 : (int) (sum / 3 / tile + 0.5);
    }

    private Patch simplify(Patch patch, Raster field, BitSet start) {
        return Simplifier.simplify(
                patch, field, source.columns() - 1, source.rows() - 1, tolerance, start, constrained);
    }

    /** The raster would not fit in memory here, so the children are measured against a thinned picture of themselves. */
    private void simplifyChildren(Square square) {
        Patch joined = new Stitcher(square.children().stream()
                        .filter(store::has)
                        .map(store::get)
                        .toList())
                .joined;
        double scale = Math.scalb(1.0, -square.level());
        Arrays.setAll(joined.xyz, i -> joined.xyz[i] * scale);
        Bounds box = joined.bounds();
        int left = (int) box.minX() - LEAST_MARGIN;
        int bottom = (int) box.minY() - LEAST_MARGIN;
        Patch local = new Patch(
                        joined.xyz,
                        joined.corners,
                        joined.gaps,
                        new ShapeMap(joined.vertices()),
                        joined.components,
                        new int[0])
                .select(t -> true, -left, -bottom);
        Raster field = Surfaces.drawn(
                local,
                left,
                bottom,
                (int) box.maxX() + 2 + LEAST_MARGIN - left,
                (int) box.maxY() + 2 + LEAST_MARGIN - bottom);
        Patch coarse = Simplifier.simplify(
                local,
                field,
                (source.columns() - 1) * scale,
                (source.rows() - 1) * scale,
                coarseTolerance(),
                all(local),
                false);
        Arrays.setAll(coarse.xyz, i -> coarse.xyz[i] / scale);
        store.put(square, coarse);
    }

    /** In a level's own cells. With less, the thinning alone would break the bound at every wall. */
    private double coarseTolerance() {
        return Math.max(1.5, tolerance);
    }

    private static BitSet all(Patch patch) {
        BitSet all = new BitSet();
        all.set(0, patch.vertices());
        return all;
    }
}
