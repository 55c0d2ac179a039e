package org.ridgeline.app.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.peers.Peers;

/**
 * Keeps what the database has said, for as long as no other server can have changed it. A server that has company asks the
 * database every time, and so never answers from before another's edit. What is in demand is read again before it is too old,
 * so that a crowd does not stand still behind one query. Nothing here blocks.
 */
public final class QueryCache<V> {
    private record Key(long solitude, String name) {}

    /** An answer serves on while the next is being read, but no longer than this. */
    private static final Duration LONGEST_RENEWAL = Duration.ofSeconds(10);

    private final class Answer {
        final Uni<V> query;
        final CompletableFuture<V> value = new CompletableFuture<>();
        final AtomicBoolean renewing = new AtomicBoolean();
        volatile long arrived;

        Answer(Uni<V> query) {
            this.query = query;
        }

        void complete(V result) {
            arrived = clock.getAsLong();
            value.complete(result);
        }
    }

    private final Peers peers;
    private final long life;
    private final LongSupplier clock;
    private final ConcurrentMap<Key, Answer> kept;

    /** The {@code life} bounds how long a change by hand in the database goes unseen. */
    public QueryCache(Peers peers, int most, Duration life) {
        this(peers, most, life, System::nanoTime);
    }

    /** The {@code clock} tells nanoseconds. */
    QueryCache(Peers peers, int most, Duration life, LongSupplier clock) {
        this.peers = peers;
        this.life = life.toNanos();
        this.clock = clock;
        kept = Caffeine.newBuilder()
                .maximumSize(most)
                .ticker(clock::getAsLong)
                .expireAfterWrite(life.plus(LONGEST_RENEWAL))
                .<Key, Answer>build()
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
        return Optional.ofNullable(current(new Key(peers.solitude(), name)))
                .map(answer -> answer.value)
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
        Answer known = current(key);
        if (known != null) {
            return known.value;
        }
        Answer own = new Answer(Uni.createFrom().deferred(() -> load.apply(key.name)));
        Answer shared = kept.putIfAbsent(key, own);
        if (shared == null) {
            own.query.subscribe().with(own::complete, failure -> {
                kept.remove(key, own);
                own.value.completeExceptionally(failure);
            });
        }
        return (shared == null ? own : shared).value;
    }

    /** Null unless there is one that may be used. In the second half of its life, this begins to renew it. */
    private @Nullable Answer current(Key key) {
        Answer answer = kept.get(key);
        if (answer == null || !answer.value.isDone() || answer.renewing.get()) {
            return answer;
        }
        long age = clock.getAsLong() - answer.arrived;
        if (age >= life) {
            kept.remove(key, answer);
            return null;
        } else if (age >= life / 2 && answer.renewing.compareAndSet(false, true)) {
            Answer next = new Answer(answer.query);
            next.query
                    .subscribe()
                    .with(
                            result -> {
                                next.complete(result);
                                kept.replace(key, answer, next);
                            },
                            failure -> kept.remove(key, answer));
        }
        return answer;
    }
}
