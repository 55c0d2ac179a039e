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
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;

/**
 * A real PostgreSQL server whose programs and files are in the data folder. It listens on the loopback address only, and
 * asks for a generated password from its first moment. The caller holds the data folder's lock.
 */
final class EmbeddedPostgres implements Database {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String PID_FILE = "postmaster.pid";
    private static final int PORT_LINE = 3;
    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);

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
        address = addressOf(freePort(), password());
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
            Files.deleteIfExists(cluster.resolve(PID_FILE));
            running = tools;
            launch(tools);
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "the embedded PostgreSQL did not start (" + e.getMessage() + "; its log is " + log + ")",
                    tools.remedy());
        }
        Thread watch = new Thread(this::watch, "database-watch");
        watch.setDaemon(true);
        watch.start();
    }

    /** PostgreSQL ends if its disk is full, or if it is killed. It recovers from its log once it can be started again. */
    private void watch() {
        boolean told = false;
        while (true) {
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
            synchronized (this) {
                if (running == null) {
                    return;
                }
                try {
                    if (!isRunning()) {
                        Files.deleteIfExists(cluster.resolve(PID_FILE));
                        launch(running);
                        told = false;
                    }
                } catch (IOException e) {
                    if (!told) {
                        System.err.println(
                                "The database has stopped, and does not start yet. Is the disk full? Its log is "
                                        + log);
                    }
                    told = true;
                }
            }
        }
    }

    /** The address of the server that another process runs from a folder. */
    static DatabaseAddress runningIn(Path folder) {
        List<String> lines = pidFile(folder.resolve("cluster"));
        if (lines.size() <= PORT_LINE || !lines.get(PORT_LINE).matches("\\d{1,5}")) {
            throw new InputException(
                    String.valueOf(folder.getParent()),
                    "a server is using this folder, and no embedded database runs there",
                    "Set " + DatabaseAddress.URL_VARIABLE + " as for that server, or wait until it has started.");
        }
        return addressOf(
                Integer.parseInt(lines.get(PORT_LINE)),
                Secrets.read(folder.resolve("password")).orElse(""));
    }

    private static DatabaseAddress addressOf(int port, String password) {
        return new DatabaseAddress(LOOPBACK, port, "postgres", "ridgeline", password, "disable");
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
        if (isRunning()) {
            tools.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", "--timeout=600");
        }
    }

    /** After a reboot, or in a copy of the folder, the number in the file can belong to any other process. */
    private boolean isRunning() {
        return pidFile(cluster).stream()
                .findFirst()
                .filter(pid -> pid.matches("\\d{1,9}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(this::isOurs)
                .isPresent();
    }

    private static List<String> pidFile(Path cluster) {
        try {
            return Files.readAllLines(cluster.resolve(PID_FILE), StandardCharsets.ISO_8859_1);
        } catch (IOException none) {
            return List.of();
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
