package org.ridgeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Operator;
import org.ridgeline.generalise.Scale;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.generalisation.Generalisation;
import org.ridgeline.pipeline.models.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline generalise}. */
@Command(
        name = "generalise",
        aliases = "generalize",
        description = "Redraws a city model for a smaller scale, as a cartographer would.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline generalise city.city.jsonl --scale 10000 -o overview.city.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class GeneraliseCommand implements Runnable {
    private static final double LEAST_DISTANCE = 0.05;
    private static final double MOST_DISTANCE = 500;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "City model files, or folders of them.")
    List<Path> models;

    @Option(names = "--distance", paramLabel = "METRES", description = "The size of the largest detail to remove.")
    @Nullable
    String distance;

    @Option(
            names = "--scale",
            paramLabel = "DENOMINATOR",
            description = "In place of a distance, such as 10000 or 1:10,000. The distance is 0.5 mm at that scale.")
    @Nullable
    String scale;

    @Option(
            names = "--operators",
            paramLabel = "LIST",
            description = "Any of simplify, aggregate, classify, enlarge, displace and symbolise, with commas between."
                    + " Default: those that the scale calls for.")
    @Nullable
    String operators;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The file to write; its extension names the format.")
    Path output;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        Scale chosen = scale();
        Set<Operator> applied = operators == null ? Operator.at(chosen) : Operator.parse(operators);
        refuseToReplace();
        try (ModelFiles files = ModelFiles.open(models, crs.name())) {
            ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr());
            Generalisation.Result result = Generalisation.toFile(
                    files,
                    operators == null ? new Generaliser(chosen) : new Generaliser(chosen, applied),
                    output,
                    threads.count(),
                    progress);
            PrintWriter out = spec.commandLine().getOut();
            out.printf(
                    Locale.ROOT,
                    "Wrote %s at 1:%,d (%.2f m), in %s, with: %s.%nBuildings: %,d, from %,d. Faces: %,d, from %,d.%n",
                    output,
                    chosen.denominator(),
                    chosen.distance(),
                    files.system().code(),
                    applied.stream().map(Operator::label).collect(Collectors.joining(", ")),
                    result.written(),
                    result.buildings(),
                    result.facesAfter(),
                    result.facesBefore());
            files.notes().forEach(note -> out.println("Note: " + note));
            out.flush();
        }
    }

    private Scale scale() {
        if (scale != null && distance == null) {
            return checked("--scale", Scale.parse(scale, "--scale").distance(), "a denominator from 100 to 1000000");
        }
        if (distance == null || scale != null) {
            throw new InputException(
                    "--distance, --scale", "exactly one of them is needed", "Give one, such as --scale 10000.");
        }
        String metres = distance.strip().replaceFirst("\\s*m$", "").replaceFirst(",(?=\\d{1,2}$)", ".");
        if (!metres.matches("\\d*\\.?\\d+")) {
            throw new InputException("--distance", "'" + distance + "' is no distance", "Give metres, such as 2.5.");
        }
        return checked("--distance", Double.parseDouble(metres), "from 0.05 to 500 metres");
    }

    private static Scale checked(String option, double metres, String range) {
        if (metres < LEAST_DISTANCE || metres > MOST_DISTANCE) {
            throw new InputException(option, "the value is out of range", "Give " + range + ".");
        }
        return new Scale(metres);
    }

    private void refuseToReplace() {
        try {
            for (Path model : models) {
                if (Files.exists(model) && Files.exists(output) && Files.isSameFile(model, output)) {
                    throw new InputException(
                            output.toString(), "this file is also an input", "Give the result another name.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
