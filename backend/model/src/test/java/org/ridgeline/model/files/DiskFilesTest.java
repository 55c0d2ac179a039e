package org.ridgeline.model.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");

        assertThatThrownBy(() -> DiskFiles.write(file, partial -> {
                    Files.writeString(partial, "ne");
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");

        assertThat(DiskFiles.list(folder)).containsExactly(file);
        assertThat(file).hasContent("old");
    }

    @Test
    void deletingDoesNotFollowLinks() throws IOException {
        Path kept = Files.writeString(
                Files.createDirectory(folder.resolve("survey")).resolve("a.laz"), "");
        Path doomed = Files.createDirectory(folder.resolve("doomed"));
        Files.createSymbolicLink(doomed.resolve("link"), kept.getParent());

        DiskFiles.deleteTree(doomed);

        assertThat(doomed).doesNotExist();
        assertThat(kept).exists();
    }
}
