package org.ridgeline.app.jobs;

import static org.ridgeline.app.store.Unis.await;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.settings.Settings;

/**
 * Queues jobs, and gives each to its {@link JobQueue}. All jobs that revise a dataset share one lane, since each spreads over all
 * threads and much of the memory. Every other kind has a lane of its own, so an import never holds up an analysis or a report.
 */
@Singleton
@CheckReturnValue
public final class JobRunner {
    private static final String REVISIONS = "revisions";

    private final Locks locks;
    private final JobStore store;
    private final Instance<JobHandler> handlers;
    private final FullDisk fullDisk;
    private final List<JobQueue> lanes = new CopyOnWriteArrayList<>();

    JobRunner(JobStore store, Instance<JobHandler> handlers, Locks locks, Settings settings) {
        this.locks = locks;
        this.store = store;
        this.handlers = handlers;
        fullDisk = new FullDisk(settings.data().root());
    }

    /** Takes up the jobs that the last run of the server left. */
    public void start() {
        handlers.stream()
                .collect(Collectors.groupingBy(handler -> handler.revises() ? REVISIONS : handler.kind()))
                .forEach((name, own) -> lanes.add(new JobQueue(name, own, store, locks, fullDisk)));
        lanes.forEach(JobQueue::start);
    }

    /** Queues a job, unless the dataset has one of this kind that has not ended: then that one is returned. */
    @CanIgnoreReturnValue
    public Job submit(String dataset, String kind) {
        try (Locks.Held held = locks.take("submit " + dataset)) {
            return await(store.latest(dataset, kind))
                    .filter(latest -> !latest.state().hasEnded())
                    .orElseGet(() -> await(enqueue(dataset, kind)));
        }
    }

    /** Queues a job, however many of its kind are waiting. */
    public Uni<Job> enqueue(String dataset, String kind) {
        return store.add(dataset, kind)
                .invoke(job -> lanes.stream().filter(lane -> lane.takes(job)).forEach(JobQueue::wake));
    }

    /** While a request holds a dataset's turn, no job on the dataset begins, on any server. */
    public Locks.Held takeTurn(String dataset) {
        return locks.take(JobQueue.turnOf(dataset));
    }

    /** Whether a job that can revise a dataset is waiting or running. */
    public boolean isBusy(String dataset) {
        List<String> revising = handlers.stream()
                .filter(JobHandler::revises)
                .map(JobHandler::kind)
                .toList();
        return store.unfinished(dataset).stream().anyMatch(job -> revising.contains(job.kind()));
    }

    /** Tells the jobs that are running on a dataset to give up. */
    public void cancel(String dataset) {
        lanes.forEach(lane -> lane.cancel(dataset));
    }

    void stop(@Observes ShutdownEvent event) {
        lanes.forEach(JobQueue::stop);
    }
}
