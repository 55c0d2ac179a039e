package org.ridgeline.app.http;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.ridgeline.model.text.Message;

/** Work with threads of its own. Unlike at a {@link Bulkhead}, who waits here holds no thread, so a crowd can. */
public final class WorkQueue {
    private final ThreadPoolExecutor threads;

    /** Past so many {@code waiting}, a request ends with 503 and the {@code refusal}. */
    public WorkQueue(Message refusal, int atOnce, int waiting) {
        threads = new ThreadPoolExecutor(
                atOnce, atOnce, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(waiting), (task, pool) -> {
                    throw new Problem(503, refusal);
                });
        threads.allowCoreThreadTimeOut(true);
    }

    public <T> CompletableFuture<T> submit(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, threads);
    }
}
