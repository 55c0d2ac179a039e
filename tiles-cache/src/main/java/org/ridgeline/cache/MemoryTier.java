package org.ridgeline.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps the most used tiles on the heap. */
final class MemoryTier implements Tier {
    /** What an entry costs beside its key and bytes, so that empty tiles are bounded too. */
    private static final int ENTRY_OVERHEAD = 128;

    /** So that the tiles of earlier revisions do not fill the heap. */
    private static final Duration KEPT_IDLE = Duration.ofMinutes(5);

    private final Cache<String, byte[]> tiles;

    MemoryTier(long maxBytes) {
        tiles = Caffeine.newBuilder()
                .maximumWeight(maxBytes)
                .expireAfterAccess(KEPT_IDLE)
                .weigher((String key, byte[] tile) -> ENTRY_OVERHEAD + key.length() + tile.length)
                .executor(Runnable::run)
                .build();
    }

    @Override
    public byte @Nullable [] find(String key) {
        return tiles.getIfPresent(key);
    }

    @Override
    public void keep(String key, byte[] tile) {
        tiles.put(key, tile);
    }

    @Override
    public void erase(String group) {
        tiles.asMap().keySet().removeIf(key -> TileCache.groupOf(key).equals(group));
    }
}
