package org.ridgeline.app.peers;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * Keeps what the database has said, for as long as no other server can have changed it. A server that has company asks the
 * database every time, and so never answers from before another's edit.
 */
public final class Recent<V> {
    private record Key(long solitude, String name) {}

    private final Peers peers;
    private final Cache<Key, V> kept;

    /** The {@code life} bounds how long a change by hand in the database goes unseen. */
    public Recent(Peers peers, int most, Duration life) {
        this.peers = peers;
        kept = Caffeine.newBuilder().maximumSize(most).expireAfterWrite(life).build();
    }

    public V get(String name, Function<String, V> load) {
        long solitude = peers.solitude();
        return solitude == 0 ? load.apply(name) : kept.get(new Key(solitude, name), key -> load.apply(name));
    }

    /** This never blocks. */
    public Optional<V> peek(String name) {
        return Optional.ofNullable(kept.getIfPresent(new Key(peers.solitude(), name)));
    }

    /** Call this after a change. It waits for a load that may have read the old state. */
    public void forget(String name) {
        kept.invalidate(new Key(peers.solitude(), name));
    }

    /** Unlike {@link #forget}, this does not wait for loads. */
    public void forgetAll() {
        kept.invalidateAll();
    }
}
