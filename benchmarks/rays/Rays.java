import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.scene.*;
import org.ridgeline.analysis.study.*;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.sun.SunHours;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.*;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.model.text.Message;

/** Times shadow rays and sun-hours maps on a model, and writes the same work for Embree. */
public class Rays {
    private static final LocalDate DAY = LocalDate.of(2027, 3, 21);
    private static final com.sun.management.OperatingSystemMXBean SYSTEM =
            (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

    public static void main(String[] arguments) throws IOException {
        try (ModelFiles files = ModelFiles.open(List.of(Path.of(arguments[0])), null)) {
            List<Building> buildings = files.readAll();
            CityScenes city = new CityScenes(CityModel.of(files.system(), BuildingLayer.of(buildings)));
            rays(city, Path.of(arguments[1]));
            for (int i = 2; i < arguments.length; i++) {
                square(city, buildings, Integer.parseInt(arguments[i]));
            }
        }
    }

    private static void rays(CityScenes city, Path folder) throws IOException {
        Bounds box = city.bounds();
        Geometry area = Plans.box(box.envelope(), 0);
        Scene scene = city.scene(city.around(area, 0), Variant.NONE, city.ground(), List.of(), Work.QUIET);
        Observer observer = Observer.at(city.system(), box.centreX(), box.centreY());
        double[] origin = {box.centreX(), box.centreY(), 0};
        double[] triangles = scene.bodies().stream().flatMapToDouble(body -> Arrays.stream(body.mesh().triangles())).toArray();
        write(folder.resolve("triangles"), triangles, origin);

        Samples some = Sampler.cells(scene, Sampler.grid(box.envelope(), Math.sqrt(area.getArea() / 60_000)), area, true, false, 0);
        Sky fine = observer.day(DAY, 0, observer.day(DAY, 0, 10).total() * 60 / 287.5);
        write(folder.resolve("single"), some, fine, origin);
        System.out.printf("%,d triangles; %,d ground points by %d directions%n", triangles.length / 9, some.size(), fine.size());
        time("single rays", some.size() * fine.size(), () -> single(scene, some, fine, 1));
        time("single rays in scattered order", some.size() * fine.size(), () -> single(scene, some, fine, 101));

        Samples cells = Sampler.cells(scene, Sampler.grid(box.envelope(), 1), area, true, false, 0);
        Sky day = observer.day(DAY, 0, 10);
        write(folder.resolve("map"), cells, day, origin);
        System.out.printf("A map of %,d samples by %d directions%n", cells.size(), day.size());
        time("the map", cells.size() * day.size(), () -> {
            float[] hours = Exposure.of(scene, cells, day, Work.QUIET, Message.NONE);
            return IntStream.range(0, hours.length).mapToDouble(i -> hours[i]).sum() / day.weights()[0];
        });
    }

    private static double single(Scene scene, Samples points, Sky sky, int stride) {
        double[] d = sky.directions();
        int[] order = IntStream.range(0, sky.size()).map(i -> 3 * (i * stride % sky.size())).toArray();
        Ray ray = new Ray();
        int lit = 0;
        for (int i = 0; i < points.size(); i++) {
            for (int k : order) {
                lit += scene.rays().anyHit(ray.aim(points.x(i), points.y(i), points.z(i), d[k], d[k + 1], d[k + 2], 1e-3, 1e6)) ? 0 : 1;
            }
        }
        return lit;
    }

    /** The whole analysis of a 500 m square, in a city of the district repeated side by side on a gentle slope. */
    private static void square(CityScenes district, List<Building> buildings, int side) {
        Envelope box = district.bounds().envelope();
        List<Building> all = new ArrayList<>();
        for (int copy = 0; copy < side * side; copy++) {
            double dx = (copy % side - side / 2) * box.getWidth();
            double dy = (copy / side - side / 2) * box.getHeight();
            for (Building building : buildings) {
                all.add(new Building(building.id() + "@" + copy, Map.of(), building.parts().stream().map(part -> new BuildingPart(Map.of(Lod.LOD2_2,
                        new Shape(true, UploadedModel.moved(part.finest().surfaces(), p -> new double[] {p[0] + dx, p[1] + dy, p[2]}))), null)).toList(), null));
            }
        }
        float[] heights = new float[1000 * 1000];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float) (0.5 + 0.5 * Math.sin(i % 1000 / 20.0) * Math.sin(i / 1000 / 30.0));
        }
        Terrain terrain = new GridTerrain(box.centre().x - 1000, box.centre().y - 1000, 2, 1000, 1000, heights);
        CityScenes city = new CityScenes(CityModel.of(district.system(), BuildingLayer.of(all)).withTerrain(terrain));
        double x = Math.rint(box.centre().x);
        double y = Math.rint(box.centre().y);
        Values values = new Values(SunHours.ANALYSIS.parameters(), Map.of("date", DAY, "area", List.of(x - 250, y - 250, x + 250, y + 250)), Parameter::name);
        Study study = new Study(city, Variant.NONE, values, new StudyInputs(List.of(), null, null, List.of(), Map.of(), List.of(), List.of(), List.of(), 0),
                () -> ZoneOffset.UTC, new Work(Runtime.getRuntime().availableProcessors(), Progress.NONE));
        System.gc();
        for (String round : List.of("first", "again")) {
            long wall = System.nanoTime();
            long cpu = SYSTEM.getProcessCpuTime();
            SunHours.ANALYSIS.run(SunHours.ANALYSIS.planner().apply(study));
            System.out.printf("500 m square among %,d buildings, %s: %.2f s, CPU %.2f s%n", all.size(), round,
                    (System.nanoTime() - wall) / 1e9, (SYSTEM.getProcessCpuTime() - cpu) / 1e9);
        }
    }

    /** The best CPU time of six rounds, as the first ones include the compiler, of work that returns how many rays were lit. */
    private static void time(String name, int rays, DoubleSupplier work) {
        double best = Double.POSITIVE_INFINITY;
        double lit = 0;
        for (int round = 0; round < 6; round++) {
            long start = SYSTEM.getProcessCpuTime();
            lit = work.getAsDouble();
            best = Math.min(best, (SYSTEM.getProcessCpuTime() - start) / 1e9);
        }
        System.out.printf("Ridgeline, %s: %.3f s, %.1f M a second, %.3f %% lit%n", name, best, rays / best / 1e6, 100 * lit / rays);
    }

    private static void write(Path stem, Samples points, Sky sky, double[] origin) throws IOException {
        write(Path.of(stem + ".points"), IntStream.range(0, points.size()).mapToObj(points::place).flatMapToDouble(Arrays::stream).toArray(), origin);
        write(Path.of(stem + ".directions"), sky.directions(), new double[3]);
    }

    private static void write(Path file, double[] xyz, double[] origin) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * xyz.length).order(ByteOrder.nativeOrder());
        for (int i = 0; i < xyz.length; i++) {
            bytes.putFloat((float) (xyz[i] - origin[i % 3]));
        }
        Files.write(file, bytes.array());
    }
}
