package org.ridgeline.app.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;

/** A row of the table {@code account}. */
@Entity
@Table(name = "account")
@SuppressWarnings("NullAway.Init")
class AccountRow {
    @Id
    String id;

    String name;
    String roles;
    String passwordHash;

    Account toAccount() {
        return new Account(name, Roles.held(List.of(roles.split(","))), Account.Origin.LOCAL);
    }
}
