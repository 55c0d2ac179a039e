package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code consultation_log}. */
@Entity
@Table(name = "consultation_log")
@SuppressWarnings("NullAway.Init")
class LogRow {
    @Id
    String id;

    String consultationId;
    String actor;
    String deed;
    Instant createdAt;
}
