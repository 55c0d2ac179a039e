import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;

/** The parts of {@code benchmarks/dsm/run} that need a JVM of their own. */
final class Rasters {
    private static final double CELL = 0.5;
    private static final int SHEET = 2500;

    /** In metres: each plot has a house or a block, and most have a tree. */
    private static final int PLOT = 32;

    private Rasters() {}

    public static void main(String[] args) {
        switch (args[0]) {
            case "town" -> town(Integer.parseInt(args[1]), Path.of(args[2]));
            case "repeat" -> repeat(Path.of(args[1]), Integer.parseInt(args[2]), Path.of(args[3]));
            default -> peer(Path.of(args[1]), Integer.parseInt(args[2]));
        }
    }

    /** A square of so many cells a side, in sheets. */
    private static void town(int side, Path folder) {
        SplittableRandom noise = new SplittableRandom(1);
        for (int top = 0; top < side; top += SHEET) {
            for (int left = 0; left < side; left += SHEET) {
                int columns = Math.min(SHEET, side - left);
                float[] heights = new float[columns * Math.min(SHEET, side - top)];
                for (int i = 0; i < heights.length; i++) {
                    double height = height(CELL * (left + i % columns), CELL * (top + i / columns), noise);
                    heights[i] = Math.round(100 * height) / 100f;
                }
                write(folder.resolve(left + "-" + top + ".tif"), left, top, columns, heights);
            }
        }
    }

    private static double height(double x, double y, SplittableRandom noise) {
        SplittableRandom plot = new SplittableRandom((long) (x / PLOT) * 100_003 + (long) (y / PLOT));
        double dx = x % PLOT - PLOT / 2.0;
        double dy = y % PLOT - PLOT / 2.0;
        double turn = plot.nextDouble(Math.PI);
        double along = plot.nextDouble(7, 12) - Math.abs(dx * Math.cos(turn) + dy * Math.sin(turn));
        double across = plot.nextDouble(4, 8) - Math.abs(dy * Math.cos(turn) - dx * Math.sin(turn));
        double eaves = plot.nextDouble(5, 20);
        double rise = switch (plot.nextInt(3)) {
            case 0 -> 0;
            case 1 -> 0.8 * across;
            default -> 0.6 * Math.min(along, across);
        };
        double crown = plot.nextDouble(-4, 16) - (dx - 12) * (dx - 12) - (dy - 12) * (dy - 12);
        double above = along > 0 && across > 0 ? eaves + rise : crown > 0 ? 4 + Math.sqrt(crown) + 2 * noise.nextDouble() : 0;
        return 100 + 8 * Math.sin(x / 300) * Math.cos(y / 230) + above + noise.nextDouble(-0.05, 0.05);
    }

    /** A real raster of 0.5 m cells, so many times across and down. */
    private static void repeat(Path file, int times, Path output) {
        try (GeoTiff tiff = GeoTiff.open(file)) {
            int columns = tiff.grid().columns();
            int rows = tiff.grid().rows();
            float[] one = tiff.readAll();
            float[] all = new float[times * times * one.length];
            for (int i = 0; i < all.length; i++) {
                all[i] = one[i / (times * columns) % rows * columns + i % columns];
            }
            write(output, 0, 0, times * columns, all);
        }
    }

    private static void write(Path file, int left, int top, int columns, float[] heights) {
        Grid grid =
                new Grid(500_000 + CELL * left, 5_700_000 - CELL * top, CELL, CELL, columns, heights.length / columns);
        WholeFile.write(file, out -> GeoTiffWriter.write(grid, heights, CoordinateSystem.parse("EPSG:25832"), out));
    }

    /** Times meshoptimizer's simplification alone, natively and in memory, down to a number of triangles. */
    private static void peer(Path file, int triangles) {
        try (GeoTiff tiff = GeoTiff.open(file)) {
            int columns = tiff.grid().columns();
            float[] z = tiff.readAll();
            FloatBuffer vertices = MemoryUtil.memAllocFloat(3 * z.length);
            IntBuffer indices = MemoryUtil.memAllocInt(6 * z.length);
            for (int i = 0; i < z.length; i++) {
                vertices.put((float) (i % columns * tiff.grid().cell()))
                        .put((float) (-(i / columns) * tiff.grid().cellHeight()))
                        .put(Float.isNaN(z[i]) ? 0 : z[i]);
                int below = i + columns;
                if (i % columns < columns - 1 && below < z.length && !Float.isNaN(z[i] + z[i + 1] + z[below] + z[below + 1])) {
                    indices.put(below).put(below + 1).put(i + 1).put(below).put(i + 1).put(i);
                }
            }
            IntBuffer result = MemoryUtil.memAllocInt(indices.flip().remaining());
            var clock = ManagementFactory.getThreadMXBean();
            long cpu = clock.getCurrentThreadCpuTime();
            long start = System.nanoTime();
            MeshOptimizer.meshopt_simplify(result, indices, vertices.flip(), z.length, 12, 3L * triangles, 1, 0, null);
            System.out.printf(
                    Locale.ROOT, "%f %f%n", (clock.getCurrentThreadCpuTime() - cpu) / 1e9, (System.nanoTime() - start) / 1e9);
        }
    }
}
