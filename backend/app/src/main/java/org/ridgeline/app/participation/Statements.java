package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.found;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Keeps formal statements. They are never cached, and whoever changes those of a consultation holds its {@link #lock}. */
@Singleton
@CheckReturnValue
final class Statements {
    /** 80 bits, which nobody guesses from their digest either. */
    private static final int CODE_LENGTH = 16;

    /** A statement with the code that opens it. Only its digest is stored. */
    record Received(Statement statement, String code) {
        @Override
        public String toString() {
            return statement.toString();
        }
    }

    private final Rows rows;
    private final Enclosures enclosures;
    private final Locks locks;

    Statements(Rows rows, Enclosures enclosures, Locks locks) {
        this.rows = rows;
        this.enclosures = enclosures;
        this.locks = locks;
    }

    Locks.Held lock(Consultation consultation) {
        return locks.take("statements " + consultation.id());
    }

    /** Returns once it is on the disk. The time is that of the call, however long it then waits for its number. */
    Received add(Consultation consultation, StatementDraft draft, boolean mails) throws IOException {
        StatementRow row = draft.row(consultation, Instant.now());
        String code = TypedCodes.random(CODE_LENGTH);
        row.code = digest(consultation, code);
        row.mail = mails && !row.email.isEmpty() ? "waiting" : "none";
        try (Locks.Held held = lock(consultation)) {
            row.attachments = JsonColumns.write(enclosures.claim(consultation, row.id, draft.uploads()));
            row.number = 1
                    + Math.toIntExact(
                            await(rows.count(StatementRow.class, "where consultationId = ?1", consultation.id())));
            await(rows.insert(row));
        }
        enclosures.forget(consultation, draft.uploads());
        return new Received(Statement.of(consultation, row), TypedCodes.printed(code));
    }

    /** The former code is void. */
    Received renewCode(Consultation consultation, Statement statement) {
        String code = TypedCodes.random(CODE_LENGTH);
        changedOrGone(rows.change(
                "update StatementRow set code = ?1 where id = ?2 and erased = false",
                digest(consultation, code),
                statement.id()));
        return new Received(statement, TypedCodes.printed(code));
    }

    /** By number. */
    Uni<List<Statement>> page(Consultation consultation, Page page) {
        return mapAll(
                rows.page(StatementRow.class, page, "where consultationId = ?1 order by number", consultation.id()),
                row -> Statement.of(consultation, row));
    }

    /** The statement of an id; else the request ends with 404. */
    Uni<Statement> get(Consultation consultation, String id) {
        return found(
                        rows.first(StatementRow.class, "where consultationId = ?1 and id = ?2", consultation.id(), id),
                        Statements::missing)
                .map(row -> Statement.of(consultation, row));
    }

    /** The statement that a receipt's code opens; else the request ends with 404. */
    Received open(Consultation consultation, @Nullable String typed) {
        String code = TypedCodes.read(typed);
        StatementRow row = await(found(
                rows.first(
                        StatementRow.class,
                        "where consultationId = ?1 and code = ?2",
                        consultation.id(),
                        digest(consultation, code)),
                () -> Problem.notFound(Message.of("procedure.noSuchCode"))));
        return new Received(Statement.of(consultation, row), TypedCodes.printed(code));
    }

    /** The days on which those arrived that are not erased, by id. */
    Map<String, LocalDate> kept(Consultation consultation) {
        Map<String, LocalDate> days = new HashMap<>();
        await(rows.countsSql(
                        "select id, cast(extract(epoch from received_at) as bigint) from statement where consultation_id = ?1 and not erased",
                        consultation.id()))
                .forEach((id, seconds) -> days.put(id, consultation.dayOf(Instant.ofEpochSecond(seconds))));
        return days;
    }

    /** No edit leaves statements without a retention period, or ends that by a slip. Else the request ends with 409. */
    void requireKeptBy(Consultation consultation, @Nullable Procedure later) {
        LocalDate today = LocalDate.now(consultation.zone());
        for (LocalDate received : kept(consultation).values()) {
            if (later == null) {
                throw Problem.conflict(Message.of("procedure.hasStatements"));
            } else if (later.keptUntil(received).isBefore(today)
                    && !consultation.procedure().keptUntil(received).isBefore(today)) {
                throw Problem.conflict(Message.of("procedure.wouldErase"));
            }
        }
    }

    static Problem missing() {
        return Problem.notFound(Message.of("procedure.noSuchStatement"));
    }

    private static void changedOrGone(Uni<Integer> change) {
        await(changed(change, Statements::missing));
    }

    private static String digest(Consultation consultation, String code) {
        return Digests.of(List.of("receipt", consultation.id(), code));
    }
}
