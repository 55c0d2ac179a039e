package org.ridgeline.formats.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.terrain.Terrain;

class TerrainFileTest {
    private final Terrain terrain = new Terrain(85_000.5, 447_000.5, 2, 3, 2, new float[] {1, 2, 3, -4.25f, 5, 6});
    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) {
        file = folder.resolve("terrain");
        WholeFile.write(file, out -> TerrainFile.write(terrain, out));
    }

    @Test
    void whatIsWrittenIsRead() {
        assertThat(TerrainFile.read(file)).usingRecursiveComparison().isEqualTo(terrain);
    }

    @Test
    void anyChangedOrMissingByteIsNoticed() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 64;
            for (byte[] bytes : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
                Files.write(file, bytes);
                assertThatThrownBy(() -> TerrainFile.read(file)).isInstanceOf(InputException.class);
            }
        }
    }
}
