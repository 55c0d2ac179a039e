package org.ridgeline.app.photos;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code street_photo}. */
@Entity
@Table(name = "street_photo")
@SuppressWarnings("NullAway.Init")
class PhotoRow {
    @Id
    String id;

    String datasetId;

    @Nullable
    String projectId;

    int version;
    String content;
    Instant createdAt;
}
