import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.pipeline.classes.ClassModels;
import org.ridgeline.survey.classes.ClassModel;
import org.ridgeline.survey.classes.Classifier;
import org.ridgeline.survey.classes.Example;
import org.ridgeline.survey.classes.Trainer;

/** Arguments: the folder of test data and, if wanted, a file for the model that has learnt from every survey. */
public class LeaveOneOut {
    private static final List<String> TOWNS = List.of(
            "lidar/delft",
            "lidar/amsterdam-canals",
            "bare-points/montpellier",
            "bare-points/zurich-strips.laz",
            "bare-points/france-1km-sparse.laz");
    /** They have no buildings, so they are only learnt from. */
    private static final List<String> FORESTS =
            List.of("bare-points/usa-lake-forest.laz", "bare-points/canada-forest-hills.laz");
    /** Nobody has labelled the points of this class. */
    private static final int OVERLAP = 12;

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[0]);
        Map<String, List<Example>> examples = new LinkedHashMap<>(Map.of("generated", ClassModels.townExamples()));
        for (String survey : Stream.concat(TOWNS.stream(), FORESTS.stream()).toList()) {
            try (PointStore store = load(data.resolve(survey), true)) {
                examples.put(survey, Example.from(store));
            }
        }
        if (args.length > 1) {
            ClassModels.write(without("", examples), Path.of(args[1]));
        }
        for (String survey : TOWNS) {
            try (PointStore store = load(data.resolve(survey), false)) {
                judge(survey, new Classifier(store, without(survey, examples)));
            }
        }
    }

    private static ClassModel without(String survey, Map<String, List<Example>> examples) {
        List<Example> rest = new ArrayList<>();
        examples.forEach((name, own) -> rest.addAll(name.equals(survey) ? List.of() : own));
        return Trainer.learn(rest);
    }

    /** The true class travels as the colour, which the classifier does not read. */
    private static PointStore load(Path survey, boolean withClasses) throws IOException {
        PointStore store = new PointStore(Long.MAX_VALUE);
        PointStore.Writer writer = store.writer(0);
        try (Stream<Path> files = Files.walk(survey)) {
            files.filter(file -> file.toString().endsWith(".laz"))
                    .sorted()
                    .forEach(file -> LasFile.open(file)
                            .read((x, y, z, given, number, count) ->
                                    writer.accept(x, y, z, withClasses ? given : PointClass.OTHER, number, count, given)));
        }
        writer.flush();
        return store;
    }

    private static void judge(String survey, Classifier classifier) {
        double[][] counts = new double[2][2];
        PointSink tally = new PointSink() {
            @Override
            public void accept(double x, double y, double z, int found, int number, int count) {
                throw new IllegalStateException("The true class is missing");
            }

            @Override
            public void accept(double x, double y, double z, int found, int number, int count, int truth) {
                if (truth != OVERLAP) {
                    counts[truth == PointClass.BUILDING ? 1 : 0][found == PointClass.BUILDING ? 1 : 0]++;
                }
            }
        };
        for (Block block : classifier.store().blocks()) {
            classifier.replay(block, classifier.classify(block), tally);
        }
        double right = counts[1][1];
        System.out.printf(
                "%s: F1 %.3f, precision %.3f, recall %.3f%n",
                survey,
                2 * right / (2 * right + counts[0][1] + counts[1][0]),
                right / (right + counts[0][1]),
                right / (right + counts[1][0]));
    }
}
