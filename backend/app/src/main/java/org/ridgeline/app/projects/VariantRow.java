package org.ridgeline.app.projects;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code variant}. */
@Entity
@Table(name = "variant")
@SuppressWarnings("NullAway.Init")
class VariantRow {
    @Id
    String id;

    String projectId;
    String name;
    int version;
    String design;
    Instant createdAt;
}
