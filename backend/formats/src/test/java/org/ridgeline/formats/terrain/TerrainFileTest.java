package org.ridgeline.formats.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.InputException;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainJoin;

class TerrainFileTest {
    private final GridTerrain terrain =
            new GridTerrain(85_000.5, 447_000.5, 2, 3, 2, new float[] {1, 2, 3, -4.25f, 5, 6});
    private TileFolder tiles;
    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) {
        file = folder.resolve("terrain");
        tiles = new TileFolder(folder.resolve("tiles"));
        tiles.write(terrain, file);
    }

    private void assertIsTheTerrain(Terrain read) {
        assertThat(read.bounds()).isEqualTo(terrain.bounds());
        assertThat(read.window(terrain.bounds().envelope(), 0).raster().values).isEqualTo(terrain.raster().values);
    }

    private List<Path> tileFiles() throws IOException {
        try (Stream<Path> files = Files.list(tiles.folder())) {
            return files.toList();
        }
    }

    @Test
    void whatIsWrittenIsRead() {
        assertIsTheTerrain(tiles.read(file));
    }

    @Test
    void aTerrainOfOneGridIsRead() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(68).putInt(0x524C5452).putInt(1);
        bytes.putDouble(85_000.5).putDouble(447_000.5).putDouble(2).putInt(3).putInt(2);
        for (float height : terrain.raster().values) {
            bytes.putFloat(height);
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes.array(), 0, 64);
        assertIsTheTerrain(tiles.read(
                Files.write(file, bytes.putInt((int) checksum.getValue()).array())));
    }

    @Test
    void aSheetAddsOnlyItsOwnTilesWhichGoWhenNoFileListsThem() throws IOException {
        List<Path> first = tileFiles();
        Terrain sheet = new GridTerrain(86_000.5, 447_000.5, 2, 2, 2, new float[] {7, 7, 7, 7});
        Path next = file.resolveSibling("next");
        tiles.write(TerrainJoin.of(tiles.read(file), sheet, (x, y) -> true), next);
        tiles.keepOnly(List.of(file, next));
        assertThat(tileFiles()).containsAll(first).hasSize(first.size() + 1 + TiledRaster.OVERVIEWS);
        assertThat(tiles.read(next).heightAt(86_001, 447_001)).isEqualTo(7);
        tiles.keepOnly(List.of(file));
        assertThat(tileFiles()).hasSameElementsAs(first);
    }

    @Test
    void anyChangedOrMissingByteIsNoticed() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 64;
            for (byte[] bytes : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
                Files.write(file, bytes);
                assertThatThrownBy(() -> tiles.read(file)).isInstanceOf(InputException.class);
            }
        }
    }

    @Test
    void aDamagedTileIsNoticed() throws IOException {
        for (Path tile : tileFiles()) {
            byte[] bytes = Files.readAllBytes(tile);
            bytes[bytes.length - 2] ^= 64;
            Files.write(tile, bytes);
        }
        assertThatThrownBy(() -> tiles.read(file).heightAt(85_001, 447_001)).hasMessageContaining("damaged");
    }
}
