import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.Reconstruction;
import org.ridgeline.survey.terrain.BareEarth;

/** The parts of {@code benchmarks/survey/run} that need a JVM of their own. */
final class Stages {
    private static final int ROUNDS = 3;

    private Stages() {}

    public static void main(String[] args) throws IOException {
        List<Path> files = Arrays.stream(args).skip(1).map(Path::of).toList();
        if (args[0].equals("threads")) {
            threads(files);
        } else {
            ground(files);
        }
    }

    /** Whole reconstructions, files to file. The first two rounds warm the JVM up. */
    private static void threads(List<Path> files) throws IOException {
        Path model = Files.createTempFile("benchmark", ".city.jsonl");
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int round = -2; round < 2 * ROUNDS; round++) {
            int threads = round < 0 ? 2 : 1 + round % 2;
            long start = System.nanoTime();
            Reconstruction.toFile(files, null, BuildOptions.of("EPSG:7415", null, threads), model, Progress.NONE);
            double seconds = (System.nanoTime() - start) / 1e9;
            best[threads - 1] = round < 0 ? best[threads - 1] : Math.min(best[threads - 1], seconds);
        }
        Files.delete(model);
        System.out.printf(Locale.ROOT, "One thread %.2f s, two %.2f s: %.2f times%n", best[0], best[1], best[0] / best[1]);
    }

    /** Reads the points, finds the ground and its terrain, and judges every point. */
    private static void ground(List<Path> files) {
        try (PointStore store = new PointStore(Long.MAX_VALUE)) {
            PointStore.Writer writer = store.writer(0);
            files.forEach(file -> LasFile.open(file).read(writer));
            writer.flush();
            long[] ground = {0};
            for (Block block : store.blocks()) {
                BareEarth earth = BareEarth.of(store, block.envelope(0));
                earth.terrain();
                store.forEachIn(block.envelope(0), (x, y, z, given, number, count) -> ground[0] += earth.isGround(x, y, z) ? 1 : 0);
            }
            System.out.printf(Locale.ROOT, "%,d of %,d points are ground%n", ground[0], store.size());
        }
    }
}
