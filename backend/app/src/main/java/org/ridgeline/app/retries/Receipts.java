package org.ridgeline.app.retries;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.ridgeline.app.store.Rows;

/** Remembers, among all servers, which writes have been taken and what they were answered. */
@Singleton
@CheckReturnValue
final class Receipts {
    private static final Duration LIFE = Duration.ofDays(1);

    /** A request that has been under way for so long has lost its server. */
    private static final Duration LONGEST_REQUEST = Duration.ofMinutes(2);

    private final Rows rows;

    Receipts(Rows rows) {
        this.rows = rows;
    }

    /** The earlier request's receipt. If there is none, this request is the first, and must be settled or released. */
    Uni<Optional<ReceiptRow>> claim(RetryKey key) {
        Instant now = Instant.now();
        return rows.together(same -> same.change(
                        "delete ReceiptRow where createdAt < ?1 or (id = ?2 and status = 0 and createdAt < ?3)",
                        now.minus(LIFE),
                        key.receipt(),
                        now.minus(LONGEST_REQUEST))
                .chain(() -> same.changeSql(
                        "insert into receipt values (?1, 0, '', now()) on conflict do nothing", key.receipt()))
                .chain(added -> added == 1
                        ? Uni.createFrom().item(Optional.<ReceiptRow>empty())
                        : same.first(ReceiptRow.class, "where id = ?1", key.receipt())));
    }

    Uni<Integer> settle(RetryKey key, int status, byte[] answer) {
        return rows.change(
                "update ReceiptRow set status = ?1, answer = ?2 where id = ?3",
                status,
                key.seal(answer),
                key.receipt());
    }

    /** For a request that has changed nothing, and so may be tried again. */
    Uni<Integer> release(RetryKey key) {
        return rows.change("delete ReceiptRow where id = ?1", key.receipt());
    }
}
