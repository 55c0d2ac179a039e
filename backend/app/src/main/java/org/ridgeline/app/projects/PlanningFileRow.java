package org.ridgeline.app.projects;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code planning_file}. */
@Entity
@Table(name = "planning_file")
@SuppressWarnings("NullAway.Init")
class PlanningFileRow {
    @Id
    String id;

    String datasetId;
    String kind;
    String name;
    String settings;
    Instant createdAt;
}
