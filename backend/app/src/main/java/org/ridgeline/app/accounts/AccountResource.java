package org.ridgeline.app.accounts;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.text.Message;

/** Manages the local accounts. The token is no account, so the administrator cannot be locked out here. */
@Path("/api/v1")
@Tag(name = "Accounts")
@RolesAllowed(Roles.ADMIN)
@Cancellable(false)
final class AccountResource {
    /**
     * @param role the widest one
     * @param maxUploadBytes the largest file that this account may upload
     */
    record Rights(String role, long maxUploadBytes) {}

    record NewAccount(
            @Nullable String name,
            @Nullable String password,
            @Nullable List<String> roles) {}

    record AccountChange(
            @Nullable String password, @Nullable List<String> roles) {}

    private final Caller caller;
    private final Accounts accounts;
    private final Settings settings;

    AccountResource(Caller caller, Accounts accounts, Settings settings) {
        this.caller = caller;
        this.accounts = accounts;
        this.settings = settings;
    }

    @GET
    @Path("account")
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(summary = "The caller's role and upload limit")
    public Uni<Rights> rights() {
        return Uni.createFrom()
                .item(new Rights(caller.account().orElseThrow().roles().get(0), settings.maxUploadBytes()));
    }

    @GET
    @Path("accounts")
    @Operation(summary = "The local accounts")
    public Uni<List<Account>> list() {
        return accounts.all();
    }

    @POST
    @Path("accounts")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a local account")
    @OnWorker(COMPUTES)
    public RestResponse<Account> create(@Nullable NewAccount body) {
        NewAccount asked = body == null ? new NewAccount(null, null, null) : body;
        return RestResponse.status(
                RestResponse.Status.CREATED, accounts.create(asked.name(), asked.password(), asked.roles()));
    }

    @PATCH
    @Path("accounts/{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set an account's roles or password")
    @OnWorker(COMPUTES)
    public Account change(@RestPath String name, @Nullable AccountChange body) {
        if (body == null) {
            throw Problem.badRequest(Message.of("accounts.sendFieldsChange"));
        }
        return accounts.change(name, body.password(), body.roles());
    }

    @DELETE
    @Path("accounts/{name}")
    @Operation(summary = "Delete an account, and end its sessions")
    public Uni<Void> delete(@RestPath String name) {
        return accounts.delete(name);
    }
}
