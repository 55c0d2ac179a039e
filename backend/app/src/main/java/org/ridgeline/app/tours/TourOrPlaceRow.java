package org.ridgeline.app.tours;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code exhibit}. */
@Entity
@Table(name = "exhibit")
@SuppressWarnings("NullAway.Init")
class TourOrPlaceRow {
    @Id
    String id;

    String datasetId;
    String kind;
    String content;
    Instant createdAt;
}
