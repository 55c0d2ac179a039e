package org.ridgeline.app.cli;

import org.ridgeline.tiles.globe.NationalGeoid;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code ridgeline} command and its subcommands. */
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
        return Failures.explainedIn(new CommandLine(new RootCommand())).setExecutionStrategy(RootCommand::execute);
    }

    private static int execute(ParseResult parsed) {
        try {
            // A geoid that cannot be used stops a command at once, and not at its first tile.
            NationalGeoid.get();
            if (EngineCommands.mixin(parsed, EngineOption.class)
                            .filter(EngineOption::needsSpark)
                            .isPresent()
                    && !parsed.subcommand().isUsageHelpRequested()) {
                return EngineOption.runWithSpark(parsed.originalArgs());
            }
        } catch (RuntimeException failure) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "", failure);
        }
        return new CommandLine.RunLast().execute(parsed);
    }
}
