package org.ridgeline.model.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.InputException;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() {
        Path file = folder.resolve("new folder/city.json");
        WholeFile.write(file, out -> out.write('a'));
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left");
                }))
                .hasMessageContaining("city.json could not be written: No space left");
        assertThat(file).hasContent("a");
        assertThat(file.getParent().toFile().list()).containsExactly("city.json");
    }

    @Test
    void aPlaceThatCannotHoldAFileIsBadInput() {
        Path file = folder.resolve("plain");
        WholeFile.write(file, out -> {});
        assertThatThrownBy(() -> WholeFile.write(file.resolve("below"), out -> {}))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> WholeFile.write(folder, out -> {})).hasMessageContaining("this is a folder");
    }
}
