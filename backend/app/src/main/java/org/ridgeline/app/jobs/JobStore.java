package org.ridgeline.app.jobs;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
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
@CheckReturnValue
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
    public Uni<Optional<Job>> latest(String dataset, String kind) {
        return rows.first(JobRow.class, "where datasetId = ?1 and kind = ?2 order by id desc", dataset, kind)
                .map(found -> found.map(JobRow::toJob));
    }

    /** The jobs on a dataset that are waiting or running. */
    List<Job> unfinished(String dataset) {
        return await(select(Page.ALL, "where finishedAt is null and datasetId = ?1", dataset));
    }

    Uni<List<Job>> newestFirst(Page page) {
        return select(page, "order by id desc");
    }

    public long count(Job.State state) {
        return await(rows.count(JobRow.class, "where state = ?1", state));
    }

    public Uni<Optional<Job>> find(long id) {
        return rows.first(JobRow.class, "where id = ?1", id).map(found -> found.map(JobRow::toJob));
    }

    Uni<Job> add(String dataset, String kind) {
        JobRow row = new JobRow();
        row.kind = kind;
        row.datasetId = dataset;
        row.createdAt = Instant.now();
        row.waitForTurn();
        return rows.insert(row).replaceWith(row::toJob);
    }

    /** Those that wait or run, oldest first. */
    List<Job> unfinished() {
        return await(select(Page.ALL, "where finishedAt is null order by id"));
    }

    /**
     * Marks a job as running, unless it has ended. The caller holds its dataset's lock, so a job that is marked already has
     * lost its server.
     */
    boolean claim(Job job) {
        await(update(job, Job.State.RUNNING, row -> {
            if (row.attempts < MOST_ATTEMPTS) {
                row.waitForTurn();
            } else {
                row.end(Message.of("server.serverDiedTimes", MOST_ATTEMPTS));
            }
        }));
        return await(update(job, Job.State.QUEUED, row -> {
            row.state = Job.State.RUNNING;
            row.show(new Job.Step(Message.of("server.starting"), 0, 0));
            row.attempts++;
        }));
    }

    /** Ends a job that has not, on whichever server. If it runs, it stops at its next report. */
    public Uni<Void> abort(long id, Message problem) {
        return rows.edit(JobRow.class, id, row -> {
                    if (!row.state.hasEnded()) {
                        row.end(problem);
                    }
                })
                .replaceWithVoid();
    }

    /** Returns false if the job is no longer running, as when its dataset was deleted. */
    boolean report(Job job, Job.Step step) {
        return await(update(job, Job.State.RUNNING, row -> row.show(step)));
    }

    /** Ends a job, as failed if there is a {@code problem}. */
    void finish(Job job, @Nullable Message problem) {
        await(update(job, Job.State.RUNNING, row -> row.end(problem)));
    }

    /** Puts a job back, through no fault of its own. */
    void release(Job job, Message stage) {
        await(update(job, Job.State.RUNNING, row -> {
            row.waitForTurn();
            row.show(new Job.Step(stage, 0, 0));
            row.attempts--;
        }));
    }

    private Uni<Boolean> update(Job job, Job.State expected, Consumer<JobRow> edit) {
        return transactions.run(session -> session.get(JobRow.class, job.id(), LockMode.PESSIMISTIC_WRITE)
                .chain(row -> {
                    if (row == null || row.state != expected) {
                        return Uni.createFrom().item(false);
                    }
                    edit.accept(row);
                    return session.update(row).replaceWith(true);
                }));
    }

    private Uni<List<Job>> select(Page page, String clauses, Object... parameters) {
        return mapAll(rows.page(JobRow.class, page, clauses, parameters), JobRow::toJob);
    }
}
