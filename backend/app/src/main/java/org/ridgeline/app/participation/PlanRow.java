package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A row of the table {@code consultation_plan}. */
@Entity
@Table(name = "consultation_plan")
@SuppressWarnings("NullAway.Init")
class PlanRow {
    @Id
    String id;

    String datasetId;
    String content;
}
