package org.ridgeline.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TileCacheTest {
    private final TileCache cache = TileCache.inMemory(100_000);
    private final AtomicInteger made = new AtomicInteger();

    private byte[] make() {
        return new byte[] {(byte) made.incrementAndGet()};
    }

    @Test
    void makesEachKeyOnce() {
        assertThat(cache.get("a", this::make)).containsExactly(1);
        assertThat(cache.get("b", this::make)).containsExactly(2);
        assertThat(cache.get("a", this::make)).containsExactly(1);
    }

    @Test
    void concurrentCallersShareOneComputationEvenIfNothingIsKept() throws Exception {
        TileCache forgetful = new TileCache(List.of());
        CompletableFuture<Void> gate = new CompletableFuture<>();
        List<FutureTask<byte[]>> calls = Stream.generate(() -> new FutureTask<>(() -> forgetful.get("a", () -> {
                    gate.join();
                    return make();
                })))
                .limit(4)
                .toList();
        for (FutureTask<byte[]> call : calls) {
            Thread thread = new Thread(call);
            thread.start();
            while (thread.getState() != Thread.State.WAITING) {
                Thread.sleep(1);
            }
        }
        gate.complete(null);

        for (FutureTask<byte[]> call : calls) {
            assertThat(call.get()).containsExactly(1);
        }
    }

    @Test
    void doesNotKeepAFailure() {
        assertThatThrownBy(() -> cache.get("a", () -> {
                    throw new IllegalStateException("no luck");
                }))
                .hasMessage("no luck");
        assertThat(cache.get("a", this::make)).containsExactly(1);
    }

    @Test
    void aMakerMayAskForAnotherKey() {
        assertThat(cache.get("parent", () -> cache.get("child", this::make))).containsExactly(1);
    }

    @Test
    void staysWithinItsBudget() {
        Tier memory = new MemoryTier(100_000);
        IntStream.range(0, 100).forEach(i -> memory.keep("tile " + i, new byte[10_000]));

        assertThat(IntStream.range(0, 100).filter(i -> memory.find("tile " + i) != null))
                .hasSizeBetween(5, 10);
    }

    @Test
    void promotesFromASlowerTier() {
        Tier fast = new MemoryTier(1000);
        Tier slow = new MemoryTier(1000);
        slow.keep("a", new byte[] {7});

        assertThat(new TileCache(List.of(fast, slow)).get("a", this::make)).containsExactly(7);
        assertThat(fast.find("a")).containsExactly(7);
    }
}
