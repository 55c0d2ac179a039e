package org.ridgeline.app.flights;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code flight}. */
@Entity
@Table(name = "flight")
@SuppressWarnings("NullAway.Init")
class FlightRow {
    @Id
    String id;

    String datasetId;
    String state;
    Instant createdAt;
}
