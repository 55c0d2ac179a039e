package org.ridgeline.app.database;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.DiskFiles;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.model.InputException;

/**
 * A real PostgreSQL server whose programs and files are in the data folder. It listens on the loopback address only, and
 * asks for a generated password from its first moment. The caller holds the data folder's lock.
 */
final class EmbeddedPostgres implements Database {
    private static final String LOOPBACK = "127.0.0.1";

    private final Path folder;
    private final Path cluster;
    private final Path passwordFile;
    private final Path log;
    private final DatabaseAddress address;
    private @Nullable PostgresTools running;
    private boolean stopped;

    EmbeddedPostgres(Path folder) {
        // PostgreSQL's programs start each other through a shell, with their paths in double quotes.
        if (File.separatorChar == '/' && folder.toString().matches("(?s).*[$`\"\\\\\n].*")) {
            throw new InputException(
                    folder.toString(),
                    "PostgreSQL cannot run from a path with $, `, \", \\ or a line break in it",
                    "Choose another folder with --data.");
        }
        this.folder = folder;
        cluster = folder.resolve("cluster");
        passwordFile = folder.resolve("password");
        log = folder.resolve("postgres.log");
        address = new DatabaseAddress(LOOPBACK, freePort(), "postgres", "ridgeline", password(), "disable");
    }

    @Override
    public DatabaseAddress address() {
        return address;
    }

    @Override
    public synchronized void start() {
        if (stopped) {
            return;
        }
        PostgresTools tools;
        try {
            tools = new PostgresTools(PostgresBinaries.install(folder.resolve("programs")));
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "PostgreSQL cannot be unpacked there (" + e + ")",
                    "Check that the disk has room, or choose another folder with --data.");
        }
        try {
            if (!Files.isDirectory(cluster)) {
                create(tools);
            }
            checkVersion();
            stopServer(tools);
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
            running = tools;
            launch(tools);
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "the embedded PostgreSQL did not start (" + e.getMessage() + "; its log is " + log + ")",
                    tools.remedy());
        }
        Schema.migrate(address);
    }

    @Override
    public synchronized void stop() {
        stopped = true;
        try {
            if (running != null) {
                stopServer(running);
                running = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String password() {
        Optional<String> kept = Secrets.read(passwordFile);
        if (kept.isPresent()) {
            return kept.get();
        }
        if (Files.isDirectory(cluster)) {
            throw new InputException(
                    passwordFile.toString(), "the database's password is missing", "Restore this file from a backup.");
        }
        String password = Secrets.generate();
        Secrets.write(passwordFile, password);
        return password;
    }

    /** Under another name until it is complete, so that an interrupted first start can simply be repeated. */
    private void create(PostgresTools tools) throws IOException {
        Path partial = folder.resolve("cluster-new");
        DiskFiles.deleteTree(partial);
        tools.run(
                "initdb",
                "--pgdata=" + partial,
                "--username=" + address.user(),
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private void checkVersion() throws IOException {
        String found = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!found.equals(PostgresBinaries.majorVersion())) {
            throw new InputException(
                    cluster.toString(),
                    "it was written by PostgreSQL " + found + ", and this Ridgeline has "
                            + PostgresBinaries.majorVersion(),
                    "Use the version of Ridgeline that made it.");
        }
    }

    /** pg_ctl gives the server a session of its own, so that Ctrl+C reaches it only through {@link #stop}. */
    private void launch(PostgresTools tools) throws IOException {
        tools.run(
                "pg_ctl",
                "start",
                "--pgdata=" + cluster,
                "--log=" + log,
                "--timeout=600",
                "--options=-c listen_addresses=" + LOOPBACK + " -c port=" + address.port()
                        + " -c unix_socket_directories= -c fsync=on -c synchronous_commit=on");
    }

    /** Stops this cluster's server if it runs: our own, or one left behind by a Ridgeline that was killed. */
    private void stopServer(PostgresTools tools) throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        String pid = Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1).stream()
                .findFirst()
                .orElse("");
        // After a reboot, or in a copy of the folder, the number can belong to any other process.
        if (pid.matches("\\d{1,9}")
                && ProcessHandle.of(Long.parseLong(pid)).filter(this::isOurs).isPresent()) {
            tools.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", "--timeout=600");
        }
    }

    private boolean isOurs(ProcessHandle process) {
        try {
            Optional<String> program = process.info().command();
            return program.isPresent() && Path.of(program.get()).startsWith(folder.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
