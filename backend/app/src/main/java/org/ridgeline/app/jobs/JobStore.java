package org.ridgeline.app.jobs;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Transactions;

/** The jobs in the database, which is also their queue. */
@Singleton
public final class JobStore {
    /** A job that brings the server down must not do so for ever. */
    private static final int MOST_ATTEMPTS = 3;

    private static final int MOST_LISTED = 1000;

    private final Transactions transactions;

    JobStore(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The latest job of a kind on a dataset. */
    public Optional<Job> latest(String dataset, String kind) {
        return select("where datasetId = ?1 and kind = ?2 order by id desc", 1, dataset, kind).stream()
                .findFirst();
    }

    /** The jobs on a dataset that are waiting or running. */
    List<Job> open(String dataset) {
        return select(
                "where datasetId = ?1 and state in (?2, ?3)",
                MOST_LISTED,
                dataset,
                Job.State.QUEUED,
                Job.State.RUNNING);
    }

    List<Job> newestFirst() {
        return select("order by id desc", MOST_LISTED);
    }

    public long count(Job.State state) {
        return transactions.run(
                session -> session.createSelectionQuery("select count(*) from JobRow where state = ?1", Long.class)
                        .setParameter(1, state)
                        .getSingleResult());
    }

    public Optional<Job> find(long id) {
        return select("where id = ?1", 1, id).stream().findFirst();
    }

    Job add(String dataset, String kind) {
        JobRow row = new JobRow();
        row.kind = kind;
        row.datasetId = dataset;
        row.createdAt = Instant.now();
        row.waitForTurn();
        transactions.run(session -> session.insert(row));
        return row.toJob();
    }

    /** Those that wait or run, oldest first. */
    List<Job> unfinished() {
        return select("where finishedAt is null order by id", MOST_LISTED);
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
                row.end("The server died " + MOST_ATTEMPTS + " times during this job. Check that the machine has"
                        + " enough memory, then start the job again.");
            }
        });
        return update(job, Job.State.QUEUED, row -> {
            row.state = Job.State.RUNNING;
            row.show(new Job.Step("Starting", 0, 0));
            row.attempts++;
        });
    }

    /** Ends a job that has not, on whichever server. If it runs, it stops at its next report. */
    public void abort(long id, String problem) {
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
    void finish(Job job, @Nullable String problem) {
        update(job, Job.State.RUNNING, row -> row.end(problem));
    }

    /** Puts a job back, through no fault of its own. */
    void release(Job job, String stage) {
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

    private List<Job> select(String clauses, int most, Object... parameters) {
        List<JobRow> rows = transactions.run(session -> {
            Mutiny.SelectionQuery<JobRow> query = session.createSelectionQuery("from JobRow " + clauses, JobRow.class);
            for (int i = 0; i < parameters.length; i++) {
                query.setParameter(i + 1, parameters[i]);
            }
            return query.setMaxResults(most).getResultList();
        });
        return rows.stream().map(JobRow::toJob).toList();
    }
}
