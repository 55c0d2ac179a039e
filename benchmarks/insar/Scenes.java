import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.reconstruct.insar.RadarReconstructor;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Radar;
import org.ridgeline.simulate.insar.Score;
import org.ridgeline.simulate.insar.Sensor;
import org.ridgeline.simulate.insar.Target;
import org.ridgeline.simulate.insar.Truth;
import org.ridgeline.simulate.town.Town;

/** Scenes.java DATA score [NAME…] prints the accuracy on simulated scenes; DATA FOLDER NAME… writes them. */
public class Scenes {
    record Place(CoordinateSystem system, List<Building> buildings, List<Town.Tree> trees, Terrain terrain) {}

    record Scene(String name, Supplier<Place> place, Sensor sensor, Pass... passes) {}

    static Path data;

    public static void main(String[] args) {
        data = Path.of(args[0]);
        Sensor usual = Sensor.USUAL;
        Pass[] three = {right(90, 50), right(270, 55), right(0, 42)};
        List<Scene> scenes = List.of(
                new Scene("suburb", () -> suburb(0, 300, (x, y) -> 0), usual, right(30, 45), left(30, 52), right(140, 38)),
                new Scene("hillside", () -> suburb(1, 300, (x, y) -> 0.08 * x + 0.05 * y + 4 * Math.sin(y / 60)), usual, three),
                new Scene("steep", () -> suburb(2, 300, (x, y) -> 0), usual, right(10, 30), right(130, 33), left(70, 35)),
                new Scene("flat", () -> suburb(3, 300, (x, y) -> 0), usual, right(60, 62), right(180, 65), right(300, 60)),
                new Scene("noisy", () -> suburb(4, 300, (x, y) -> 0), new Sensor(1.2, 2, -9), three),
                new Scene("fine", () -> suburb(5, 300, (x, y) -> 0), new Sensor(0.5, 1, -15), three),
                new Scene("coarse", () -> suburb(6, 300, (x, y) -> 0), new Sensor(2, 4, -15), three),
                new Scene("two", () -> suburb(7, 300, (x, y) -> 0), usual, right(75, 45), right(255, 50)),
                new Scene("one", () -> suburb(8, 300, (x, y) -> 0), usual, right(75, 45)),
                new Scene("town", () -> town(2), usual, three),
                new Scene("town-four", () -> town(9), usual, right(20, 40), right(110, 48), right(200, 55), left(110, 45)),
                new Scene("essen", () -> model("citymodels/essen-nrw-lod2.gml"), usual, three),
                new Scene("hague", () -> model("citymodels/denhaag.city.json"), usual, three),
                new Scene("old-town", () -> model("districts/district.city.jsonl"), usual, three),
                new Scene("square-kilometre", () -> suburb(9, 1000, (x, y) -> 0.01 * x), usual, three));
        List<String> wanted = Arrays.asList(args).subList(2, args.length);
        for (Scene scene : scenes) {
            if (wanted.isEmpty() || wanted.contains(scene.name)) {
                run(scene, args[1]);
            }
        }
    }

    static void run(Scene scene, String folder) {
        Place place = scene.place.get();
        Target target = new Target(place.buildings, place.trees, place.terrain);
        List<Aspect> aspects = new ArrayList<>();
        try (Workers workers = new Workers(2)) {
            for (Pass pass : scene.passes) {
                aspects.add(new Radar(target, pass, scene.sensor, scene.name.hashCode() + aspects.size(), workers).aspect());
            }
        }
        List<Footprint> truth = Truth.blocks(place.buildings, target);
        if (!folder.equals("score")) {
            Path to = Path.of(folder, scene.name);
            SceneFile.write(aspects, place.system, to);
            WholeFile.write(to.resolve("truth.geojson"), out -> GeoJsonWriter.write(truth, place.system, out));
            return;
        }
        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long start = system.getProcessCpuTime();
        List<Building> found = RadarReconstructor.run(aspects, 2, Progress.NONE, Optional.empty()).buildings();
        double seconds = (system.getProcessCpuTime() - start) / 1e9;
        Score score = Score.of(found, truth);
        System.out.printf(
                Locale.ROOT,
                "%-17s found %3d of %3d, false %d of %3d, outline %.2f m, height %.2f m, %3d trees planted, %.0f CPU s%n",
                scene.name, score.found(), score.large(), score.invented(), found.size(), score.outlineRms(),
                score.heightRms(), place.trees.size(), seconds);
    }

    static Pass right(double heading, double angle) {
        return new Pass(heading, angle, true);
    }

    static Pass left(double heading, double angle) {
        return new Pass(heading, angle, false);
    }

    static Place town(long seed) {
        Town town = Town.generate(seed);
        return new Place(town.system(), town.buildings(), town.trees(), town.terrain());
    }

    static Place model(String file) {
        List<Building> buildings = new ArrayList<>();
        try (Delivery delivery = Delivery.open(List.of(data.resolve(file)), null)) {
            City city = delivery.build(BuildOptions.of(null, null, 2), LayerWriters.of(buildings::add), Progress.NONE);
            return planted(city.crs(), buildings, city.terrain(), 1);
        }
    }

    /** A square of the Delft suburb, whose dense middle is repeated to fill it, on the given ground. */
    static Place suburb(long seed, double side, DoubleBinaryOperator ground) {
        Place real = model("districts/suburb.city.jsonl");
        double tile = 300;
        double west = side > tile ? 82_490 : 82_400 + 15 * seed;
        double south = side > tile ? 446_370 : 446_440 - 15 * seed;
        List<Building> buildings = new ArrayList<>();
        for (double dx = 0; dx < side; dx += tile) {
            for (double dy = 0; dy < side; dy += tile) {
                Envelope kept = new Envelope(west, west + Math.min(tile, side - dx), south, south + Math.min(tile, side - dy));
                for (Building building : real.buildings) {
                    Bounds box = building.bounds();
                    if (kept.contains(box.envelope())) {
                        double z = ground.applyAsDouble(box.centreX() + dx - west, box.centreY() + dy - south);
                        buildings.add(moved(building, dx, dy, z - building.parts().get(0).finest().bounds().minZ()));
                    }
                }
            }
        }
        int nodes = (int) (side + 600) / 5;
        float[] heights = new float[nodes * nodes];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float) ground.applyAsDouble(i % nodes * 5 - 300, i / nodes * 5 - 300);
        }
        return planted(real.system, buildings, new GridTerrain(west - 300, south - 300, 5, nodes, nodes, heights), seed);
    }

    /** Its floor sinks by 2 m, so that it does not float on a slope. */
    static Building moved(Building building, double dx, double dy, double dz) {
        List<BuildingPart> parts = new ArrayList<>();
        for (BuildingPart part : building.parts()) {
            double floor = part.finest().bounds().minZ() + 0.01;
            List<Surface> surfaces = new ArrayList<>();
            for (Surface surface : part.finest().surfaces()) {
                List<double[]> rings = surface.rings().stream().map(double[]::clone).toList();
                for (double[] ring : rings) {
                    for (int i = 0; i < ring.length; i += 3) {
                        ring[i] += dx;
                        ring[i + 1] += dy;
                        ring[i + 2] += dz - (ring[i + 2] < floor ? 2 : 0);
                    }
                }
                surfaces.add(new Surface(surface.type(), rings));
            }
            if (part.finest().solid()) {
                parts.add(new BuildingPart(Map.of(Lod.LOD2_2, new Shape(true, surfaces)), null));
            }
        }
        return new Building(building.id(), Map.of(), parts, null);
    }

    /** Up to ten trees to the hectare, 6 to 16 m tall, a third of them right beside another. */
    static Place planted(CoordinateSystem system, List<Building> buildings, Terrain terrain, long seed) {
        List<Envelope> boxes = buildings.stream().map(building -> building.bounds().envelope()).toList();
        Envelope area = new Envelope();
        boxes.forEach(area::expandToInclude);
        Random random = new Random(seed);
        List<Town.Tree> trees = new ArrayList<>();
        double x = area.getMinX();
        double y = area.getMinY();
        for (int i = 0; i < area.getArea() / 1000; i++) {
            boolean beside = i % 3 == 2;
            x = beside ? x + 4 * random.nextGaussian() : area.getMinX() + area.getWidth() * random.nextDouble();
            y = beside ? y + 4 * random.nextGaussian() : area.getMinY() + area.getHeight() * random.nextDouble();
            double height = 6 + 10 * random.nextDouble();
            double radius = height * (0.25 + 0.15 * random.nextDouble());
            Envelope trunk = new Envelope(x - 1, x + 1, y - 1, y + 1);
            if (boxes.stream().noneMatch(trunk::intersects)) {
                trees.add(new Town.Tree(x, y, terrain.heightAt(x, y) + 0.62 * height, radius, 0.38 * height));
            }
        }
        return new Place(system, buildings, trees, terrain);
    }
}
