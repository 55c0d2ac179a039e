package org.ridgeline.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTierTest {
    private static final int ROOM = 10 * 4096;

    @TempDir
    Path folder;

    private final AtomicInteger made = new AtomicInteger();

    /** A new cache for each request, as after a restart. */
    private byte[] get(String key) {
        return TileCache.onDisk(1 << 20, folder, ROOM, () -> Long.MAX_VALUE).get(key, () -> {
            made.incrementAndGet();
            return key.repeat(20).getBytes(StandardCharsets.UTF_8);
        });
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void aTileOutlivesItsProcessWhateverItsKey() throws IOException {
        assertThat(get("city/8/1/2?lod=2 ü")).isEqualTo(get("city/8/1/2?lod=2 ü"));
        assertThat(made).hasValue(1);
        assertThat(files()).hasSize(1);
    }

    @Test
    void aDamagedTileIsMadeAgain() throws IOException {
        byte[] tile = get("a");
        Path file = files().get(0);
        byte[] flipped = Files.readAllBytes(file);
        flipped[9] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(Files.readAllBytes(file), 10), new byte[0])) {
            Files.write(file, damaged);
            assertThat(get("a")).isEqualTo(tile);
        }
        get("a");
        assertThat(made).hasValue(4);
    }

    @Test
    void theLeastRecentlyUsedMakeRoom() throws IOException {
        DiskTier tier = new DiskTier(folder, ROOM, () -> Long.MAX_VALUE);
        for (int i = 0; i < 50; i++) {
            tier.keep("tile" + i, new byte[3000]);
            assertThat(tier.find("tile0")).isNotNull();
        }
        tier.keep("huge", new byte[ROOM]);
        assertThat(files()).hasSize(10);
        assertThat(tier.find("tile1")).isNull();
        assertThat(tier.find("tile49")).isNotNull();
        assertThat(new DiskTier(folder, ROOM / 2, () -> Long.MAX_VALUE).find("huge"))
                .isNull();
        assertThat(files()).hasSize(5);
    }

    @Test
    void aFolderThatCannotBeWrittenFailsNoRequest() throws IOException {
        Path blocked = Files.createFile(folder.resolve("file")).resolve("tiles");
        TileCache cache = TileCache.onDisk(1 << 20, blocked, ROOM, () -> Long.MAX_VALUE);
        assertThat(cache.peek("a")).isNull();
        assertThat(cache.get("a", () -> new byte[] {7})).containsExactly(7);
        assertThat(cache.peek("a")).containsExactly(7);
    }

    @Test
    void aDiskWithNothingToSpareGetsNoTile() {
        new DiskTier(folder, ROOM, () -> 0).keep("small", new byte[10]);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anErasedGroupLeavesTheDiskAlsoWhileItsTileIsBeingMade() throws IOException {
        TileCache cache = TileCache.onDisk(1 << 20, folder, ROOM, () -> Long.MAX_VALUE);
        List.of("town/a", "town/b", "town-2/a", "village/a").forEach(key -> cache.get(key, () -> new byte[9]));
        cache.get("town/c", () -> {
            cache.erase("town");
            return new byte[9];
        });
        assertThat(cache.peek("town/a")).isNull();
        assertThat(cache.peek("town/c")).isNull();
        assertThat(files()).hasSize(2);
        TileCache.eraseIn(folder, "village");
        assertThat(files()).hasSize(1);
        assertThat(new DiskTier(folder, ROOM, () -> Long.MAX_VALUE).find("town-2/a"))
                .hasSize(9);
    }
}
