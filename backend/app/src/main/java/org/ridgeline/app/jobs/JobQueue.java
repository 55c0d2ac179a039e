package org.ridgeline.app.jobs;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.database.Outages;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * Runs the queued jobs of some kinds one at a time, oldest first. Several servers share the queue. A job runs under a lock for
 * its lane and its dataset, so these jobs run once each and in their order.
 */
final class JobQueue {
    private static final Logger LOG = Logger.getLogger(JobQueue.class);
    private static final int POLL_SECONDS = 2;

    private final String name;
    private final Map<String, JobHandler> handlers;
    private final JobStore store;
    private final Locks locks;
    private final FullDisk fullDisk;
    private final ScheduledExecutorService worker;
    private volatile @Nullable RunningJob current;
    private boolean toldOfOutage;

    JobQueue(String name, List<JobHandler> handlers, JobStore store, Locks locks, FullDisk fullDisk) {
        this.name = name;
        this.handlers = handlers.stream().collect(Collectors.toMap(JobHandler::kind, handler -> handler));
        this.store = store;
        this.locks = locks;
        this.fullDisk = fullDisk;
        worker = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "ridgeline-jobs-" + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The name of the lock under which a job begins. */
    static String turnOf(String dataset) {
        return "turn " + dataset;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // drain reports its own failures
    void start() {
        // Polling finds the jobs of other servers, and picks the queue up again after an outage.
        worker.scheduleWithFixedDelay(this::drain, 0, POLL_SECONDS, TimeUnit.SECONDS);
    }

    boolean takes(Job job) {
        return handlers.containsKey(job.kind());
    }

    void wake() {
        worker.execute(this::drain);
    }

    void cancel(String dataset) {
        RunningJob running = current;
        if (running != null && running.job().dataset().equals(dataset)) {
            running.cancel();
        }
    }

    void stop() {
        worker.shutdown();
        RunningJob running = current;
        if (running != null) {
            running.cancel();
            store.release(running.job(), Message.of("server.waitingServer"));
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
            if (takes(job) && seen.add(job.dataset()) && !fullDisk.holdsUp(job)) {
                Optional<Locks.Held> lock = locks.tryTake("jobs " + name + " " + job.dataset());
                if (lock.isPresent()) {
                    try (Locks.Held held = lock.get()) {
                        if (store.claim(job)) {
                            run(new RunningJob(job, store, fullDisk));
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
        try (Locks.Held turn = locks.take(turnOf(job.dataset()))) {
            current = running;
        }
        try {
            fullDisk.requireRoom();
            Objects.requireNonNull(handlers.get(job.kind())).run(job, running);
            store.finish(job, null);
        } catch (IOException | RuntimeException | Error failure) {
            if (running.isCancelled()) {
                return;
            } else if (FullDisk.isCauseOf(failure)) {
                LOG.errorf(
                        "%s: the disk is full for this job. It goes on when there is more room. %s.",
                        job.dataset(), fullDisk.describe());
                fullDisk.stopped(job);
                store.release(job, Message.of("server.waitingRoomDisk"));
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

    private static Message explain(Job job, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Message problem = cause instanceof OutOfMemoryError
                    ? Message.of("server.serverRanOut")
                    : cause instanceof InputException || cause instanceof JobFailure ? Explained.by(cause) : null;
            if (problem != null) {
                LOG.errorf("%s: %s", job.dataset(), problem);
                return problem;
            }
        }
        LOG.errorf(failure, "%s: job %d failed", job.dataset(), job.id());
        return Message.of("server.serverFailedLogDetails", failure);
    }
}
