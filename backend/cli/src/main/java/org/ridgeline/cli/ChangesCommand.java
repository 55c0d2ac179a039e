package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.pipeline.changes.ChangeDetection;
import org.ridgeline.survey.changes.Change;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline changes}. */
@Command(
        name = "changes",
        description =
                "Finds what appeared and disappeared between two surveys, and leaves out what one of them could not see.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline changes --before 2020 --after 2026 --crs EPSG:7415 -o changes.geojson"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ChangesCommand implements Runnable {
    static final String TRAJECTORY =
            "The sensor's positions: SBET, or CSV of time,x,y,z. Default: estimated from the points.";

    @Spec
    CommandSpec spec;

    @Option(
            names = "--before",
            required = true,
            arity = "1..*",
            paramLabel = "POINTS",
            description = "The earlier survey's files or folders.")
    List<Path> before;

    @Option(
            names = "--after",
            required = true,
            arity = "1..*",
            paramLabel = "POINTS",
            description = "The later survey's.")
    List<Path> after;

    @Option(names = "--trajectory", arity = "1..*", paramLabel = "FILE", description = TRAJECTORY)
    List<Path> trajectories = List.of();

    @Option(names = "--no-align", description = "Take the strips as they lie.")
    boolean noAlign;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.geojson",
            description = "A polygon for each change.")
    Path output;

    @Option(
            names = "--points",
            paramLabel = "FILE.las",
            description =
                    "Also write the points, as classes 64 unchanged, 65 confirmed plane, 66 appeared, 67 disappeared, 68 unknown.")
    @Nullable
    Path points;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        ChangeDetection.Result result = ChangeDetection.toFiles(
                new ChangeDetection.Surveys(before, after, trajectories, crs.name(), !noAlign),
                output,
                points,
                threads.count(),
                new ConsoleProgress(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        Map<Change.Type, Long> counts = result.changes().stream()
                .collect(Collectors.groupingBy(Change::type, TreeMap::new, Collectors.counting()));
        out.println(
                counts.isEmpty()
                        ? "Nothing has changed."
                        : counts.entrySet().stream()
                                .map(count -> count.getKey().label() + " " + count.getValue())
                                .collect(Collectors.joining(", ", "Changes: ", ".")));
        result.notes().forEach(note -> out.println("Note: " + note));
        out.println("Wrote " + output + (points == null ? "." : " and " + points + "."));
        out.flush();
    }
}
