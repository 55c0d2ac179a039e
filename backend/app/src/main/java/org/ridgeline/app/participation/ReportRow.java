package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code consultation_report}. */
@Entity
@Table(name = "consultation_report")
@SuppressWarnings("NullAway.Init")
class ReportRow {
    @Id
    String id;

    String consultationId;
    String language;

    @Nullable
    Long jobId;

    byte @Nullable [] content;

    Instant createdAt;
}
