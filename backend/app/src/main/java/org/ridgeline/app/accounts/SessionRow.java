package org.ridgeline.app.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code account_session}. */
@Entity
@Table(name = "account_session")
@SuppressWarnings("NullAway.Init")
class SessionRow {
    @Id
    String id;

    @Nullable
    String accountId;

    String name;
    String roles;
    Instant expiresAt;
}
