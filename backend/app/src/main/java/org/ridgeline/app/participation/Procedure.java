package org.ridgeline.app.participation;

import java.time.LocalDate;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.site.Site;
import org.ridgeline.model.text.Message;

/**
 * The formal part of a consultation. It is stored as JSON: add fields, never rename them.
 *
 * @param period when statements are taken
 * @param authority who answers for the procedure, with the postal address; without it, the site's imprint does
 * @param privacy the privacy notice; without it, the site's applies
 * @param retentionMonths how long personal data is kept after the period
 * @param outcomeReleased whether senders see the answers and decisions
 */
record Procedure(
        Content.Period period,
        AuthoredText authority,
        AuthoredText privacy,
        int retentionMonths,
        boolean outcomeReleased) {
    private static final int LONGEST_RETENTION = 360;

    /** As it is kept; else the request ends with 400. */
    Procedure checked() {
        Content.Period days = Content.checked(period);
        if (days == null) {
            throw Problem.badRequest(Message.of("participate.dateMissingWrite"));
        } else if (retentionMonths < 1 || retentionMonths > LONGEST_RETENTION) {
            throw Problem.badRequest(Message.of("procedure.giveRetention", LONGEST_RETENTION));
        }
        return new Procedure(
                days,
                AuthoredText.checked(authority, Message.of("procedure.authority"), 1000, false),
                AuthoredText.checked(privacy, Message.of("procedure.privacyNotice"), 20_000, false),
                retentionMonths,
                outcomeReleased);
    }

    /** Nobody is asked for a name without being told who keeps it, and why. Else the request ends with 400. */
    void requireNotices(Site site) {
        if (privacy.isBlank() && site.privacy().isEmpty()) {
            throw Problem.badRequest(Message.of("procedure.needsPrivacyNotice"));
        } else if (authority.isBlank() && site.imprint().isEmpty()) {
            throw Problem.badRequest(Message.of("procedure.needsAuthority"));
        }
    }

    LocalDate lastDay() {
        return LocalDate.parse(period.until());
    }

    /** The last day on which personal data is kept that arrived on a day. What came late is kept as long as the rest was. */
    LocalDate keptUntil(LocalDate received) {
        return (received.isAfter(lastDay()) ? received : lastDay()).plusMonths(retentionMonths);
    }
}
