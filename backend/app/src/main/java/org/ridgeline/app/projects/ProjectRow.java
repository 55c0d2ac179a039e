package org.ridgeline.app.projects;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code project}. */
@Entity
@Table(name = "project")
@SuppressWarnings("NullAway.Init")
class ProjectRow {
    @Id
    String id;

    String datasetId;
    String name;
    int version;
    String views;
    String viewpoints;
    Instant createdAt;
}
