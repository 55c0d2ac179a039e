import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;

/** Times up to 20 tiles of each rung without any cache. Buildings are unpacked as from the store, but no database is asked. */
public class Rungs {
    public static void main(String[] arguments) {
        try (ModelFiles files = ModelFiles.open(List.of(Path.of(arguments[0])), null)) {
            List<Building> district = files.readAll().stream().filter(each -> !each.bounds().isEmpty()).toList();
            Copies city = new Copies(district, Integer.parseInt(arguments[1]));
            BuildingTiles tiles = new BuildingTiles(CityModel.of(files.system(), city));
            System.out.printf("%,d buildings%n", city.index().size());
            for (ScaleLevel rung : ScaleLevel.ladder()) {
                List<Cell> cells = new ArrayList<>(tiles.cells(rung));
                Collections.shuffle(cells, new Random(1));
                List<Double> seconds = new ArrayList<>();
                long bytes = 0;
                for (Cell cell : cells.subList(0, Math.min(20, cells.size()))) {
                    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                    bytes += tiles.tile(cell, Detail.at(rung)).orElseThrow().length;
                    seconds.add((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
                }
                Collections.sort(seconds);
                if (!seconds.isEmpty()) {
                    System.out.printf(
                            "1:%,d: %,d tiles, median %.2f s, 95th percentile %.2f s, %d kB each%n",
                            rung.denominator(),
                            cells.size(),
                            seconds.get(seconds.size() / 2),
                            seconds.get((int) Math.ceil(0.95 * seconds.size()) - 1),
                            bytes / seconds.size() / 1000);
                }
            }
        }
    }

    /** A district in rows, a street apart. */
    static class Copies implements BuildingLayer {
        final List<byte[]> packed;
        final List<Entry> index = new ArrayList<>();
        final List<double[]> shifts = new ArrayList<>();

        Copies(List<Building> district, int copies) {
            packed = district.stream().map(BuildingCodec::encode).toList();
            List<Bounds> boxes = district.stream().map(Building::bounds).toList();
            Bounds all = boxes.stream().reduce(Bounds::union).orElseThrow();
            int across = (int) Math.ceil(Math.sqrt(copies));
            for (int copy = 0; copy < copies; copy++) {
                double x = copy % across * Math.ceil(all.maxX() - all.minX() + 20);
                double y = copy / across * Math.ceil(all.maxY() - all.minY() + 20);
                shifts.add(new double[] {x, y, 0});
                for (Bounds box : boxes) {
                    index.add(new Entry(
                            "b" + index.size(),
                            index.size(),
                            new Bounds(box.minX() + x, box.minY() + y, box.minZ(), box.maxX() + x, box.maxY() + y, box.maxZ())));
                }
            }
        }

        @Override
        public List<Entry> index() {
            return index;
        }

        @Override
        public List<Building> load(List<Entry> entries) {
            return entries.stream().map(this::load).toList();
        }

        Building load(Entry entry) {
            Building building = BuildingCodec.decode(packed.get((int) entry.version() % packed.size()));
            double[] shift = shifts.get((int) entry.version() / packed.size());
            building.shapes().flatMap(shape -> shape.surfaces().stream()).map(Surface::rings).flatMap(List::stream).forEach(ring -> {
                for (int i = 0; i < ring.length; i++) {
                    ring[i] += shift[i % 3];
                }
            });
            return building.withId(entry.id());
        }
    }
}
