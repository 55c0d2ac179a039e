package org.ridgeline.app.accounts;

import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.store.Transactions;
import org.ridgeline.model.text.Message;

/** The local accounts. A name is the same in any case. */
@Singleton
final class Accounts {
    private final Locks locks;
    private final Transactions transactions;
    private final Sessions sessions;

    Accounts(Transactions transactions, Sessions sessions, Locks locks) {
        this.locks = locks;
        this.transactions = transactions;
        this.sessions = sessions;
    }

    static String idOf(String name) {
        return Transactions.storable(normal(name).toLowerCase(Locale.ROOT));
    }

    List<Account> all() {
        return transactions
                .run(session -> session.createSelectionQuery("from AccountRow order by id", AccountRow.class)
                        .getResultList())
                .stream()
                .map(AccountRow::toAccount)
                .toList();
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
        try (Locks.Held held = locks.take("accounts")) {
            String name = normal(Objects.requireNonNullElse(typed, ""));
            if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .@_+'-]{0,99}")) {
                throw Problem.badRequest(Message.of("accounts.giveNameUp"));
            }
            if (find(name).isPresent()) {
                throw Problem.conflict(Message.of("accounts.alreadyAccountName"));
            }
            AccountRow row = new AccountRow();
            row.id = idOf(name);
            row.name = name;
            row.roles = joined(roles);
            row.passwordHash = Passwords.hash(password);
            transactions.run(session -> session.insert(row));
            return row.toAccount();
        }
    }

    /** Leaves what is null as it is. New roles hold at once, and a new password ends the account's sessions. */
    Account change(String name, @Nullable String password, @Nullable List<String> roles) {
        try (Locks.Held held = locks.take("accounts")) {
            AccountRow row = get(name);
            row.roles = roles == null ? row.roles : joined(roles);
            row.passwordHash = password == null ? row.passwordHash : Passwords.hash(password);
            transactions.run(session -> session.update(row));
            if (password != null) {
                sessions.closeAllOf(row.id);
            }
            sessions.reload();
            return row.toAccount();
        }
    }

    void delete(String name) {
        try (Locks.Held held = locks.take("accounts")) {
            AccountRow row = get(name);
            transactions.run(session -> session.delete(row));
            sessions.reload();
        }
    }

    private AccountRow get(String name) {
        return find(name).orElseThrow(() -> Problem.notFound(Message.of("accounts.noAccount", name)));
    }

    private Optional<AccountRow> find(String name) {
        return Optional.ofNullable(transactions.run(session -> session.get(AccountRow.class, idOf(name))));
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
}
