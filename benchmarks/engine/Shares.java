import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.Reconstruction;
import org.ridgeline.pipeline.engine.Engine;
import org.ridgeline.pipeline.tasks.Tasks;
import org.ridgeline.reconstruct.Method;

/** Reconstructs a survey through an engine that works on this thread, and says how much CPU time is the workers' and the driver's. */
final class Shares implements Engine {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private double workers;

    @Override
    public <T> void run(String stage, List<T> items, Function<T, byte[]> pack, BiConsumer<T, byte[]> receiver) {
        long bytes = 0;
        long nanos = 0;
        for (T item : items) {
            byte[] task = pack.apply(item);
            long start = THREADS.getCurrentThreadCpuTime();
            byte[] result = Tasks.work(task);
            nanos += THREADS.getCurrentThreadCpuTime() - start;
            bytes += task.length;
            receiver.accept(item, result);
        }
        workers += nanos / 1e9;
        System.out.printf(Locale.ROOT, "  Workers, %s: %.1f CPU s for %d tasks of %.0f MB in all%n", stage, nanos / 1e9, items.size(), bytes / 1e6);
    }

    /** The arguments are a folder of points with their footprints, and the model to write. The first round warms the JVM up. */
    public static void main(String[] args) throws Exception {
        var system = (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        Path model = Path.of(args[1]);
        for (String round : List.of("Warm-up", "Raw points, and missing footprints found", "Classified points with footprints")) {
            System.out.println(round);
            boolean raw = !round.startsWith("Classified");
            Shares engine = new Shares();
            long start = system.getProcessCpuTime();
            City city = Reconstruction.toFiles(
                    List.of(Path.of(args[0])),
                    Path.of(args[0], "footprints.geojson"),
                    new BuildOptions(null, null, Method.AUTO, raw, 1, 0, raw, null),
                    new Reconstruction.Outputs(model, null, null),
                    engine,
                    Progress.NONE);
            System.out.printf(
                    Locale.ROOT,
                    "  Driver: %.1f CPU s for %,d points; %,d buildings in %.1f MB%n",
                    (system.getProcessCpuTime() - start) / 1e9 - engine.workers,
                    city.summary().points(),
                    city.summary().buildings(),
                    Files.size(model) / 1e6);
        }
    }
}
