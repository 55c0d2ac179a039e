package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.classes.ClassModels;
import org.ridgeline.pipeline.classes.Classification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline classify}. */
@Command(
        name = "classify",
        description = "Sorts points into ground, vegetation, buildings, noise and the rest.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  ridgeline classify survey.laz -o classified.las --dtm terrain.tif",
            "  ridgeline classify --train labelled.laz -o model.csv",
            "  ridgeline classify survey.laz --model model.csv -o classified.las"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ClassifyCommand implements Runnable {
    private static final Map<Integer, String> NAMES =
            Map.of(1, "Other", 2, "Ground", 5, "Vegetation", 6, "Building", 7, "Noise");

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "POINTS", arity = "0..*", description = "LAS, LAZ, COPC or XYZ files, or folders of them.")
    List<Path> points = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .las file to write; with --train, the .csv model.")
    Path output;

    @Option(names = "--dtm", paramLabel = "FILE.tif", description = "Also write the terrain as GeoTIFF.")
    @Nullable
    Path terrain;

    @Option(
            names = "--model",
            paramLabel = "FILE.csv",
            description = "A model from --train. Default: the built-in one.")
    @Nullable
    Path model;

    @Option(
            names = "--train",
            description = "Learn a model from the classes in POINTS, or without any from the generated town.")
    boolean train;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Mixin
    EngineOption engine;

    @Override
    public void run() {
        if (train && (model != null || terrain != null)) {
            throw new InputException("--train", "it only writes a model", "Classify with --model in a second run.");
        }
        if (points.isEmpty() && !train) {
            throw new InputException("classify", "no points are named", "Give LAS or LAZ files, or a folder of them.");
        }
        PrintWriter out = spec.commandLine().getOut();
        if (points.isEmpty()) {
            ClassModels.trainOnTown(output);
        } else if (train) {
            classification().train(output);
        } else {
            Classification.Result result = classification().classify(model, output, terrain, engine.engine);
            out.println(result.counts().entrySet().stream()
                    .map(count -> String.format(Locale.ROOT, "%s: %,d.", NAMES.get(count.getKey()), count.getValue()))
                    .collect(Collectors.joining(" ")));
            result.notes().forEach(note -> out.println("Note: " + note));
        }
        out.println("Wrote " + output + (terrain == null ? "." : " and " + terrain + "."));
        out.flush();
    }

    private Classification classification() {
        return new Classification(
                points,
                crs.name(),
                threads.count(),
                new ConsoleProgress(spec.commandLine().getErr()));
    }
}
