package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.each;
import static org.ridgeline.app.store.Unis.mapAll;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Who did what in a consultation. It names things by number and holds no participant's words, so erasure can leave it be. */
@Singleton
@CheckReturnValue
final class ConsultationLog {
    /** The {@code actor} is an account's name, or "" for the server itself. */
    record Entry(Instant time, String actor, Message deed) {}

    private final Rows rows;
    private final Caller caller;

    ConsultationLog(Rows rows, Caller caller) {
        this.rows = rows;
        this.caller = caller;
    }

    /** In the caller's name. */
    Uni<Void> add(Consultation consultation, Message deed) {
        return rows.insert(row(consultation, caller.name(), deed));
    }

    /** For a transaction that writes the deed itself too. */
    static LogRow row(Consultation consultation, String actor, Message deed) {
        LogRow row = new LogRow();
        row.id = Ids.next();
        row.consultationId = consultation.id();
        row.actor = actor;
        row.deed = JsonColumns.write(deed);
        row.createdAt = Instant.now();
        return row;
    }

    /** What an edit has changed. Periods are given in full, since it may matter later what they were. */
    Uni<Void> addChanges(Consultation former, Consultation later) {
        List<Message> deeds = new ArrayList<>();
        List<Message> parts = later.content().changesSince(former.content());
        if (!parts.isEmpty()) {
            deeds.add(Message.of("procedure.logChanged", Message.join(", ", parts)));
        }
        if (!later.outline().plan().equals(former.outline().plan())) {
            deeds.add(Message.of("procedure.logVariantsCopied"));
        }
        Procedure now = later.content().procedure();
        Procedure was = former.content().procedure();
        if (now == null && was != null) {
            deeds.add(Message.of("procedure.logNoStatements"));
        } else if (now != null) {
            if (was == null || !was.period().equals(now.period()) || was.retentionMonths() != now.retentionMonths()) {
                deeds.add(Message.of(
                        "procedure.logPeriod", now.period().from(), now.period().until(), now.retentionMonths()));
            }
            if (now.outcomeReleased() != (was != null && was.outcomeReleased())) {
                deeds.add(
                        now.outcomeReleased()
                                ? Message.of("procedure.logReleased")
                                : Message.of("procedure.logWithheld"));
            }
        }
        if (later.published() != former.published()) {
            deeds.add(
                    later.published() ? Message.of("procedure.logPublished") : Message.of("procedure.logUnpublished"));
        }
        return each(deeds, deed -> add(later, deed)).replaceWithVoid();
    }

    /** Newest first. */
    Uni<List<Entry>> page(Consultation consultation, Page page) {
        return mapAll(
                rows.page(
                        LogRow.class, page, "where consultationId = ?1 order by createdAt desc, id", consultation.id()),
                row -> new Entry(row.createdAt, row.actor, JsonColumns.read(row.deed, new TypeReference<>() {})));
    }
}
