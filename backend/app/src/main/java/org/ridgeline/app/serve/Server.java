package org.ridgeline.app.serve;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusBindException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.AdminToken;
import org.ridgeline.app.database.Database;
import org.ridgeline.app.database.DatabaseAddress;
import org.ridgeline.app.database.Installation;
import org.ridgeline.app.database.Schema;
import org.ridgeline.app.imports.GivenFiles;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.Access;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.settings.Smtp;
import org.ridgeline.model.InputException;

/** Starts the database and Quarkus side by side, and stops the database after Quarkus. */
public final class Server {
    private static final String UPLOAD_VARIABLE = "RIDGELINE_MAX_UPLOAD_MB";
    private static final String CACHE_VARIABLE = "RIDGELINE_TILE_CACHE_MB";
    private static final int STOP_SECONDS = 30;

    private Server() {}

    /** Serves until the process is told to stop, and returns the exit status. */
    public static int run(Address address, DataFolder data, int threads, @Nullable GivenFiles given)
            throws IOException {
        Map<String, String> environment = System.getenv();
        long maxUploadBytes = size(environment, UPLOAD_VARIABLE, 20_000);
        long tileCacheBytes = size(environment, CACHE_VARIABLE, 4000);
        Access access = Access.of(environment);
        Smtp.configuration(environment).forEach(System::setProperty);
        Locks locks = new Locks(data);
        Locks.Held starting = locks.take("start");
        try (Peers peers = Database.isExternal(environment) ? Peers.join(data) : Peers.alone(data)) {
            AdminToken token = AdminToken.choose(environment, data);
            Database database = Database.choose(environment, data);
            CountDownLatch quarkusStopped = new CountDownLatch(1);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAfter(quarkusStopped, database)));
            try {
                System.err.println("Starting, with the data in " + data.root());
                Launch launch = new Launch(
                        address,
                        new Settings(data, token.value(), threads, maxUploadBytes, tileCacheBytes, access),
                        token,
                        peers,
                        locks,
                        starting,
                        database.address(),
                        CompletableFuture.runAsync(
                                () -> prepare(database, data, peers), task -> new Thread(task, "database").start()),
                        given);
                return runQuarkus(launch);
            } finally {
                quarkusStopped.countDown();
                database.stop();
            }
        }
    }

    private static void prepare(Database database, DataFolder data, Peers peers) {
        database.start();
        Schema.migrate(database.address());
        peers.awaitNoticed();
        Installation.check(database.address(), data, peers.solitude() != 0);
    }

    private static int runQuarkus(Launch launch) {
        launch.makeCurrent();
        configuration(launch).forEach(System::setProperty);
        proxyConfiguration(launch.settings().access().proxies()).forEach(System::setProperty);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Quarkus.run(ServerLifecycle.class, (code, failure) -> {
            if (isPortTaken(failure)) {
                status.completeExceptionally(launch.address().inUse());
            }
            status.complete(code);
        });
        launch.databaseReady().join();
        return status.getNow(0);
    }

    private static Map<String, String> configuration(Launch launch) {
        DatabaseAddress database = launch.database();
        boolean verified = database.sslMode().equals("verify-full");
        return Map.of(
                // Quarkus would refuse a malformed address with an empty answer; ProblemMappers says why.
                "vertx.disableURIValidation", "true",
                "quarkus.http.host", launch.address().host(),
                "quarkus.http.port", Integer.toString(launch.address().port()),
                "quarkus.datasource.reactive.url", database.url(),
                "quarkus.datasource.reactive.postgresql.ssl-mode", database.sslMode(),
                "quarkus.datasource.reactive.trust-all",
                        Boolean.toString(database.sslMode().equals("require")),
                "quarkus.datasource.reactive.hostname-verification-algorithm", verified ? "HTTPS" : "NONE");
    }

    /** Links that the server writes in full then name the address at which the public sees it. */
    private static Map<String, String> proxyConfiguration(List<String> proxies) {
        return proxies.isEmpty()
                ? Map.of()
                : Map.of(
                        "quarkus.http.proxy.proxy-address-forwarding", "true",
                        "quarkus.http.proxy.enable-forwarded-host", "true",
                        "quarkus.http.proxy.enable-forwarded-prefix", "true",
                        "quarkus.http.proxy.trusted-proxies",
                                proxies.stream()
                                        .map(address -> address.matches("[^\\[]*:.*") ? "[" + address + "]" : address)
                                        .collect(Collectors.joining(",")));
    }

    private static boolean isPortTaken(@Nullable Throwable failure) {
        return failure != null && (failure instanceof QuarkusBindException || isPortTaken(failure.getCause()));
    }

    private static long size(Map<String, String> environment, String variable, long defaultMegabytes) {
        String megabytes = environment.getOrDefault(variable, "").strip();
        if (!megabytes.matches("([1-9]\\d{0,5})?")) {
            throw new InputException(
                    variable, "'" + megabytes + "' is not a size", "Give megabytes, from 1 to 999999.");
        }
        return (megabytes.isEmpty() ? defaultMegabytes : Long.parseLong(megabytes)) * 1_000_000;
    }

    /** On a signal the JVM ends as soon as its hooks have, whatever the main thread is doing. */
    private static void stopAfter(CountDownLatch quarkusStopped, Database database) {
        try {
            if (!quarkusStopped.await(STOP_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("The server is slow to stop; stopping its database now.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        database.stop();
    }
}
