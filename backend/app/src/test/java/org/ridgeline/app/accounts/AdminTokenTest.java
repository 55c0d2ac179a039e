package org.ridgeline.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.settings.DataFolder;

class AdminTokenTest {
    @TempDir
    Path folder;

    private AdminToken choose(String variable) {
        return AdminToken.choose(Map.of("RIDGELINE_ADMIN_TOKEN", variable), new DataFolder(folder));
    }

    @Test
    void theEnvironmentComesBeforeTheFileHoweverThatWasSaved() throws IOException {
        Files.writeString(folder.resolve("admin-token"), "\uFEFFkept\r\n");

        assertThat(choose("given").value()).isEqualTo("given");
        assertThat(choose(" ").value()).isEqualTo("kept");
    }

    @Test
    void anEmptyFileGivesANewTokenAndNotAnEmptyOne() throws IOException {
        Files.writeString(folder.resolve("admin-token"), "\n");

        assertThat(choose("").isNew()).isTrue();
        assertThat(choose("").value()).hasSize(48).isNotEqualTo(choose("").value());
    }

    @Test
    void refusesATokenThatNoBrowserCouldSend() {
        assertThatThrownBy(() -> choose("schlüssel")).hasMessageContaining("RIDGELINE_ADMIN_TOKEN");
    }
}
