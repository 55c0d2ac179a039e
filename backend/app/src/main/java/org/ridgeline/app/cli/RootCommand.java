package org.ridgeline.app.cli;

import java.io.PrintWriter;
import org.ridgeline.app.database.Outages;
import org.ridgeline.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ridgeline} command: its subcommands, and how a failure becomes a message and an exit status. */
@Command(
        name = "ridgeline",
        description =
                "Turns a city's airborne survey into a 3D city in the browser. With no argument, serves the demo.",
        synopsisSubcommandLabel = "[COMMAND]",
        subcommands = {
            ServeCommand.class,
            ReconstructCommand.class,
            ClassifyCommand.class,
            DsmCommand.class,
            InsarCommand.class,
            AlignCommand.class,
            ChangesCommand.class,
            ConvertCommand.class,
            GeneraliseCommand.class,
            TextureCommand.class,
            TilesCommand.class,
            PointsCommand.Sunlight.class,
            PointsCommand.Visibility.class,
            AnalyseCommand.class,
            RulesCommand.class,
            SimulateCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        },
        footer = {
            "%nExample:",
            "  ridgeline serve tiles/*.laz footprints.geojson --crs EPSG:7415",
            "%nExit status: 0 done, 2 bad usage or input, 1 anything else."
        })
public final class RootCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private RootCommand() {}

    public static CommandLine commandLine() {
        return new CommandLine(new RootCommand())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, args) -> badUsage(problem))
                .setExecutionExceptionHandler(RootCommand::failed);
    }

    private static int badUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("ridgeline: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine command, ParseResult parsed) {
        // Worker pools and futures wrap what their tasks throw.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                command.getErr().println("ridgeline: " + cause.getMessage());
                return ExitCode.USAGE;
            }
        }
        if (Outages.isFullDisk(failure)) {
            command.getErr()
                    .println("ridgeline: the disk is full (" + failure.getMessage()
                            + "). Make room, and run the command again.");
            return ExitCode.SOFTWARE;
        }
        failure.printStackTrace(command.getErr());
        return ExitCode.SOFTWARE;
    }
}
