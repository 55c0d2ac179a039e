package org.ridgeline.app.jobs;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.database.Outages;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.InputException;

/**
 * Runs the queued jobs one at a time, oldest first: each one spreads over all the threads that the operator allows. Several
 * servers share the queue. A job runs under its dataset's lock, so a dataset's jobs run once each and in their order.
 */
@Singleton
public final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final int POLL_SECONDS = 2;

    private final Locks locks;
    private final JobStore store;
    private final Instance<JobHandler> handlers;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "ridgeline-jobs");
        thread.setDaemon(true);
        return thread;
    });
    private final FullDisk fullDisk;
    private volatile @Nullable RunningJob current;
    private boolean toldOfOutage;

    JobRunner(JobStore store, Instance<JobHandler> handlers, Locks locks, Settings settings) {
        this.locks = locks;
        this.store = store;
        this.handlers = handlers;
        fullDisk = new FullDisk(settings.data().root());
    }

    /** Takes up the jobs that the last run of the server left. */
    @SuppressWarnings("FutureReturnValueIgnored") // drain reports its own failures
    public void start() {
        // Polling finds the jobs of other servers, and picks the queue up again after an outage.
        worker.scheduleWithFixedDelay(this::drain, 0, POLL_SECONDS, TimeUnit.SECONDS);
    }

    /** Queues a job, unless the dataset has one of this kind that has not ended: then that one is returned. */
    public Job submit(String dataset, String kind) {
        try (Locks.Held held = locks.take("submit " + dataset)) {
            Job job = store.latest(dataset, kind)
                    .filter(latest -> !latest.state().hasEnded())
                    .orElseGet(() -> store.add(dataset, kind));
            worker.execute(this::drain);
            return job;
        }
    }

    /** Queues a job, however many of its kind are waiting. */
    public Job enqueue(String dataset, String kind) {
        Job job = store.add(dataset, kind);
        worker.execute(this::drain);
        return job;
    }

    /** While a request holds a dataset's turn, no job on the dataset begins, on any server. */
    public Locks.Held takeTurn(String dataset) {
        return locks.take("turn " + dataset);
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
            store.release(running.job(), "Waiting for the server");
        }
    }

    private void drain() {
        try {
            while (!worker.isShutdown() && runNext()) {
                toldOfOutage = false;
            }
        } catch (RuntimeException e) {
            if (!worker.isShutdown() && !toldOfOutage) {
                LOG.errorf("Jobs are waiting for the database: %s", e.getMessage());
            }
            toldOfOutage = true;
        }
    }

    private boolean runNext() {
        Set<String> seen = new HashSet<>();
        for (Job job : store.unfinished()) {
            if (seen.add(job.dataset()) && !fullDisk.holdsUp(job)) {
                Optional<Locks.Held> lock = locks.tryTake("jobs " + job.dataset());
                if (lock.isPresent()) {
                    try (Locks.Held held = lock.get()) {
                        if (store.claim(job)) {
                            run(new RunningJob(job, store));
                        }
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void run(RunningJob running) {
        Job job = running.job();
        try (Locks.Held turn = takeTurn(job.dataset())) {
            current = running;
        }
        try {
            handler(job.kind()).run(job, running);
            store.finish(job, null);
        } catch (IOException | RuntimeException | Error failure) {
            if (running.isCancelled()) {
                return;
            } else if (Outages.isFullDisk(failure)) {
                LOG.errorf("%s: the disk is full. The job goes on when there is room.", job.dataset());
                fullDisk.stopped(job);
                store.release(job, "Waiting for room on the disk");
            } else if (Outages.isDatabaseAway(failure)) {
                // It stays marked as running, and so counts as an attempt.
                throw new IllegalStateException("the connection was lost", failure);
            } else {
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
