package org.ridgeline.app.jobs;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;

/** Runs the queued jobs one at a time, oldest first: each one spreads over all the threads that the operator allows. */
@Singleton
public final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final int POLL_SECONDS = 30;

    private final JobStore store;
    private final Instance<JobHandler> handlers;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "ridgeline-jobs");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<String, Object> turns = new ConcurrentHashMap<>();
    private volatile @Nullable RunningJob current;

    JobRunner(JobStore store, Instance<JobHandler> handlers) {
        this.store = store;
        this.handlers = handlers;
    }

    /** Takes up the jobs that the last run of the server left. */
    @SuppressWarnings("FutureReturnValueIgnored") // drain reports its own failures
    public void start() {
        // Polling picks the queue up again after the database was away.
        worker.scheduleWithFixedDelay(this::drain, 0, POLL_SECONDS, TimeUnit.SECONDS);
    }

    /** Queues a job, unless the dataset has one of this kind that has not ended: then that one is returned. */
    public synchronized Job submit(String dataset, String kind) {
        Job job = store.latest(dataset, kind)
                .filter(latest -> !latest.state().hasEnded())
                .orElseGet(() -> store.add(dataset, kind));
        worker.execute(this::drain);
        return job;
    }

    /** Queues a job, however many of its kind are waiting. */
    public Job enqueue(String dataset, String kind) {
        Job job = store.add(dataset, kind);
        worker.execute(this::drain);
        return job;
    }

    /** A dataset's monitor. While a request holds it, no job on the dataset begins. */
    public Object turn(String dataset) {
        return turns.computeIfAbsent(dataset, key -> new Object());
    }

    /** Whether a job that can revise a dataset is waiting or running. */
    public boolean isBusy(String dataset) {
        return store.open(dataset).stream().anyMatch(job -> handler(job.kind()).revises());
    }

    /** Tells the job that is running on a dataset, if any, to give up. */
    public void cancel(String dataset) {
        RunningJob running = current;
        if (running != null && running.job().dataset().equals(dataset)) {
            running.cancel();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        worker.shutdown();
        RunningJob running = current;
        if (running != null) {
            running.cancel();
            store.release(running.job());
        }
    }

    private void drain() {
        try {
            // This is the only worker, so whatever is marked as running now has been interrupted.
            store.recover();
            while (!worker.isShutdown()) {
                Optional<Job> next = store.claim();
                if (next.isEmpty()) {
                    return;
                }
                run(new RunningJob(next.get(), store));
            }
        } catch (RuntimeException e) {
            if (!worker.isShutdown()) {
                LOG.errorf("Jobs are waiting for the database: %s", e.getMessage());
            }
        }
    }

    private void run(RunningJob running) {
        Job job = running.job();
        synchronized (turn(job.dataset())) {
            current = running;
        }
        try {
            handler(job.kind()).run(job, running);
            store.finish(job, null);
        } catch (IOException | RuntimeException | Error failure) {
            if (!running.isCancelled()) {
                store.finish(job, explain(job, failure));
            }
        } finally {
            current = null;
        }
    }

    private JobHandler handler(String kind) {
        return handlers.stream()
                .filter(handler -> handler.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No handler for jobs of the kind " + kind));
    }

    private static String explain(Job job, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String problem = cause instanceof OutOfMemoryError
                    ? "The server ran out of memory. Give it more, as with JAVA_OPTS=-Xmx8g, or fewer --threads."
                    : cause instanceof InputException || cause instanceof JobFailure ? cause.getMessage() : null;
            if (problem != null) {
                LOG.errorf("%s: %s", job.dataset(), problem);
                return problem;
            }
        }
        LOG.errorf(failure, "%s: job %d failed", job.dataset(), job.id());
        return "The server failed (" + failure + "). Its log has the details.";
    }
}
