package org.ridgeline.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs PostgreSQL's programs. They refuse to run as root, so for root they run in a user namespace, where root's files
 * stay theirs but root's powers are gone.
 */
final class PostgresTools {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private final Path programs;
    private final boolean root =
            ProcessHandle.current().info().user().orElse("").equals("root");

    PostgresTools(Path programs) {
        this.programs = programs;
    }

    /** Runs a program to its end, and throws its output if it fails. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(root ? List.of("unshare", "--user") : List.of());
        // Windows looks for a relative path in our own folder, and not in that of the new process.
        command.add(WINDOWS ? programs.resolve(program + ".exe").toString() : "./" + program);
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(programs.toFile()).redirectErrorStream(true);
        // The operator's own PostgreSQL settings are meant for another server.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("RIDGELINE_"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        process.getOutputStream().close();
        // On Windows the server inherits the pipe, which therefore does not end with pg_ctl. A few lines fit into it.
        try (InputStream output = process.getInputStream()) {
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(
                        program + " failed: " + new String(output.readNBytes(output.available()), UTF_8).strip());
            }
        }
    }

    /** What to try when a program has failed. */
    String remedy() {
        return (root
                        ? "Run Ridgeline as an ordinary user (root needs user namespaces, and a data folder of its own)"
                        : "Check that this user owns the data folder, and that its disk has room and may hold programs")
                + ", or name an external database in " + DatabaseAddress.URL_VARIABLE + ".";
    }
}
