package org.ridgeline.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.pipeline.engine.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The commands that can run on an engine, for that engine's own process. They need none of the server's libraries. */
@Command(
        name = "ridgeline",
        subcommands = {ReconstructCommand.class, ClassifyCommand.class, TilesCommand.class, AnalyseCommand.class})
public final class EngineCommands {
    /** Makes the engine, once the arguments are known to be in order. */
    @FunctionalInterface
    public interface Starter {
        Engine start(@Nullable String master, @Nullable String work, int threads);
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private EngineCommands() {}

    public static CommandLine commandLine(Starter starter) {
        return Failures.explainedIn(new CommandLine(new EngineCommands())).setExecutionStrategy(parsed -> {
            mixin(parsed, EngineOption.class)
                    .ifPresent(option -> option.engine = starter.start(
                            option.master,
                            option.work,
                            mixin(parsed, ThreadsOption.class).orElseThrow().count));
            return new CommandLine.RunLast().execute(parsed);
        });
    }

    /** The subcommand's options of a kind, if it has them. */
    static <T> Optional<T> mixin(ParseResult parsed, Class<T> type) {
        return parsed.asCommandLineList().stream()
                .flatMap(command -> mixins(command.getCommandSpec()))
                .map(mixin -> mixin.userObject())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private static Stream<CommandSpec> mixins(CommandSpec spec) {
        return spec.mixins().values().stream().flatMap(mixin -> Stream.concat(Stream.of(mixin), mixins(mixin)));
    }
}
