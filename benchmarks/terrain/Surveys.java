import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.TileFolder;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.rays.Heightfield;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainJoin;
import org.ridgeline.survey.terrain.Ground;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.terrain.TerrainTiles;

/** The parts of {@code benchmarks/terrain/run} that need a JVM of their own. */
final class Surveys {
    private static final int EAST = 390_000;
    private static final int NORTH = 5_820_000;

    private static long lastCpu;

    private Surveys() {}

    public static void main(String[] args) throws IOException {
        city(Integer.parseInt(args[0]), Path.of(args[1]));
    }

    /** Rolling hills. */
    private static double height(double x, double y) {
        return 100 + 30 * Math.sin(x / 700) * Math.cos(y / 900) + 3 * Math.sin(x / 70 + y / 110);
    }

    /** Halls of 40 m by 30 m, every 150 m, so that many lie across the border of a block. */
    private static boolean isHidden(double x, double y) {
        return x % 150 < 40 && y % 150 < 30;
    }

    /** A ground point in each square metre, but under the halls. */
    private static Terrain survey(int west, int south, int side, double lift) {
        try (PointStore points = new PointStore(Runtime.getRuntime().maxMemory() / 6);
                Workers workers = new Workers(2)) {
            PointStore.Writer writer = points.writer(0);
            for (int corner = 0; corner < side * side; corner += 500 * 500) {
                int sheet = corner / (500 * 500);
                for (int at = 0; at < 500 * 500; at++) {
                    double x = west + sheet % (side / 500) * 500 + at % 500 + 0.5;
                    double y = south + sheet / (side / 500) * 500 + at / 500 + 0.5;
                    if (!isHidden(x, y)) {
                        writer.accept(x, y, height(x, y) + lift, 2, 1, 1);
                    }
                }
            }
            writer.flush();
            report("%,d points generated and sorted", points.size());
            return Ground.of(points, points.bounds().envelope(), box -> List.of(), workers, Progress.NONE).terrain();
        }
    }

    private static void city(int side, Path folder) throws IOException {
        report("Heap: %,d MB", Runtime.getRuntime().maxMemory() >> 20);
        TileFolder store = new TileFolder(folder.resolve("terrain"));
        Terrain made = survey(EAST, NORTH, side, 0);
        report("Terrain of %d km² made, with cells of %.0f m", side / 1000 * side / 1000, made.cellSize());
        store.write(made, folder.resolve("1"));
        long files = size(store.folder(), false);
        report("Stored as %,d tiles, %,d MB", files, size(store.folder(), true) >> 20);

        Terrain city = store.read(folder.resolve("1"));
        seams(city);
        rays(city);
        CoordinateSystem system = CoordinateSystem.parse("EPSG:25833");
        TerrainTiles globe = new TerrainTiles(city, new Georeference(system));
        double[] centre = system.toWgs84(EAST + side / 2.0, NORTH + side / 2.0);
        for (int level = 0; level <= 18; level++) {
            globe.tile(level, (int) ((centre[0] + 180) / 180 * (1 << level)), (int) ((centre[1] + 90) / 180 * (1 << level))).orElseThrow();
        }
        report("The viewer's 19 tiles from the globe down to the centre");

        Terrain sheet = survey(EAST + side / 2, NORTH + side / 2, 1000, 0.5);
        store.write(TerrainJoin.of(city, sheet, (x, y) -> true), folder.resolve("2"));
        report("A sheet of 1 km² added: %d new tiles beside the %,d", size(store.folder(), false) - files, files);
    }

    /** Compares the ground across the borders of blocks with the ground inside them, under the halls and in the open. */
    private static void seams(Terrain city) {
        double[] kinks = new double[2];
        double[] errors = new double[2];
        // Under a hall at the survey's edge, the ground can only be guessed.
        Envelope inner = city.bounds().envelope();
        inner.expandBy(-50);
        for (Envelope box : city.tiled().coverage()) {
            box.expandBy(1);
            GridTerrain nodes = city.window(box, 0);
            for (int row = 1; row < nodes.rows() - 1; row++) {
                for (int column = 1; column < nodes.columns() - 1; column++) {
                    double x = nodes.bounds().minX() + column;
                    double y = nodes.bounds().minY() + row;
                    float twice = 2 * nodes.node(column, row);
                    int hidden = isHidden(x, y) ? 1 : 0;
                    if (inner.contains(x, y)) {
                        errors[hidden] = Math.max(errors[hidden], Math.abs(twice / 2 - height(x, y)));
                    }
                    int across = (x + 1) % 256 < 2 ? 1 : 0;
                    int up = (y + 1) % 256 < 2 ? 1 : 0;
                    kinks[across] = Math.max(kinks[across], Math.abs(nodes.node(column - 1, row) + nodes.node(column + 1, row) - twice));
                    kinks[up] = Math.max(kinks[up], Math.abs(nodes.node(column, row - 1) + nodes.node(column, row + 1) - twice));
                }
            }
        }
        report(
                "Every node read back. Greatest error: %.3f m in the open, %.3f m under halls. Greatest second difference: %.3f m inside blocks, %.3f m across their borders",
                errors[0], errors[1], kinks[0], kinks[1]);
    }

    /** The same low rays in 2 km by 2 km, against the whole city's tiles and against that part in memory. */
    private static void rays(Terrain city) {
        Envelope part = new Envelope(EAST + 1000, EAST + 3000, NORTH + 1000, NORTH + 3000);
        for (Terrain ground : List.of(city.window(part, 0), city)) {
            Heightfield field = Heightfield.of(ground);
            Ray ray = new Ray();
            int hits = 0;
            for (int i = 0; i < 2_000_000; i++) {
                double x = EAST + 1500 + i / 10 % 500 * 2;
                double y = NORTH + 1500 + i / 5000 * 2.5;
                ray.aim(x, y, ground.heightAt(x, y) + 1.6, Math.cos(i), Math.sin(i), 0.02, 0, 490);
                hits += field.hit(ray) < Double.POSITIVE_INFINITY ? 1 : 0;
            }
            report("2 million rays %s: %,d hit", ground instanceof GridTerrain ? "in memory" : "in tiles", hits);
        }
    }

    private static long size(Path folder, boolean bytes) throws IOException {
        try (var files = Files.list(folder)) {
            return files.mapToLong(file -> bytes ? file.toFile().length() : 1).sum();
        }
    }

    private static void report(String format, Object... values) {
        long cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
        System.out.printf(Locale.ROOT, "%6.1f CPU s  %s%n", (cpu - lastCpu) / 1e3, String.format(Locale.ROOT, format, values));
        lastCpu = cpu;
    }
}
