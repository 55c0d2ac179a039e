import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.model.points.Trajectory;
import org.ridgeline.pipeline.changes.Comparison;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.ForwardLaser;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.survey.strips.Sensors;
import org.ridgeline.survey.strips.StripRays;

/** Times a later flight's chunks, from their files to the list of changes, at the size of Stilla and Hebel's test. */
final class Pace {
    private static final int CHUNKS = 5;

    private Pace() {}

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        Town town = Town.generate(1);
        Bounds all = town.terrain().bounds();
        Bounds area = new Bounds(all.centreX() - 290, all.centreY() - 290, all.minZ(), all.centreX() + 290, all.centreY() + 290, all.maxZ());
        ForwardLaser earlier = new ForwardLaser(town.inEpoch(1), area, new Flight(19.3, 0.025, false), ForwardLaser.Errors.NONE, 1000, 1);
        ForwardLaser later = new ForwardLaser(
                town.inEpoch(2), area, new Flight(23.2, 0.025, false), new ForwardLaser.Errors(Boresight.NONE, new double[] {0.3, -0.2, 0.2}), 9000, 2);

        List<String> lines = new ArrayList<>(List.of("time,x,y,z"));
        List<Path> before = new ArrayList<>();
        long referencePoints = 0;
        for (int number = 1; number <= 4; number++) {
            var strip = earlier.scan(number);
            referencePoints += strip.points().size();
            before.add(folder.resolve("before-" + number + ".las"));
            WholeFile.write(before.get(number - 1), out -> LasWriter.write(List.of(strip), town.system(), out));
            earlier.trajectory(number).forEach(r -> lines.add(r[0] + "," + r[1] + "," + r[2] + "," + r[3]));
        }
        later.trajectory(4).forEach(r -> lines.add(r[0] + "," + r[1] + "," + r[2] + "," + r[3]));
        List<Path> trajectory = List.of(Files.write(folder.resolve("trajectory.csv"), lines));
        StripRays flown = Sensors.of(later.scan(4), Trajectory.NONE);
        List<Path> chunks = IntStream.range(0, CHUNKS).mapToObj(chunk -> folder.resolve("chunk-" + chunk + ".las")).toList();
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            var part = flown.part(chunk * flown.size() / CHUNKS, (chunk + 1) * flown.size() / CHUNKS).strip();
            WholeFile.write(chunks.get(chunk), out -> LasWriter.write(List.of(part), town.system(), out));
        }

        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        try (Workers workers = new Workers(2)) {
            long start = System.nanoTime();
            Comparison comparison = new Comparison(new Comparison.Reference(before, null, null, null, true), trajectory, workers, Progress.NONE);
            System.out.printf(Locale.ROOT, "Reference: %,d points, read, aligned and indexed in %.1f s%n", referencePoints, (System.nanoTime() - start) / 1e9);
            start = System.nanoTime();
            long cpu = system.getProcessCpuTime();
            List<Change> changes = List.of();
            for (Path chunk : chunks) {
                comparison.add(List.of(chunk), trajectory, workers, Progress.NONE, window -> {});
                changes = comparison.changes();
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "Later flight: %,d points in %.1f s (%.1f CPU s): %,.0f a second. %d building changes.%n",
                    flown.size(),
                    seconds,
                    (system.getProcessCpuTime() - cpu) / 1e9,
                    flown.size() / seconds,
                    changes.stream().filter(Change::isBuilding).count());
        }
    }
}
