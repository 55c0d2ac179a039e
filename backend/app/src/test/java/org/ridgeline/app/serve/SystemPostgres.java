package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ridgeline.model.files.DiskFiles;

/** A throwaway server of Debian's PostgreSQL. Without that package its tests are skipped, except in CI. */
record SystemPostgres(Path programs, Path folder, int port) implements AutoCloseable {
    /** The superuser's. A URL, a configuration file or a shell would each read something into it. */
    static final String PASSWORD = "p@ss ${word}:/+\\";

    static SystemPostgres start(Path folder) throws IOException {
        Optional<Path> programs = DiskFiles.list(Path.of("/usr/lib/postgresql")).stream()
                .map(version -> version.resolve("bin"))
                .filter(bin -> Files.exists(bin.resolve("initdb")))
                .findFirst();
        assumeTrue(programs.isPresent() || "true".equals(System.getenv("CI")), "PostgreSQL is not installed");
        SystemPostgres server = new SystemPostgres(programs.orElseThrow(), folder, ServerProcess.freePort());
        Path passwordFile = Files.writeString(folder.resolve("password"), PASSWORD);
        server.run(
                "initdb",
                "-U",
                "boss",
                "--pwfile=" + passwordFile,
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--locale=C",
                "--no-sync");
        server.control("start");
        return server;
    }

    String url(String user, String database) {
        return "postgresql://" + user + ":" + Api.escape(PASSWORD) + "@127.0.0.1:" + port + "/" + database;
    }

    void execute(String database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port + "/" + database, "boss", PASSWORD);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    void control(String action) throws IOException {
        String options = "-p " + port + " -h 127.0.0.1 -k ''";
        run("pg_ctl", action, "-l", folder.resolve("log").toString(), "-o", options);
    }

    @Override
    public void close() throws IOException {
        control("stop");
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(ServerProcess.isRoot() ? List.of("unshare", "--user") : List.of());
        command.addAll(List.of(
                programs.resolve(program).toString(),
                "-D",
                folder.resolve("cluster").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
