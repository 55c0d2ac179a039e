package org.ridgeline.app.jobs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Transactions;
import org.ridgeline.model.text.Message;
import org.ridgeline.model.text.StoredMessage;

/** A row of the table {@code job}. */
@Entity
@Table(name = "job")
@SuppressWarnings("NullAway.Init")
class JobRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String kind;
    String datasetId;

    @Enumerated(EnumType.STRING)
    Job.State state;

    String stage;
    long done;
    long total;

    /** How often it was begun, not counting attempts that an orderly stop ended. */
    int attempts;

    @Nullable
    String problem;

    Instant createdAt;

    @Nullable
    Instant finishedAt;

    void waitForTurn() {
        state = Job.State.QUEUED;
        show(new Job.Step(Message.of("server.waitingTurn"), 0, 0));
    }

    void show(Job.Step step) {
        stage = Transactions.storable(step.stage());
        done = step.done();
        total = step.total();
    }

    void end(@Nullable Message failure) {
        state = failure == null ? Job.State.DONE : Job.State.FAILED;
        problem = failure == null ? null : Transactions.storable(failure);
        finishedAt = Instant.now();
    }

    Job toJob() {
        return new Job(
                id,
                kind,
                datasetId,
                state,
                new Job.Step(StoredMessage.read(stage), done, total),
                problem == null ? null : StoredMessage.read(problem),
                createdAt,
                finishedAt);
    }
}
