package org.ridgeline.app;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.stream.Stream;
import org.ridgeline.app.cli.BackupCommand;
import org.ridgeline.app.cli.RestoreCommand;
import org.ridgeline.app.cli.ServeCommand;
import org.ridgeline.cli.RootCommand;

/** The entry point. It is plain Java: only {@code serve} goes on to start Quarkus. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        int status = RootCommand.commandLine(
                        List.of(ServeCommand.class), List.of(BackupCommand.class, RestoreCommand.class))
                .execute(withCommand(args));
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Without a command, the options are those of {@code serve}. */
    static String[] withCommand(String... args) {
        boolean bare = args.length == 0 || args[0].matches("--(port|host|data|threads)(=.*)?");
        return bare ? Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new) : args;
    }
}
