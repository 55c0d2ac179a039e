package org.ridgeline.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.DataFolder;

class QueryCacheTest {
    private final List<CompletableFuture<String>> queries = new ArrayList<>();
    private long seconds;
    private Peers peers;
    private QueryCache<String> cache;

    @BeforeEach
    void keepAnAnswerForFourSeconds(@TempDir Path folder) throws IOException {
        peers = Peers.alone(new DataFolder(folder));
        cache = new QueryCache<>(peers, 10, Duration.ofSeconds(4), () -> TimeUnit.SECONDS.toNanos(seconds));
        CompletableFuture<String> first = ask();
        queries.get(0).complete("old");
        assertThat(first).isCompletedWithValue("old");
    }

    @AfterEach
    void leave() throws IOException {
        peers.close();
    }

    @Test
    void whatIsInDemandIsRenewedWhileNobodyWaits() {
        seconds = 3;
        assertThat(ask()).isCompletedWithValue("old");
        seconds = 6;
        assertThat(ask()).isCompletedWithValue("old");
        assertThat(queries).hasSize(2);

        queries.get(1).complete("new");
        assertThat(cache.peek("key")).contains("new");
    }

    @Test
    void whatNobodyHasAskedForIsNotServedPastItsLife() {
        seconds = 4;
        assertThat(cache.peek("key")).isEmpty();
        assertThat(ask()).isNotDone();
    }

    @Test
    void aRenewalThatBeganBeforeAChangeIsDropped() {
        seconds = 3;
        assertThat(cache.peek("key")).contains("old");
        cache.forget("key");
        queries.get(1).complete("read before the change");
        assertThat(cache.peek("key")).isEmpty();
    }

    @Test
    void aRenewalThatFailsEndsTheOldAnswer() {
        seconds = 3;
        assertThat(ask()).isDone();
        queries.get(1).completeExceptionally(new IllegalStateException("The database is down"));
        assertThat(cache.peek("key")).isEmpty();
    }

    @Test
    void soDoesOneThatHangs() {
        seconds = 3;
        assertThat(ask()).isDone();
        seconds = 15;
        assertThat(cache.peek("key")).isEmpty();
    }

    private CompletableFuture<String> ask() {
        return cache.get("key", key -> {
                    CompletableFuture<String> query = new CompletableFuture<>();
                    queries.add(query);
                    return Uni.createFrom().completionStage(query);
                })
                .subscribeAsCompletionStage();
    }
}
