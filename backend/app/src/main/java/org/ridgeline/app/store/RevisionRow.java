package org.ridgeline.app.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code dataset_revision}. */
@Entity
@Table(name = "dataset_revision")
@SuppressWarnings("NullAway.Init")
class RevisionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String datasetId;
    int number;
    String summary;
    String kind;
    String subject;
    String author;
    boolean published;
    Instant createdAt;
}
