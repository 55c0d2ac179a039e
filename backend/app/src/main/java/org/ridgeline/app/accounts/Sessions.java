package org.ridgeline.app.accounts;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.peers.Recent;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.Transactions;

/** Who is signed in. The database holds only a digest of each session's secret, and keeps it over a restart. */
@Singleton
final class Sessions {
    static final Duration LIFE = Duration.ofHours(12);

    private final Transactions transactions;

    /** So that a tile needs no query. */
    private final Recent<Optional<Account>> known;

    private final ReadWriteLock loading = new ReentrantReadWriteLock();

    Sessions(Transactions transactions, Peers peers) {
        this.transactions = transactions;
        known = new Recent<>(peers, 10_000, Duration.ofMinutes(1));
    }

    /** Returns the new session's secret. */
    String open(Account account) {
        delete("expiresAt < ?1", Instant.now());
        String secret = Secrets.generate();
        SessionRow row = new SessionRow();
        row.id = idOf(secret);
        row.accountId = account.origin() == Account.Origin.LOCAL ? Accounts.idOf(account.name()) : null;
        row.name = Transactions.storable(account.name());
        row.roles = String.join(",", account.roles());
        row.expiresAt = Instant.now().plus(LIFE);
        transactions.run(session -> session.insert(row));
        return secret;
    }

    /** Never blocks, and knows only the sessions that {@link #find} has lately found. */
    Optional<Account> peek(String secret) {
        return known.peek(secret).orElse(Optional.empty());
    }

    Optional<Account> find(String secret) {
        loading.readLock().lock();
        try {
            return known.get(secret, this::load);
        } finally {
            loading.readLock().unlock();
        }
    }

    void close(String secret) {
        delete("id = ?1", idOf(secret));
        reload();
    }

    void closeAllOf(String accountId) {
        delete("accountId = ?1", accountId);
        reload();
    }

    /** Call this after changing an account. It waits for a {@link #find} that may have read the old state. */
    void reload() {
        loading.writeLock().lock();
        try {
            known.forgetAll();
        } finally {
            loading.writeLock().unlock();
        }
    }

    private Optional<Account> load(String secret) {
        SessionRow row = transactions.run(session -> session.get(SessionRow.class, idOf(secret)));
        if (row == null || row.expiresAt.isBefore(Instant.now())) {
            return Optional.empty();
        }
        String local = row.accountId;
        return local == null
                ? Optional.of(new Account(row.name, Roles.held(List.of(row.roles.split(","))), Account.Origin.OIDC))
                : Optional.ofNullable(transactions.run(session -> session.get(AccountRow.class, local)))
                        .map(AccountRow::toAccount);
    }

    private void delete(String condition, Object value) {
        transactions.run(session -> session.createMutationQuery("delete SessionRow where " + condition)
                .setParameter(1, value)
                .executeUpdate());
    }

    private static String idOf(String secret) {
        return Digests.of(List.of(secret));
    }
}
