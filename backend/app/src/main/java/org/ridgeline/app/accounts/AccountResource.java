package org.ridgeline.app.accounts;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.ridgeline.app.settings.Settings;

/** Lets a page find out whether its token is right. */
@Path("/api/v1/account")
@Tag(name = "Accounts")
final class AccountResource {
    /** @param maxUploadBytes the largest file that this account may upload */
    record Account(String role, long maxUploadBytes) {}

    private final Caller caller;
    private final Settings settings;

    AccountResource(Caller caller, Settings settings) {
        this.caller = caller;
        this.settings = settings;
    }

    @GET
    @Operation(summary = "The account that the token belongs to")
    @SecurityRequirement(name = "token")
    public Account account() {
        caller.requireAdmin();
        return new Account("admin", settings.maxUploadBytes());
    }
}
