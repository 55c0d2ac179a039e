import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.tiles.cover.CoverPictures;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.terrain.TerrainTiles;

/** Builds and draws the cover of a square city: winding streets every 100 m, 20 houses and a lawn a block, a canal every 500 m. */
public class Districts {
    static final double X = 500_000;
    static final double Y = 5_600_000;

    public static void main(String[] arguments) {
        int blocks = 10 * Integer.parseInt(arguments[0]);
        CoordinateSystem system = CoordinateSystem.parse("EPSG:25832");
        Terrain terrain = Terrain.level(new Envelope(X, X + 100 * blocks, Y, Y + 100 * blocks), 10);
        try (CoverWork work = new CoverWork(system)) {
            for (int i = 0; i < 20 * blocks * blocks; i++) {
                double x = X + 100 * (i / 20 % blocks) + 8 + 8.5 * (i % 10);
                double y = Y + 100 * (i / 20 / blocks) + (i % 20 < 10 ? 5 : 83);
                work.add(new Footprint("", Rings.FACTORY.toGeometry(new Envelope(x, x + 8, y, y + 12))));
            }
            GroundCover cover = timed(
                    blocks * blocks / 100 + " km², built",
                    () -> work.build(terrain, (area, sheets) -> map(blocks, sheets.get()), 2, Progress.NONE));
            Georeference globe = new Georeference(system);
            CoverPictures pictures = new CoverPictures(cover, globe);
            TerrainTiles ground = new TerrainTiles(terrain, cover, globe);
            double[] middle = system.toWgs84(X + 50 * blocks, Y + 50 * blocks + 50);
            for (int level : new int[] {20, 18, 16, 14, 12, 10}) {
                int x = (int) ((middle[0] + 180) / TerrainTile.size(level));
                int y = (int) ((middle[1] + 90) / TerrainTile.size(level));
                int bytes = timed("picture " + level, () -> pictures.png(level, x, y).orElseThrow().length);
                System.out.println("  " + bytes / 1000 + " kB");
                timed("terrain " + level, () -> ground.tile(level, x, y));
            }
        }
    }

    static List<String> map(int blocks, Consumer<GroundFeature> sink) {
        for (int row = 0; row < blocks; row++) {
            for (int column = 0; column < blocks; column++) {
                double x = X + 100 * column;
                double y = Y + 100 * row;
                boolean canal = row % 5 == 0;
                sink.accept(way(column % 5 == 0 ? WayClass.COLLECTOR : WayClass.STREET, line(x, y, 100, 0), Grade.GROUND));
                sink.accept(way(WayClass.STREET, line(x, y, 0, 40), Grade.GROUND));
                sink.accept(way(WayClass.STREET, line(x, y + 40, 0, 20), canal ? Grade.BRIDGE : Grade.GROUND));
                sink.accept(way(WayClass.STREET, line(x, y + 60, 0, 40), Grade.GROUND));
                sink.accept(way(WayClass.FOOTWAY, line(x, y + 25, 100, 0), Grade.GROUND));
                sink.accept(new CoverArea(
                        canal ? CoverClass.WATER : CoverClass.GRASS,
                        (Polygon) line(x, y + 50, 100, 0).buffer(canal ? 7 : 20, 2),
                        Grade.GROUND,
                        CoverArea.Origin.SKETCH));
            }
        }
        return List.of();
    }

    static Way way(WayClass kind, LineString axis, Grade grade) {
        return new Way(kind, axis, kind.usualWidth(), grade, "");
    }

    static LineString line(double x, double y, double east, double north) {
        Coordinate[] corners = new Coordinate[6];
        for (int i = 0; i < 6; i++) {
            double bend = Math.sin(Math.PI * i / 5) * Math.sin(x + y) / 40;
            corners[i] = new Coordinate(x + east * i / 5 + bend * north, y + north * i / 5 + bend * east);
        }
        return Rings.FACTORY.createLineString(corners);
    }

    static <T> T timed(String what, Supplier<T> work) {
        Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        T result = work.get();
        Duration spent = ProcessHandle.current().info().totalCpuDuration().orElseThrow().minus(before);
        System.out.printf("%s: %.2f CPU s%n", what, spent.toMillis() / 1000.0);
        return result;
    }
}
