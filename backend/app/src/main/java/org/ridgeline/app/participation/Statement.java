package org.ridgeline.app.participation;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.List;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.store.JsonColumns;

/**
 * A formal statement. It is never public.
 *
 * @param organisation a public body's name; "" for a resident
 * @param paper whether staff have entered it; its time then only tells the day
 * @param late whether it arrived after the period
 * @param mail what has become of the receipt by mail
 * @param erased whether its personal data is gone, and its texts are empty
 */
record Statement(
        String id,
        int number,
        Instant received,
        String organisation,
        String name,
        String address,
        String email,
        String text,
        List<Enclosure> attachments,
        boolean paper,
        boolean late,
        @OneOf({"none", "waiting", "sent", "failed"}) String mail,
        boolean erased) {

    /** An attachment. It is stored as JSON: add fields, never rename them. */
    record Enclosure(String id, String name, long bytes, String sha256) {}

    static Statement of(Consultation consultation, StatementRow row) {
        Procedure procedure = consultation.content().procedure();
        return new Statement(
                row.id,
                row.number,
                row.receivedAt,
                row.organisation,
                row.name,
                row.address,
                row.email,
                row.body,
                JsonColumns.read(row.attachments, new TypeReference<>() {}),
                row.paper,
                procedure != null && consultation.dayOf(row.receivedAt).isAfter(procedure.lastDay()),
                row.mail,
                row.erased);
    }

    /** So that no log or failure ever quotes it. */
    @Override
    public String toString() {
        return "Statement " + number;
    }
}
