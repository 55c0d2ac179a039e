package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code consultation_document}. */
@Entity
@Table(name = "consultation_document")
@SuppressWarnings("NullAway.Init")
class DocumentRow {
    @Id
    String id;

    String consultationId;
    String name;
    long bytes;
    Instant createdAt;
}
