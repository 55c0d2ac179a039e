package org.ridgeline.app.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.ridgeline.model.text.Message;

/** Bounds how many requests do some slow work at once and how many wait for it, as each holds a worker thread. */
public final class Bulkhead {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Message work;
    private final Semaphore admitted;
    private final Semaphore running;

    /** The {@code work} is named in a refusal, as in "making tiles". */
    public Bulkhead(Message work, int atOnce, int waiting) {
        this.work = work;
        admitted = new Semaphore(atOnce + waiting);
        running = new Semaphore(atOnce, true);
    }

    public <T> T run(Supplier<T> task) {
        Runnable end = take();
        try {
            return task.get();
        } finally {
            end.run();
        }
    }

    /** Waits for a turn, or refuses with 503. What it returns ends the turn, however often it is run. */
    public Runnable take() {
        if (!admitted.tryAcquire()) {
            throw busy();
        }
        if (!awaitTurn()) {
            admitted.release();
            throw busy();
        }
        AtomicBoolean ended = new AtomicBoolean();
        return () -> {
            if (!ended.getAndSet(true)) {
                running.release();
                admitted.release();
            }
        };
    }

    private boolean awaitTurn() {
        try {
            return running.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Problem busy() {
        return new Problem(503, Message.of("server.serverBusyTry", work));
    }
}
