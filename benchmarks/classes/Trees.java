import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.classes.ClassModels;
import org.ridgeline.survey.classes.Classifier;
import org.ridgeline.survey.classes.Foliage;
import org.ridgeline.survey.terrain.Ground;
import org.ridgeline.survey.trees.TreeFinder;

/**
 * Arguments: surveys that have a building class. Hides their vegetation class, finds trees from all classified points and
 * from the foliage alone, and holds both against the trees of the hidden class, or else against each other.
 */
public class Trees {
    /** Two trees are the same within these metres. */
    private static final double SAME = 2;

    public static void main(String[] args) throws IOException {
        for (String survey : args) {
            try (PointStore labelled = load(Path.of(survey), given -> given);
                    PointStore store =
                            load(Path.of(survey), given -> PointClass.isVegetation(given) ? PointClass.OTHER : given)) {
                Terrain terrain = Ground.near(store, store.bounds().envelope());
                Classifier classifier = new Classifier(store, ClassModels.read(null));
                System.out.println(survey);
                List<Tree> truth = trees(labelled, terrain);
                List<Tree> all = measure("all points", store, terrain, truth, (block, writer) ->
                        classifier.replay(block, classifier.classify(block), writer));
                measure("foliage", store, terrain, truth.isEmpty() ? all : truth, (block, writer) ->
                        Foliage.in(block, classifier, terrain).forEach(writer));
            }
        }
    }

    private static List<Tree> measure(
            String name, PointStore store, Terrain terrain, List<Tree> truth, BiConsumer<Block, PointStore.Writer> filler) {
        try (PointStore filled = new PointStore(Long.MAX_VALUE)) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            PointStore.Writer writer = filled.writer(0);
            store.blocks().forEach(block -> filler.accept(block, writer));
            writer.flush();
            List<Tree> found = trees(filled, terrain);
            double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
            System.out.printf("  %s: %d trees in %.2f s", name, found.size(), seconds);
            if (!truth.isEmpty()) {
                System.out.printf(", precision %.3f, recall %.3f", share(found, truth), share(truth, found));
            }
            System.out.println();
            return found;
        }
    }

    private static double share(List<Tree> trees, List<Tree> others) {
        long matched = trees.stream()
                .filter(tree -> others.stream()
                        .anyMatch(other -> Math.hypot(tree.x() - other.x(), tree.y() - other.y()) < SAME))
                .count();
        return (double) matched / trees.size();
    }

    private static List<Tree> trees(PointStore store, Terrain terrain) {
        return store.blocks().stream()
                .flatMap(block -> TreeFinder.in(block, store, terrain).stream())
                .toList();
    }

    private static PointStore load(Path survey, IntUnaryOperator classes) throws IOException {
        PointStore store = new PointStore(Long.MAX_VALUE);
        PointStore.Writer writer = store.writer(0);
        try (Stream<Path> files = Files.walk(survey)) {
            files.filter(file -> file.toString().endsWith(".laz"))
                    .sorted()
                    .forEach(file -> LasFile.open(file)
                            .read((x, y, z, given, number, count) ->
                                    writer.accept(x, y, z, classes.applyAsInt(given), number, count)));
        }
        writer.flush();
        return store;
    }
}
