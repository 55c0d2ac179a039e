package org.ridgeline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code ridgeline} script, in a made-up checkout whose Java, Maven and Node only record their calls. */
class LauncherTest {
    private record Run(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my checkout"));
        bin = Files.createDirectories(folder.resolve("bin"));
        Files.copy(Path.of("../../ridgeline"), checkout.resolve("ridgeline"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(
                Path.of("../../distribution/ridgeline"),
                Files.createDirectories(checkout.resolve("distribution")).resolve("ridgeline"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/ridgeline"));
        touch("backend/app/src/main/A.java");
        touch("frontend/src/a.ts");
        for (String tool : "bash dirname readlink find mkdir ln rm sed sleep touch".split(" ", -1)) {
            Path real = Stream.of(System.getenv("PATH").split(":", -1))
                    .map(directory -> Path.of(directory, tool))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            Files.createSymbolicLink(bin.resolve(tool), real);
        }
        tool("java", "printf '[%s]' \"$@\"");
        tool("javac", "echo javac 17.0.1");
        tool("node", "");
        tool("npm", "");
        tool("mvn", """
                echo "built $*"
                mkdir -p frontend/target backend/app/target/quarkus-app
                touch frontend/target/pages.jar backend/app/target/quarkus-app/quarkus-run.jar""");
    }

    private void tool(String name, String script) throws IOException {
        assertThat(Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private void touch(String source) throws IOException {
        Files.createDirectories(checkout.resolve(source).getParent());
        Files.writeString(checkout.resolve(source), "");
    }

    /** Builds, and makes all that a thing of the past, so that the next change is newer on any file system. */
    private void buildLongAgo() throws IOException {
        run();
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
            }
        }
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(bin.toFile());
        builder.environment().clear();
        builder.environment().putAll(Map.of("PATH", bin.toString(), "JAVA_OPTS", "-Xmx1g -Dall=*"));
        return builder.start();
    }

    private static Run finish(Process process) throws IOException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.onExit().join().exitValue(), out, err);
    }

    private Run run(String... args) throws IOException {
        return finish(start(args));
    }

    @Test
    void buildsOnceAndPassesArgumentsOnAsTheyAre() throws IOException {
        Run first = run("serve", "two words", "*");

        assertThat(first.err()).contains("built", "-Dfrontend.skip=false");
        assertThat(first.out())
                .startsWith("[-Dridgeline.home=" + checkout + "/distribution][-Xmx1g][-Dall=*][-jar][" + checkout)
                .endsWith("quarkus-run.jar][serve][two words][*]");
        assertThat(run().err()).isEmpty();
    }

    @Test
    void aChangeToJavaLeavesTheFrontEndAlone() throws IOException {
        buildLongAgo();
        Files.delete(checkout.resolve("backend/app/src/main/A.java"));

        assertThat(run().err()).contains("-Dfrontend.skip=true");
    }

    @Test
    void aChangeToThePagesRebuildsThem() throws IOException {
        buildLongAgo();
        touch("backend/app/src/test/ATest.java");
        touch("frontend/node_modules/cache");
        assertThat(run().err()).isEmpty();

        touch("frontend/src/a.ts");
        assertThat(run().err()).contains("-Dfrontend.skip=false");
    }

    @Test
    void twoAtOnceBuildOnce() throws IOException {
        tool("mvn", "sleep 1\n" + Files.readString(bin.resolve("mvn")));
        Process one = start();
        Process other = start();

        assertThat(List.of(finish(one), finish(other)))
                .allMatch(run -> run.status() == 0)
                .filteredOn(run -> run.err().contains("built"))
                .hasSize(1);
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws IOException {
        Path lock = Files.createDirectories(checkout.resolve("target")).resolve("launcher.lock");
        Files.createSymbolicLink(lock, Path.of("99999999"));

        assertThat(run().err()).contains("built");
    }

    @Test
    void aFailedBuildRunsNothing() throws IOException {
        tool("mvn", "exit 1");

        assertThat(run())
                .matches(run ->
                        run.status() == 1 && run.out().isEmpty() && run.err().contains("failed"));
    }

    @ParameterizedTest
    @CsvSource({"java, JDK", "javac, JDK", "mvn, Maven", "node, Node.js"})
    void namesWhatIsMissing(String tool, String product) throws IOException {
        Files.delete(bin.resolve(tool));

        assertThat(run().err()).contains("'" + tool + "' was not found", product);
    }

    @ParameterizedTest
    @CsvSource({
        "v8.17.0, true",
        "v18.20.4, true",
        "v20.18.3, true",
        "v22.11.0, true",
        "v20.19.0, false",
        "v24.1.0, false"
    })
    void refusesAnOldNode(String version, boolean refused) throws IOException {
        tool("node", "echo " + version);

        assertThat(run().err().contains("Node.js is too old")).isEqualTo(refused);
    }
}
