package org.ridgeline.app.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code building_edit}. */
@Entity
@Table(name = "building_edit")
@SuppressWarnings("NullAway.Init")
class EditRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String datasetId;
    String buildingId;
    int revision;
    int firstRevision;

    @Nullable
    Integer endRevision;

    String operation;
    String author;
    Instant createdAt;
}
