package org.ridgeline.cli;

import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.Stream;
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
        footer = {
            "%nExample:",
            "  ridgeline serve tiles/*.laz footprints.geojson --crs EPSG:7415",
            "%nExit status: 0 done, 2 bad usage or input, 1 anything else."
        })
public final class RootCommand {
    private static final List<Class<?>> COMMANDS = List.of(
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
            SimulateCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private RootCommand() {}

    /** With more subcommands, which the help lists before and after those of this module. */
    public static CommandLine commandLine(List<Class<?>> first, List<Class<?>> last) {
        CommandLine root = new CommandLine(new RootCommand());
        root.getCommandSpec()
                .version("ridgeline "
                        + ResourceBundle.getBundle("org.ridgeline.cli.build").getString("version"));
        // A class that is added as such does not get its declared options.
        Stream.of(first, COMMANDS, last)
                .flatMap(List::stream)
                .map(CommandLine::new)
                .forEach(root::addSubcommand);
        return Failures.explainedIn(root).setExecutionStrategy(RootCommand::execute);
    }

    private static int execute(ParseResult parsed) {
        try {
            // A geoid that cannot be used stops a command at once, and not at its first tile.
            NationalGeoid.get();
            if (EngineCommands.mixin(parsed, EngineOption.class)
                            .filter(EngineOption::needsSpark)
                            .isPresent()
                    && parsed.asCommandLineList().stream().noneMatch(CommandLine::isUsageHelpRequested)) {
                return EngineOption.runWithSpark(parsed.originalArgs());
            }
        } catch (RuntimeException failure) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "", failure);
        }
        return new CommandLine.RunLast().execute(parsed);
    }
}
