package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A file system of a set size, in a mount namespace of its own. Where the system allows none, its tests are skipped, except in CI. */
final class SmallDisk implements AutoCloseable {
    private final Process holder;
    private final Path ballast;

    SmallDisk(Path mountPoint, int megabytes) throws IOException {
        assumeTrue(Files.exists(Path.of("/proc/self/ns/mnt")), "It needs Linux");
        String script = "mount -t tmpfs -o size=" + megabytes + "m tmpfs \"$0\" && echo mounted && exec cat";
        holder = new ProcessBuilder(
                        "unshare", "--user", "--map-root-user", "--mount", "sh", "-c", script, mountPoint.toString())
                .redirectErrorStream(true)
                .start();
        String said = String.valueOf(holder.inputReader(UTF_8).readLine());
        assumeTrue(said.equals("mounted") || "true".equals(System.getenv("CI")), said);
        assertThat(said).isEqualTo("mounted");
        ballast = outside(mountPoint.resolve("ballast"));
    }

    /** A command that runs the rest of its line where the disk is mounted. */
    List<String> entrance() {
        return List.of("nsenter", "--target=" + holder.pid(), "--user", "--mount", "--preserve-credentials");
    }

    /** How this process reaches a path on the disk. */
    Path outside(Path inside) {
        return Path.of("/proc/" + holder.pid() + "/root" + inside);
    }

    /** Fills it up to the last few megabytes. */
    void leave(int megabytes) throws IOException {
        try (OutputStream out = Files.newOutputStream(ballast, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            byte[] block = new byte[1 << 16];
            while (ballast.toFile().getUsableSpace() >= megabytes * 1_000_000L) {
                out.write(block);
            }
        } catch (IOException full) {
            assertThat(full).hasMessageContaining("No space left");
        }
    }

    void free() throws IOException {
        Files.delete(ballast);
    }

    @Override
    public void close() {
        holder.destroy();
    }
}
