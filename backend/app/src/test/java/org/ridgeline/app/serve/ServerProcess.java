package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged application's {@code serve}, in a process of its own. */
final class ServerProcess implements AutoCloseable {
    static final Path APP = Path.of("target", "quarkus-app").toAbsolutePath();
    static final Duration PATIENCE = Duration.ofMinutes(3);
    static final String TOKEN = "test-token";
    static final Map<String, String> WITH_TOKEN = Map.of("RIDGELINE_ADMIN_TOKEN", TOKEN);

    final int port;
    private final Process process;
    private final Path log;

    /** @param prefix a command that runs the rest of its line */
    ServerProcess(List<String> prefix, int port, Path data, Map<String, String> environment, Object... args)
            throws IOException {
        this(
                port,
                prefix,
                environment,
                Stream.concat(Stream.of("serve", "--port=" + port, "--data=" + data), Stream.of(args)));
    }

    private ServerProcess(int port, List<String> prefix, Map<String, String> environment, Stream<Object> args)
            throws IOException {
        this.port = port;
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                APP.resolve("quarkus-run.jar").toString()));
        args.map(Object::toString).forEach(command::add);
        log = Files.createTempFile(Path.of("target"), "server-", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(APP.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("RIDGELINE_"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static ServerProcess launch(Path data, Map<String, String> environment, Object... args) throws IOException {
        return new ServerProcess(List.of(), freePort(), data, environment, args);
    }

    /** Runs another command than {@code serve} to its end with a status, and returns what it wrote. */
    static String run(int status, Map<String, String> environment, Object... args) throws IOException {
        ServerProcess command = new ServerProcess(0, List.of(), environment, Stream.of(args));
        assertThat(command.process.onExit().join().exitValue())
                .as(command.output())
                .isEqualTo(status);
        return command.output();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Waits until the server runs, and returns a client with {@link #TOKEN}. */
    Api api() throws IOException {
        await().atMost(PATIENCE).until(() -> output().contains("Its token is") || !process.isAlive());
        assertThat(process.isAlive()).as(output()).isTrue();
        return new Api(port, TOKEN);
    }

    /** Waits for the start to be refused as bad input, and returns the message. */
    String refusal() throws IOException, InterruptedException {
        try {
            await().atMost(PATIENCE).until(() -> output().contains("Its token is") || !process.isAlive());
            assertThat(process.isAlive()).as(output()).isFalse();
            assertThat(process.waitFor()).as(output()).isEqualTo(2);
            assertThat(output()).doesNotContain("\tat ");
            return output();
        } finally {
            close();
        }
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    /** As kill -9. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }
}
