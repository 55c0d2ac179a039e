package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The distributed archive, serving on a free port as a process of its own. */
final class Server implements AutoCloseable {
    static final String TOKEN = "token-of-the-browser-tests";

    /** A test's server ends before the optimising compiler pays, and the browser needs the cores. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final HttpClient http = HttpClient.newHttpClient();
    private final Process process;
    private String origin;
    private Proxy proxy;
    private final Path log;

    /** Runs {@code serve} with a data folder and further arguments, and waits until it answers. */
    Server(Path data, String... arguments) throws IOException {
        this(List.of(), data, arguments);
    }

    /** As above, by way of a command that runs the rest of its line. */
    Server(List<String> prefix, Path data, String... arguments) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        origin = "http://127.0.0.1:" + port;
        log = Files.createDirectories(Checkout.path("e2e-tests/target/logs")).resolve("server-" + port + ".log");
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(Archive.HOME.resolve("ridgeline").toString(), "serve"));
        command.addAll(List.of("--port", Integer.toString(port), "--data", data.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Archive.HOME.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("RIDGELINE_"));
        builder.environment()
                .putAll(Map.of(
                        "RIDGELINE_ADMIN_TOKEN",
                        TOKEN,
                        "RIDGELINE_PROXIES",
                        "127.0.0.1",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        QUICK_START));
        process = builder.start();
        waitUntil(() -> get("/q/health/ready").statusCode() == 200);
    }

    /** Where the tests run as root, this one runs as nobody. */
    static Server asOrdinaryUser(Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        return new Server(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                        : List.of(),
                folder.resolve("data"));
    }

    /** From now on, it is reached under a sub-path. A page's request for anything outside that fails its test. */
    Server behindProxy() throws IOException {
        proxy = new Proxy(origin);
        origin = proxy.url();
        return this;
    }

    String url(String path) {
        return origin + path;
    }

    /** As a visitor, unless the {@code headers}, names and values in turn, say otherwise. */
    HttpResponse<byte[]> get(String path, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    /** Sends JSON as the administrator. */
    HttpResponse<byte[]> change(String method, String path, String json) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(url(path)))
                .headers("Authorization", "Bearer " + TOKEN, "Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json)));
    }

    JsonNode json(String path) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return JSON.readTree(response.body());
    }

    /** The newest published dataset, once it has been built. */
    JsonNode readyDataset() throws IOException, InterruptedException {
        waitUntil(() -> json("/api/v1/datasets").path(0).path("state").asText().matches("ready|failed"));
        JsonNode dataset = json("/api/v1/datasets").get(0);
        assertThat(dataset.get("state").asText()).as(Files.readString(log)).isEqualTo("ready");
        return dataset;
    }

    /** Stops it as Ctrl-C would, which stops its database too. */
    @Override
    public void close() {
        if (proxy != null) {
            proxy.close();
        }
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private void waitUntil(Callable<Boolean> condition) throws IOException {
        try {
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(250))
                    .failFast("The server has ended", () -> !process.isAlive())
                    .ignoreExceptionsInstanceOf(IOException.class)
                    .until(condition);
        } catch (RuntimeException failure) {
            close();
            throw new AssertionError("The server did not get there. It wrote:\n" + Files.readString(log), failure);
        }
    }
}
