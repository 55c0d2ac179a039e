package org.ridgeline.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ridgeline.app.backup.Restore;
import org.ridgeline.cli.ConsoleProgress;
import org.ridgeline.cli.ThreadsOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline restore}. */
@Command(
        name = "restore",
        description = "Fills a new data folder and database from a backup. It overwrites nothing.",
        sortOptions = false,
        footer = {
            "%nTo restore into an external database, set RIDGELINE_DATABASE_URL.",
            "%nExample:",
            "  ridgeline restore city-backup.zip --data restored-data"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE.zip", description = "What 'ridgeline backup' wrote.")
    Path archive;

    @Mixin
    DataOption data;

    @Mixin
    ThreadsOption threads;

    @Override
    public Integer call() throws IOException {
        String made = Restore.from(
                archive,
                data.folder(),
                System.getenv(),
                new ConsoleProgress(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.println("Restored the backup of " + made + " into " + data.folder().root() + ".");
        out.flush();
        return 0;
    }
}
