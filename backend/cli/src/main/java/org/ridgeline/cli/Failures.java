package org.ridgeline.cli;

import java.io.PrintWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** How a failure becomes a message and an exit status. */
final class Failures {
    private Failures() {}

    static CommandLine explainedIn(CommandLine commands) {
        return commands.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, args) -> badUsage(problem))
                .setExecutionExceptionHandler(Failures::failed);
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
        if (DiskFiles.isFull(failure)) {
            command.getErr()
                    .println("ridgeline: the disk is full (" + failure.getMessage()
                            + "). Make room, and run the command again.");
            return ExitCode.SOFTWARE;
        }
        failure.printStackTrace(command.getErr());
        return ExitCode.SOFTWARE;
    }
}
