package org.ridgeline.app.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.Objects;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** A token bucket per key: so many turns at once, which come back evenly over a period. Keys stay in memory only. */
final class Limiter {
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    private final long period;
    private final long interval;
    private final Ticker clock;
    private final Message refusal;

    /** When each key's bucket is full again. */
    private final Cache<String, Long> fullAt;

    Limiter(int turns, Duration period, Message refusal, Ticker clock) {
        this.period = period.toNanos();
        this.clock = clock;
        this.refusal = refusal;
        interval = this.period / turns;
        fullAt = Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterWrite(period)
                .ticker(clock)
                .build();
    }

    Limiter(int turns, Duration period, Message refusal) {
        this(turns, period, refusal, Ticker.systemTicker());
    }

    /** Uses a turn up; else the request ends with 429. */
    synchronized void take(String key) {
        long now = clock.read();
        long owed = Math.max(0, Objects.requireNonNullElse(fullAt.getIfPresent(key), now) - now) + interval;
        if (owed > period) {
            throw Problem.tooOften(refusal, (owed - period + SECOND - 1) / SECOND);
        }
        fullAt.put(key, now + owed);
    }

    synchronized void giveBack(String key) {
        fullAt.asMap().computeIfPresent(key, (same, time) -> time - interval);
    }
}
