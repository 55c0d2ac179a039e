package org.ridgeline.model.blocks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs tasks on several threads and hands their results over in the order of submission, on the thread that submits.
 * The outcome, a failure included, is therefore the same for any number of threads. One thread uses it.
 */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final int threads;
    private final Deque<Runnable> deliveries = new ArrayDeque<>();

    public Workers(int threads) {
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "ridgeline-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Maps items in parallel, with few results waiting at a time, and returns when all are delivered. */
    public <T, R> void map(Iterable<T> items, Function<T, R> work, Consumer<R> receiver) {
        for (T item : items) {
            submit(() -> work.apply(item), receiver, 8);
        }
        finish();
    }

    /** Queues a task, and delivers earlier results while more than {@code backlog} per thread are outstanding. */
    public <R> void submit(Supplier<R> task, Consumer<R> receiver, int backlog) {
        Supplier<R> result = start(task);
        deliveries.add(() -> receiver.accept(result.get()));
        while (deliveries.size() > (long) backlog * threads) {
            deliveries.remove().run();
        }
    }

    /** Queues a task whose result later tasks share: they wait for it by calling the supplier. */
    public <R> Supplier<R> start(Supplier<R> task) {
        Future<R> future = pool.submit(task::get);
        return () -> await(future);
    }

    /** Delivers all outstanding results. */
    public void finish() {
        while (!deliveries.isEmpty()) {
            deliveries.remove().run();
        }
    }

    /** Ends a long task early if its thread was interrupted. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The work was cancelled");
        }
    }

    /** Drops the tasks that have not begun, and waits for the others. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static <R> R await(Future<R> future) {
        stopIfCancelled();
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The work was cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
