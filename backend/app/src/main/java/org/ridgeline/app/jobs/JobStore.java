package org.ridgeline.app.jobs;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hibernate.LockMode;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.app.store.Transactions;
import org.ridgeline.model.text.Message;

/** The jobs in the database, which is also their queue. */
@Singleton
public final class JobStore {
    /** A job that brings the server down must not do so for ever. */
    private static final int MOST_ATTEMPTS = 3;

    private final Transactions transactions;

    private final Rows rows;

    JobStore(Transactions transactions, Rows rows) {
        this.rows = rows;
        this.transactions = transactions;
    }

    /** The latest job of a kind on a dataset. */
    public Optional<Job> latest(String dataset, String kind) {
        return rows.first(JobRow.class, "where datasetId = ?1 and kind = ?2 order by id desc", dataset, kind)
                .map(JobRow::toJob);
    }

    /** The jobs on a dataset that are waiting or running. */
    List<Job> unfinished(String dataset) {
        return select(Page.ALL, "where finishedAt is null and datasetId = ?1", dataset);
    }

    List<Job> newestFirst(Page page) {
        return select(page, "order by id desc");
    }

    public long count(Job.State state) {
        return rows.count(JobRow.class, "where state = ?1", state);
    }

    public Optional<Job> find(long id) {
        return rows.first(JobRow.class, "where id = ?1", id).map(JobRow::toJob);
    }

    Job add(String dataset, String kind) {
        JobRow row = new JobRow();
        row.kind = kind;
        row.datasetId = dataset;
        row.createdAt = Instant.now();
        row.waitForTurn();
        rows.insert(row);
        return row.toJob();
    }

    /** Those that wait or run, oldest first. */
    List<Job> unfinished() {
        return select(Page.ALL, "where finishedAt is null order by id");
    }

    /**
     * Marks a job as running, unless it has ended. The caller holds its dataset's lock, so a job that is marked already has
     * lost its server.
     */
    boolean claim(Job job) {
        update(job, Job.State.RUNNING, row -> {
            if (row.attempts < MOST_ATTEMPTS) {
                row.waitForTurn();
            } else {
                row.end(Message.of("server.serverDiedTimes", MOST_ATTEMPTS));
            }
        });
        return update(job, Job.State.QUEUED, row -> {
            row.state = Job.State.RUNNING;
            row.show(new Job.Step(Message.of("server.starting"), 0, 0));
            row.attempts++;
        });
    }

    /** Ends a job that has not, on whichever server. If it runs, it stops at its next report. */
    public void abort(long id, Message problem) {
        find(id).ifPresent(job -> {
            update(job, Job.State.QUEUED, row -> row.end(problem));
            finish(job, problem);
        });
    }

    /** Returns false if the job is no longer running, as when its dataset was deleted. */
    boolean report(Job job, Job.Step step) {
        return update(job, Job.State.RUNNING, row -> row.show(step));
    }

    /** Ends a job, as failed if there is a {@code problem}. */
    void finish(Job job, @Nullable Message problem) {
        update(job, Job.State.RUNNING, row -> row.end(problem));
    }

    /** Puts a job back, through no fault of its own. */
    void release(Job job, Message stage) {
        update(job, Job.State.RUNNING, row -> {
            row.waitForTurn();
            row.show(new Job.Step(stage, 0, 0));
            row.attempts--;
        });
    }

    private boolean update(Job job, Job.State expected, Consumer<JobRow> edit) {
        return transactions.run(session -> session.get(JobRow.class, job.id(), LockMode.PESSIMISTIC_WRITE)
                .chain(row -> {
                    if (row == null || row.state != expected) {
                        return Uni.createFrom().item(false);
                    }
                    edit.accept(row);
                    return session.update(row).replaceWith(true);
                }));
    }

    private List<Job> select(Page page, String clauses, Object... parameters) {
        return rows.page(JobRow.class, page, clauses, parameters).stream()
                .map(JobRow::toJob)
                .toList();
    }
}
