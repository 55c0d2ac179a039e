package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.settings.ServerReady;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Erases personal data: one person's when they ask, and everybody's when the retention period has ended. */
@Singleton
final class Erasure {
    private static final Logger LOG = Logger.getLogger(Erasure.class);
    private static final Duration PAUSE = Duration.ofHours(1);

    private final Rows rows;
    private final Consultations consultations;
    private final Statements statements;
    private final Enclosures enclosures;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    Erasure(Rows rows, Consultations consultations, Statements statements, Enclosures enclosures) {
        this.rows = rows;
        this.consultations = consultations;
        this.statements = statements;
        this.enclosures = enclosures;
    }

    /** At once too, since a restored backup may hold what is overdue. */
    @SuppressWarnings("FutureReturnValueIgnored") // It logs its own failures.
    void start(@Observes ServerReady ready) {
        timer.scheduleWithFixedDelay(this::sweep, 0, PAUSE.toSeconds(), TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    /** One that the caller may see, once all that is overdue in it has gone. */
    Consultation upToDate(String id) {
        Consultation consultation = await(consultations.get(id));
        expire(consultation);
        return consultation;
    }

    /** The number, the day, a public body's name, and the answers and decisions stay. The receipt opens it no more. */
    void erase(Consultation consultation, String id, String actor, Function<Integer, Message> deed) {
        try (Locks.Held held = statements.lock(consultation)) {
            Statement statement = await(statements.get(consultation, id));
            List<GroupRow> groups = await(rows.all(
                    GroupRow.class, "where r.id in (select p.groupId from PointRow p where p.statementId = ?1)", id));
            if (!statement.erased()) {
                await(rows.together(same -> Weighing.redact(same, groups, new Redaction(List.of(statement)))
                        .call(() -> same.change("update PointRow set body = '' where statementId = ?1", id))
                        .call(() -> same.change(
                                "update StatementRow set erased = true, code = '', name = '', address = '', email = '',"
                                        + " body = '', attachments = '[]', mail = 'none' where id = ?1",
                                id))
                        .call(() -> same.insert(
                                ConsultationLog.row(consultation, actor, deed.apply(statement.number()))))));
            }
            enclosures.delete(consultation, id);
        }
    }

    void expireAll() {
        consultations.all().forEach(this::expire);
    }

    private void expire(Consultation consultation) {
        Procedure procedure = consultation.content().procedure();
        LocalDate today = LocalDate.now(consultation.zone());
        if (procedure == null || !procedure.keptUntil(procedure.lastDay()).isBefore(today)) {
            return;
        }
        statements.kept(consultation).forEach((id, received) -> {
            if (procedure.keptUntil(received).isBefore(today)) {
                erase(consultation, id, "", number -> Message.of("procedure.logExpired", number));
            }
        });
        int names = await(rows.change(
                "update CommentRow set name = '' where consultationId = ?1 and name <> '' and createdAt < ?2",
                consultation.id(),
                today.minusMonths(procedure.retentionMonths())
                        .atStartOfDay(consultation.zone())
                        .toInstant()));
        if (names > 0) {
            forgetReports(consultation);
            await(rows.insert(ConsultationLog.row(consultation, "", Message.of("procedure.logNamesExpired", names))));
        }
    }

    /** A report that nobody has fetched quotes comments as they were. */
    void forgetReports(Consultation consultation) {
        await(rows.change("delete ReportRow where consultationId = ?1", consultation.id()));
    }

    private void sweep() {
        try {
            expireAll();
            // The server that was to send these has stopped.
            await(rows.change(
                    "update StatementRow set mail = 'failed' where mail = 'waiting' and receivedAt < ?1",
                    Instant.now().minus(PAUSE)));
            for (Consultation consultation : consultations.all()) {
                try (Locks.Held held = statements.lock(consultation)) {
                    enclosures.tidy(consultation, statements.kept(consultation).keySet());
                }
            }
        } catch (IOException | RuntimeException failure) {
            LOG.warnf("Personal data that is overdue may be left until the next hour: %s", failure);
        }
    }
}
