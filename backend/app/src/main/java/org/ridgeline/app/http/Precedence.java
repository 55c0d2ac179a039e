package org.ridgeline.app.http;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Lets short work that somebody is waiting for go before long work, since all threads get the same share of the cores. */
@Singleton
public final class Precedence {
    /** Long work is held back, and never starved. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private static final Duration PAUSE = Duration.ofMillis(5);

    private final AtomicInteger urgent = new AtomicInteger();

    /** From now until the work has ended, which includes its time in a queue. */
    public <T> CompletableFuture<T> give(CompletableFuture<T> work) {
        urgent.incrementAndGet();
        return work.whenComplete((result, failure) -> urgent.decrementAndGet());
    }

    /** From its subscription until it has ended. */
    public <T> Uni<T> give(Uni<T> work) {
        return work.onSubscription()
                .invoke(urgent::incrementAndGet)
                .onTermination()
                .invoke(urgent::decrementAndGet);
    }

    /** Runs long work once nothing urgent is under way. */
    public <T> T after(Supplier<T> work) {
        long last = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (urgent.get() > 0
                && System.nanoTime() - last < 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return work.get();
    }
}
