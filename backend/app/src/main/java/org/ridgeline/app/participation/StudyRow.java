package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code consultation_study}. */
@Entity
@Table(name = "consultation_study")
@SuppressWarnings("NullAway.Init")
class StudyRow {
    @Id
    String id;

    String consultationId;
    String analysisId;
    String content;
    Instant createdAt;
}
