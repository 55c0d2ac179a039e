package org.ridgeline.app.accounts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.ridgeline.app.openapi.OneOf;

/** A member of staff, with the roles that they hold. */
record Account(
        String name,
        @OneOf({"admin", "planner", "moderator"}) List<String> roles,
        Origin origin) {
    static final Account OF_TOKEN = new Account("Administrator", Roles.ALL, Origin.TOKEN);

    /** Who vouches for the account. */
    public enum Origin {
        LOCAL,
        OIDC,
        TOKEN;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
