package org.ridgeline.app.retries;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.ridgeline.app.store.Transactions;

/** Remembers, among all servers, which writes have been taken and what they were answered. */
@Singleton
final class Receipts {
    private static final Duration LIFE = Duration.ofDays(1);

    /** A request that has been under way for so long has lost its server. */
    private static final Duration LONGEST_REQUEST = Duration.ofMinutes(2);

    private final Transactions transactions;

    Receipts(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The earlier request's receipt. If there is none, this request is the first, and must be settled or released. */
    Uni<Optional<ReceiptRow>> claim(RetryKey key) {
        Instant now = Instant.now();
        return transactions.later(session -> session.createMutationQuery(
                        "delete ReceiptRow where createdAt < ?1 or (id = ?2 and status = 0 and createdAt < ?3)")
                .setParameter(1, now.minus(LIFE))
                .setParameter(2, key.receipt())
                .setParameter(3, now.minus(LONGEST_REQUEST))
                .executeUpdate()
                .chain(() -> session.createNativeQuery(
                                "insert into receipt values (?1, 0, '', now()) on conflict do nothing")
                        .setParameter(1, key.receipt())
                        .executeUpdate())
                .chain(added -> added == 1
                        ? Uni.createFrom().item(Optional.<ReceiptRow>empty())
                        : session.get(ReceiptRow.class, key.receipt()).map(Optional::ofNullable)));
    }

    Uni<Integer> settle(RetryKey key, int status, byte[] answer) {
        byte[] sealed = key.seal(answer);
        return transactions.later(
                session -> session.createMutationQuery("update ReceiptRow set status = ?1, answer = ?2 where id = ?3")
                        .setParameter(1, status)
                        .setParameter(2, sealed)
                        .setParameter(3, key.receipt())
                        .executeUpdate());
    }

    /** For a request that has changed nothing, and so may be tried again. */
    Uni<Integer> release(RetryKey key) {
        return transactions.later(session -> session.createMutationQuery("delete ReceiptRow where id = ?1")
                .setParameter(1, key.receipt())
                .executeUpdate());
    }
}
