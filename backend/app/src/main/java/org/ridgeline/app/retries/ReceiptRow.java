package org.ridgeline.app.retries;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code receipt}. */
@Entity
@Table(name = "receipt")
@SuppressWarnings("NullAway.Init")
class ReceiptRow {
    static final int UNDER_WAY = 0;

    @Id
    String id;

    int status;
    byte[] answer;
    Instant createdAt;
}
