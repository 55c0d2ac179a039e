package org.ridgeline.app.jobs;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TimeLeft;
import org.ridgeline.model.text.Message;

/** Carries a job's progress to the database and the log, at a pace that suits each, and stops the job when told to or when the disk runs short. */
final class RunningJob implements Progress {
    private static final Logger LOG = Logger.getLogger(RunningJob.class);
    private static final long STORE_EVERY = Duration.ofMillis(300).toNanos();
    private static final long CHECK_DISK_EVERY = Duration.ofMillis(20).toNanos();
    private static final long LOG_EVERY = Duration.ofSeconds(10).toNanos();

    private final Job job;
    private final JobStore store;
    private final FullDisk disk;
    private final Map<Message, Long> stageStarts = new HashMap<>();
    private long checkedAt;
    private long storedAt;
    private long loggedAt;
    private volatile boolean cancelled;

    RunningJob(Job job, JobStore store, FullDisk disk) {
        this.disk = disk;
        this.job = job;
        this.store = store;
    }

    Job job() {
        return job;
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    @Override
    public synchronized void report(Message stage, long done, long total) {
        long now = System.nanoTime();
        boolean begins = !stageStarts.containsKey(stage);
        long start = stageStarts.computeIfAbsent(stage, name -> now);
        if (begins || now - checkedAt > CHECK_DISK_EVERY) {
            disk.requireRoom();
            checkedAt = now;
        }
        if (!cancelled && (begins || now - storedAt > STORE_EVERY)) {
            storedAt = now;
            if (!store.report(job, new Job.Step(stage, done, total))) {
                cancel();
            }
        }
        if (cancelled) {
            throw new CancellationException();
        }
        if (begins || now - loggedAt > LOG_EVERY) {
            loggedAt = now;
            LOG.infof(
                    "%s: %s%s",
                    job.dataset(),
                    stage,
                    total > 0
                            ? " (" + done + " of " + total + TimeLeft.of(done, total, (now - start) / 1e9) + ")"
                            : "");
        }
    }
}
