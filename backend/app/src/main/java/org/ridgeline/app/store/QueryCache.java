package org.ridgeline.app.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.ridgeline.app.peers.Peers;

/**
 * Keeps what the database has said, for as long as no other server can have changed it. A server that has company asks the
 * database every time, and so never answers from before another's edit. Nothing here blocks.
 */
public final class QueryCache<V> {
    private record Key(long solitude, String name) {}

    private final Peers peers;
    private final ConcurrentMap<Key, CompletableFuture<V>> kept;

    /** The {@code life} bounds how long a change by hand in the database goes unseen. */
    public QueryCache(Peers peers, int most, Duration life) {
        this.peers = peers;
        kept = Caffeine.newBuilder()
                .maximumSize(most)
                .expireAfterWrite(life)
                .<Key, CompletableFuture<V>>build()
                .asMap();
    }

    public Uni<V> get(String name, Function<String, Uni<V>> load) {
        return Uni.createFrom().deferred(() -> {
            long solitude = peers.solitude();
            return solitude == 0 ? load.apply(name) : Unis.outcomeOf(() -> share(new Key(solitude, name), load));
        });
    }

    /** Only what has been loaded already. */
    public Optional<V> peek(String name) {
        return Optional.ofNullable(kept.get(new Key(peers.solitude(), name)))
                .filter(loading -> loading.isDone() && !loading.isCompletedExceptionally())
                .map(CompletableFuture::join);
    }

    /** Call this after a change. A load that is under way is forgotten too, as it may have read the old state. */
    public void forget(String name) {
        kept.remove(new Key(peers.solitude(), name));
    }

    public void forgetAll() {
        kept.clear();
    }

    /** A load is listed before it begins, so that no {@link #forget} can miss it. */
    private CompletableFuture<V> share(Key key, Function<String, Uni<V>> load) {
        CompletableFuture<V> own = new CompletableFuture<>();
        CompletableFuture<V> shared = kept.putIfAbsent(key, own);
        if (shared == null) {
            Uni.createFrom().deferred(() -> load.apply(key.name)).subscribe().with(own::complete, failure -> {
                kept.remove(key, own);
                own.completeExceptionally(failure);
            });
        }
        return shared == null ? own : shared;
    }
}
