package org.ridgeline.app.tours;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code exhibit_picture}. */
@Entity
@Table(name = "exhibit_picture")
@SuppressWarnings("NullAway.Init")
class PictureRow {
    @Id
    String id;

    String datasetId;
    byte[] content;
    Instant createdAt;
}
