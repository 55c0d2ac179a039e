package org.ridgeline.app.accounts;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.QueryCache;
import org.ridgeline.app.store.Rows;
import org.ridgeline.app.store.Transactions;

/** Who is signed in. The database holds only a digest of each session's secret, and keeps it over a restart. */
@Singleton
@CheckReturnValue
final class Sessions {
    static final Duration LIFE = Duration.ofHours(12);

    private final Rows rows;

    /** So that a tile needs no query. */
    private final QueryCache<Optional<Account>> known;

    Sessions(Rows rows, Peers peers) {
        this.rows = rows;
        known = new QueryCache<>(peers, 10_000, Duration.ofMinutes(1));
    }

    /** Returns the new session's secret. */
    Uni<String> open(Account account) {
        String secret = Secrets.generate();
        SessionRow row = new SessionRow();
        row.id = idOf(secret);
        row.accountId = account.origin() == Account.Origin.LOCAL ? Accounts.idOf(account.name()) : null;
        row.name = Transactions.storable(account.name());
        row.roles = String.join(",", account.roles());
        row.expiresAt = Instant.now().plus(LIFE);
        return rows.together(same -> same.change("delete SessionRow where expiresAt < ?1", Instant.now())
                        .call(() -> same.insert(row)))
                .replaceWith(secret);
    }

    Uni<Optional<Account>> find(String secret) {
        return known.get(secret, this::load);
    }

    Uni<Void> close(String secret) {
        return rows.change("delete SessionRow where id = ?1", idOf(secret))
                .eventually(this::reload)
                .replaceWithVoid();
    }

    /** Call this after changing an account. */
    void reload() {
        known.forgetAll();
    }

    private Uni<Optional<Account>> load(String secret) {
        return rows.first(SessionRow.class, "where id = ?1 and expiresAt >= ?2", idOf(secret), Instant.now())
                .chain(found -> found.map(this::accountOf)
                        .orElseGet(() -> Uni.createFrom().item(Optional.empty())));
    }

    private static String idOf(String secret) {
        return Digests.of(List.of(secret));
    }

    private Uni<Optional<Account>> accountOf(SessionRow row) {
        return row.accountId == null
                ? Uni.createFrom()
                        .item(Optional.of(
                                new Account(row.name, Roles.held(List.of(row.roles.split(","))), Account.Origin.OIDC)))
                : rows.first(AccountRow.class, "where id = ?1", row.accountId)
                        .map(found -> found.map(AccountRow::toAccount));
    }
}
