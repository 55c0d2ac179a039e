package org.ridgeline.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ridgeline.app.backup.Backup;
import org.ridgeline.cli.ConsoleProgress;
import org.ridgeline.cli.ThreadsOption;
import org.ridgeline.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline backup}. */
@Command(
        name = "backup",
        description = "Writes a server's database and data folder into one file. The server may be running.",
        sortOptions = false,
        footer = {
            "%nFor an external database, set RIDGELINE_DATABASE_URL as for the server.",
            "%nExample:",
            "  ridgeline backup --data ridgeline-data -o city-backup.zip"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class BackupCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.zip",
            description = "The file to write.")
    Path output;

    @Mixin
    DataOption data;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        Path folder = output.toAbsolutePath().resolveSibling(".");
        if (Files.isDirectory(output) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException(
                    output.toString(),
                    "no file can be written there",
                    "Name a file in a folder that exists, and that this user may write to.");
        }
        Backup.write(
                data.folder(),
                System.getenv(),
                output,
                new ConsoleProgress(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.println(String.format(
                Locale.ROOT,
                "Wrote %s, %,.1f MB. It holds the token and the accounts, so keep it private.",
                output,
                (double) Files.size(output) / 1e6));
        out.println("Files that were imported in place, from outside the data folder, are not in it.");
        out.flush();
        return 0;
    }
}
