package org.ridgeline.app.accounts;

import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Who sent the current request. */
@Singleton
public final class Caller {
    private final SecurityIdentity identity;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    /** Whether they hold any role, and so may see drafts. */
    public boolean isStaff() {
        return account().isPresent();
    }

    public boolean has(String role) {
        return account().filter(account -> account.roles().contains(role)).isPresent();
    }

    public boolean isAdmin() {
        return has(Roles.ADMIN);
    }

    /** Empty for a visitor. */
    public String name() {
        return account().map(Account::name).orElse("");
    }

    /** For what {@code @RolesAllowed} cannot say. Ends the request with 401 or 403. */
    public void require(String role) {
        if (!has(role)) {
            throw isStaff() ? new ForbiddenException() : new UnauthorizedException();
        }
    }

    Optional<Account> account() {
        return Optional.ofNullable(identity.getAttribute(StaffAuthentication.ACCOUNT));
    }
}
