package org.ridgeline.cache;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes each tile once and keeps it within a budget.
 *
 * <p>A key names everything that its bytes depend on, so changed content has a new key and the old entry ages out. What
 * must not be kept is erased by its group: the part of the key before the first slash. The arrays are shared, so nobody may
 * change them.
 */
public final class TileCache {
    private final List<Tier> tiers;
    private final ConcurrentMap<String, Integer> erasures = new ConcurrentHashMap<>();
    private final ConcurrentMap<String, CompletableFuture<byte[]>> inFlight = new ConcurrentHashMap<>();

    /** Looks through {@code tiers} in order, so the fastest comes first. */
    TileCache(List<Tier> tiers) {
        this.tiers = List.copyOf(tiers);
    }

    public static TileCache inMemory(long maxBytes) {
        return new TileCache(List.of(new MemoryTier(maxBytes)));
    }

    /**
     * With a second tier in a folder that no other process uses. What an earlier cache left there is found again.
     *
     * @param room how many more bytes the disk can spare at the moment
     */
    public static TileCache onDisk(long memoryBytes, Path folder, long diskBytes, LongSupplier room) {
        return new TileCache(List.of(new MemoryTier(memoryBytes), new DiskTier(folder, diskBytes, room)));
    }

    /** The tile if it is in the fastest tier. This never blocks. */
    public byte @Nullable [] peek(String key) {
        return tiers.get(0).find(key);
    }

    /**
     * The tile under {@code key}. If it is missing, {@code maker} runs on this thread while other callers with the same
     * key wait for its result. They share its failure too, but a failure is not kept. A maker may ask for other keys.
     */
    public byte[] get(String key, Supplier<byte[]> maker) {
        byte[] kept = find(key);
        if (kept != null) {
            return kept;
        }
        CompletableFuture<byte[]> mine = new CompletableFuture<>();
        CompletableFuture<byte[]> earlier = inFlight.putIfAbsent(key, mine);
        if (earlier != null) {
            return await(earlier);
        }
        try {
            // Another flight may have landed since the first look.
            byte[] tile = find(key);
            if (tile == null) {
                int erased = erasures.getOrDefault(groupOf(key), 0);
                tile = maker.get();
                keep(key, tile, tiers.size());
                if (erased != erasures.getOrDefault(groupOf(key), 0)) {
                    tiers.forEach(tier -> tier.erase(groupOf(key)));
                }
            }
            mine.complete(tile);
            return tile;
        } catch (RuntimeException | Error failure) {
            mine.completeExceptionally(failure);
            throw failure;
        } finally {
            inFlight.remove(key);
        }
    }

    /** Forgets every tile of a group, also those that are being made. */
    public void erase(String group) {
        erasures.merge(group, 1, Integer::sum);
        tiers.forEach(tier -> tier.erase(group));
    }

    /** Deletes a group's files in the folder of another cache, which may be running. */
    public static void eraseIn(Path folder, String group) {
        DiskTier.eraseIn(folder, group);
    }

    static String groupOf(String key) {
        return key.split("/", 2)[0];
    }

    private byte @Nullable [] find(String key) {
        for (int i = 0; i < tiers.size(); i++) {
            byte[] tile = tiers.get(i).find(key);
            if (tile != null) {
                keep(key, tile, i);
                return tile;
            }
        }
        return null;
    }

    private void keep(String key, byte[] tile, int tierCount) {
        for (int i = 0; i < tierCount; i++) {
            tiers.get(i).keep(key, tile);
        }
    }

    private static byte[] await(CompletableFuture<byte[]> flight) {
        try {
            return flight.join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
