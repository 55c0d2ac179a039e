package org.ridgeline.app.site;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** The one row of the table {@code site}. */
@Entity
@Table(name = "site")
@SuppressWarnings("NullAway.Init")
class SiteRow {
    @Id
    int id;

    @Nullable
    String settings;

    byte @Nullable [] logo;

    @Nullable
    String homeDataset;
}
