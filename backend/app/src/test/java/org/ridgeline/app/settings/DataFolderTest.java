package org.ridgeline.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.files.DiskFiles;

class DataFolderTest {
    private final DataFolder data = new DataFolder(Path.of("data"));

    @Test
    void aStoredPathFollowsTheDatasetOnlyIfItLiesInIt() {
        DataFolder restored = new DataFolder(Path.of("restored"));
        Path outside = Path.of("survey", "a.las").toAbsolutePath();
        assertThat(restored.resolve(
                        "town", data.portable("town", data.uploads("town").resolve("a.las"))))
                .isEqualTo(restored.uploads("town").resolve("a.las"));
        assertThat(restored.resolve("town", data.portable("town", outside))).isEqualTo(outside);
    }

    @Test
    void aTemporaryUploadLiesWhereAStartRemovesIt() {
        assertThat(data.temporary("town")).hasParentRaw(data.dataset("town")).matches(DiskFiles::isPartial);
    }
}
