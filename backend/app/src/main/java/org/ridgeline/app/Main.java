package org.ridgeline.app;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.ridgeline.app.cli.RootCommand;

/** The entry point. It is plain Java: only {@code serve} goes on to start Quarkus. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        int status = RootCommand.commandLine().execute(args.length == 0 ? new String[] {"serve"} : args);
        if (status != 0) {
            System.exit(status);
        }
    }
}
