package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.ridgeline.pipeline.changes.StripAlignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline align}. */
@Command(
        name = "align",
        description = "Brings a survey's overlapping strips together, and finds the scanner's boresight angles.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline align strips/*.laz --trajectory flight.sbet -o aligned"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class AlignCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "POINTS", arity = "1..*", description = "LAS, LAZ or COPC files, or folders of them.")
    List<Path> points;

    @Option(names = "--trajectory", arity = "1..*", paramLabel = "FILE", description = ChangesCommand.TRAJECTORY)
    List<Path> trajectories = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the corrected files and alignment.json.")
    Path folder;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        StripAlignment.toFolder(
                        points,
                        trajectories,
                        crs.name(),
                        folder,
                        threads.count(),
                        new ConsoleProgress(spec.commandLine().getErr()))
                .sentences()
                .forEach(out::println);
        out.println("Wrote the corrected files and alignment.json to " + folder + ".");
        out.flush();
    }
}
