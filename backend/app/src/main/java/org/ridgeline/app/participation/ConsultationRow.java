package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code consultation}. */
@Entity
@Table(name = "consultation")
@SuppressWarnings("NullAway.Init")
class ConsultationRow {
    @Id
    String id;

    String datasetId;

    @Nullable
    String projectId;

    int version;
    boolean published;
    String content;
    String outline;
    Instant createdAt;
}
