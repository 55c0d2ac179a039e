package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.found;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** Orders of a consultation's PDF report. One is forgotten once it is fetched, as authors may yet delete what it quotes. */
@Singleton
@CheckReturnValue
final class Reports {
    private static final Duration UNFETCHED = Duration.ofDays(1);
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** It can be fetched when it is done. */
    record Report(
            String id,
            Job.State state,
            Job.Step progress,
            @Nullable Message problem) {
        static Report of(String id, Job job) {
            return new Report(id, job.state(), job.progress(), job.problem());
        }
    }

    private final Rows rows;
    private final JobRunner runner;
    private final JobStore jobs;
    private final Bulkhead waiting = new Bulkhead(Message.of("participate.writingReports"), 4, 16);

    Reports(Rows rows, JobRunner runner, JobStore jobs) {
        this.rows = rows;
        this.runner = runner;
        this.jobs = jobs;
    }

    Uni<Report> order(Consultation consultation, Language language) {
        ReportRow row = new ReportRow();
        row.id = Ids.next();
        row.consultationId = consultation.id();
        row.language = language.code();
        row.createdAt = Instant.now();
        return rows.together(same -> same.change(
                                "delete ReportRow where createdAt < ?1",
                                Instant.now().minus(UNFETCHED))
                        .call(() -> same.insert(row)))
                .chain(() -> runner.enqueue(consultation.dataset().id(), ReportJob.KIND))
                .call(job -> rows.change("update ReportRow set jobId = ?1 where id = ?2", job.id(), row.id))
                .map(job -> Report.of(row.id, job));
    }

    /** The report of an id; else the request ends with 404. */
    Uni<Report> get(Consultation consultation, String id) {
        return row(consultation, id)
                .chain(row -> row.jobId == null
                        ? Uni.createFrom().failure(missing())
                        : found(jobs.find(row.jobId), Reports::missing))
                .map(job -> Report.of(id, job));
    }

    Uni<byte[]> take(Consultation consultation, String id) {
        return row(consultation, id).chain(row -> {
            if (row.content == null) {
                throw Problem.conflict(Message.of("participate.reportNotBeen"));
            }
            return rows.change("delete ReportRow where id = ?1", id).replaceWith(row.content);
        });
    }

    /** Orders one and waits for it. */
    byte[] orderAndWait(Consultation consultation, Language language) {
        return waiting.run(() -> {
            Instant last = Instant.now().plus(PATIENCE);
            Report report = await(order(consultation, language));
            while (!report.state.hasEnded() && Instant.now().isBefore(last)) {
                LockSupport.parkNanos(PAUSE.toNanos());
                report = await(get(consultation, report.id));
            }
            if (report.state != Job.State.DONE) {
                await(rows.change("delete ReportRow where id = ?1", report.id));
                throw new Problem(
                        503, Objects.requireNonNullElse(report.problem, Message.of("participate.reportWaitsOther")));
            }
            return await(take(consultation, report.id));
        });
    }

    private Uni<ReportRow> row(Consultation consultation, String id) {
        return found(
                rows.first(ReportRow.class, "where consultationId = ?1 and id = ?2", consultation.id(), id),
                Reports::missing);
    }

    private static Problem missing() {
        return Problem.notFound(Message.of("participate.noSuchReport"));
    }
}
