package org.ridgeline.app.accounts;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Rows;
import org.ridgeline.app.store.Transactions;
import org.ridgeline.model.text.Message;

/** The local accounts. A name is the same in any case. */
@Singleton
@CheckReturnValue
final class Accounts {
    private final Rows rows;
    private final Sessions sessions;

    Accounts(Rows rows, Sessions sessions) {
        this.rows = rows;
        this.sessions = sessions;
    }

    static String idOf(String name) {
        return Transactions.storable(normal(name).toLowerCase(Locale.ROOT));
    }

    Uni<List<Account>> all() {
        return mapAll(rows.all(AccountRow.class, "order by id"), AccountRow::toAccount);
    }

    Optional<String> passwordHash(String name) {
        return find(name).map(row -> row.passwordHash);
    }

    /** The account, if this is its password. */
    Optional<Account> verify(String name, @Nullable String password) {
        Optional<AccountRow> row = find(name);
        boolean right =
                Passwords.matches(password, row.map(found -> found.passwordHash).orElse(null));
        return row.filter(found -> right).map(AccountRow::toAccount);
    }

    Account create(@Nullable String typed, @Nullable String password, @Nullable List<String> roles) {
        String name = normal(Objects.requireNonNullElse(typed, ""));
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .@_+'-]{0,99}")) {
            throw Problem.badRequest(Message.of("accounts.giveNameUp"));
        }
        if (find(name).isPresent()
                || await(rows.changeSql(
                                "insert into account (id, name, roles, password_hash) values (?1, ?2, ?3, ?4) on conflict do nothing",
                                idOf(name),
                                name,
                                joined(roles),
                                Passwords.hash(password)))
                        == 0) {
            throw Problem.conflict(Message.of("accounts.alreadyAccountName"));
        }
        return find(name).orElseThrow(() -> missing(name)).toAccount();
    }

    /** Leaves what is null as it is. New roles hold at once, and a new password ends the account's sessions. */
    Account change(String name, @Nullable String password, @Nullable List<String> roles) {
        String id = find(name).orElseThrow(() -> missing(name)).id;
        String held = roles == null ? null : joined(roles);
        String hash = password == null ? null : Passwords.hash(password);
        return await(rows.together(same -> same.edit(AccountRow.class, id, row -> {
                                    row.roles = Objects.requireNonNullElse(held, row.roles);
                                    row.passwordHash = Objects.requireNonNullElse(hash, row.passwordHash);
                                })
                                .call(() -> hash == null
                                        ? Uni.createFrom().voidItem()
                                        : same.change("delete SessionRow where accountId = ?1", id)))
                        .eventually(sessions::reload))
                .orElseThrow(() -> missing(name))
                .toAccount();
    }

    Uni<Void> delete(String name) {
        return changed(
                rows.change("delete AccountRow where id = ?1", idOf(name)).eventually(sessions::reload),
                () -> missing(name));
    }

    private Optional<AccountRow> find(String name) {
        return await(rows.first(AccountRow.class, "where id = ?1", idOf(name)));
    }

    private static String joined(@Nullable List<String> roles) {
        if (roles == null
                || roles.isEmpty()
                || !roles.stream().allMatch(role -> role != null && Roles.ALL.contains(role))) {
            throw Problem.badRequest(Message.of("accounts.giveLeastOne"));
        }
        return String.join(",", Roles.held(roles));
    }

    private static String normal(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    private static Problem missing(String name) {
        return Problem.notFound(Message.of("accounts.noAccount", name));
    }
}
