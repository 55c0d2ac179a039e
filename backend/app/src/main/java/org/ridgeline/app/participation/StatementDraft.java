package org.ridgeline.app.participation;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.store.Ids;
import org.ridgeline.model.text.Message;

/**
 * A statement as it is sent.
 *
 * @param organisation for a public body
 * @param email where the receipt is to go
 * @param receivedOnPaper the day on which a letter arrived, which only planners may give
 */
record StatementDraft(
        @Nullable String organisation,
        @Nullable String name,
        @Nullable String address,
        @Nullable String email,
        @Nullable String text,
        @Nullable List<Upload> attachments,
        @Nullable String receivedOnPaper) {
    private static final int LONGEST = 100_000;
    private static final int MOST_ATTACHMENTS = 10;
    private static final Pattern EMAIL = Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@[\\p{L}\\d-]+(\\.[\\p{L}\\d-]+)+");

    /** A file that has been uploaded, and its name. */
    record Upload(@Nullable String id, @Nullable String name) {}

    List<Upload> uploads() {
        List<Upload> all = attachments == null ? List.of() : attachments;
        if (all.size() > MOST_ATTACHMENTS || all.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest(Message.of("procedure.mostAttachments", MOST_ATTACHMENTS));
        }
        return all;
    }

    /** Without its number, code and attachments; else the request ends with 400 or 409. */
    StatementRow row(Consultation consultation, Instant now) {
        StatementRow row = new StatementRow();
        row.id = Ids.next();
        row.consultationId = consultation.id();
        row.paper = receivedOnPaper != null;
        row.receivedAt = row.paper ? arrival(consultation, now) : now.truncatedTo(ChronoUnit.SECONDS);
        if (!row.paper
                && !(consultation.published()
                        && Content.Period.phase(consultation.procedure().period(), consultation.dayOf(now))
                                .equals("open"))) {
            throw Problem.conflict(Message.of("procedure.notOpen"));
        }
        row.organisation = line(organisation, Message.of("procedure.organisation"));
        row.name = line(name, Message.of("procedure.name"));
        row.address = TypedText.clean(address, Message.of("procedure.address"), 400);
        row.email = line(email, Message.of("procedure.email"));
        row.body = TypedText.clean(text, Message.of("procedure.statement"), LONGEST);
        if (row.name.isEmpty() && row.organisation.isEmpty()) {
            throw Problem.badRequest(Message.of("procedure.giveName"));
        } else if (row.address.isEmpty() && !row.paper) {
            throw Problem.badRequest(Message.of("procedure.giveAddress"));
        } else if (!row.email.isEmpty() && !EMAIL.matcher(row.email).matches()) {
            throw Problem.badRequest(Message.of("procedure.notEmail"));
        } else if (row.body.isEmpty() && uploads().isEmpty()) {
            throw Problem.badRequest(Message.of("procedure.giveText"));
        }
        return row;
    }

    /** A slip in the year must not get a letter erased at once. */
    private Instant arrival(Consultation consultation, Instant now) {
        LocalDate day = Content.day(receivedOnPaper);
        LocalDate today = consultation.dayOf(now);
        if (day.isAfter(today)) {
            throw Problem.badRequest(Message.of("procedure.receivedInFuture"));
        } else if (consultation.procedure().keptUntil(day).isBefore(today)) {
            throw Problem.conflict(Message.of("procedure.retentionOver"));
        }
        return day.atStartOfDay(consultation.zone()).toInstant();
    }

    private static String line(@Nullable String typed, Message what) {
        return TypedText.clean(typed, what, 200).replace('\n', ' ');
    }

    @Override
    public String toString() {
        return "A statement";
    }
}
