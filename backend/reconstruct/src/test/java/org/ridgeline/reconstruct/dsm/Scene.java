package org.ridgeline.reconstruct.dsm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.raster.Raster;

/** A raster that is given by a function of x and y in metres. */
record Scene(int columns, int rows, double cellSize, DoubleBinaryOperator height) implements HeightSource {
    @Override
    public float[] read(int column, int row, int width, int height) {
        float[] window = new float[width * height];
        for (int i = 0; i < window.length; i++) {
            int x = column + i % width;
            int y = row + i / width;
            boolean inside = x >= 0 && y >= 0 && x < columns && y < rows;
            window[i] = inside ? (float) this.height.applyAsDouble(x * cellSize, y * cellSize) : Float.NaN;
        }
        return window;
    }

    <T> T meshed(MeshTree.Options options, int threads, Function<MeshTree, T> use) {
        try (Workers workers = new Workers(threads)) {
            Path scratch = Files.createTempDirectory("mesh");
            try {
                return use.apply(MeshTree.build(this, options, scratch, workers, Progress.NONE));
            } finally {
                try (Stream<Path> files = Files.list(scratch)) {
                    files.forEach(file -> file.toFile().delete());
                }
                Files.delete(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<double[]> mesh(MeshTree.Options options, int threads) {
        return meshed(options, threads, tree -> triangles(tree, tree.level(0)));
    }

    /** Nine numbers each, in metres. */
    List<double[]> triangles(MeshTree tree, List<Square> squares) {
        List<double[]> triangles = new ArrayList<>();
        for (Square square : squares) {
            Patch patch = tree.patch(square);
            for (int t = 0; t < patch.triangles(); t++) {
                double[] corners = new double[9];
                for (int i = 0; i < 9; i++) {
                    corners[i] = cellSize * patch.coordinate(patch.corner(t, i / 3), i % 3);
                }
                triangles.add(corners);
            }
        }
        return triangles;
    }

    /** Every triangle of the filtered surface. */
    List<double[]> surface() {
        Raster field = Surfaces.filtered(this, 0, 0, columns, rows);
        List<double[]> triangles = new ArrayList<>();
        for (int i = 0; i < 2 * columns * rows; i++) {
            int[] steps = i % 2 == 0 ? new int[] {0, 0, 1, 0, 1, 1} : new int[] {0, 0, 1, 1, 0, 1};
            double[] corners = new double[9];
            for (int k = 0; k < 3; k++) {
                int x = i / 2 % columns + steps[2 * k];
                int y = i / 2 / columns + steps[2 * k + 1];
                corners[3 * k] = x * cellSize;
                corners[3 * k + 1] = y * cellSize;
                corners[3 * k + 2] = field.at(x, y) * cellSize;
            }
            if (!Double.isNaN(corners[2] + corners[5] + corners[8])) {
                triangles.add(corners);
            }
        }
        return triangles;
    }

    /** Measures by other code than the simplifier's. */
    static SurfaceDistance distanceTo(List<double[]> triangles) {
        return new SurfaceDistance(new Shape(
                false,
                triangles.stream()
                        .map(corners -> new Surface(SurfaceType.ROOF, List.of(corners)))
                        .toList()));
    }
}
