package org.ridgeline.app.analyses;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code analysis}. */
@Entity
@Table(name = "analysis")
@SuppressWarnings("NullAway.Init")
class AnalysisRow {
    @Id
    String id;

    String datasetId;

    @Nullable
    String projectId;

    @Nullable
    Long jobId;

    String request;

    @Nullable
    String outcome;

    Instant createdAt;
}
