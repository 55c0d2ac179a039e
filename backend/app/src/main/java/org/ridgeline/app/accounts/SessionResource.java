package org.ridgeline.app.accounts;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.quarkus.oidc.OidcSession;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.text.Message;

/** Signing in and out. */
@Path("/api/v1/session")
@Tag(name = "Accounts")
@Cancellable(false)
final class SessionResource {
    private static final Logger LOG = Logger.getLogger(SessionResource.class);

    /**
     * @param account null for a visitor
     * @param oidc whether the operator has named a provider
     */
    record Session(@Nullable Account account, boolean oidc) {}

    record Credentials(@Nullable String name, @Nullable String password) {}

    record PasswordChange(
            @Nullable String current, @Nullable String password) {}

    private final Caller caller;
    private final Accounts accounts;
    private final Sessions sessions;
    private final SignInThrottle throttle;
    private final SecurityIdentity identity;
    private final OidcSession providerSession;
    private final boolean hasProvider;

    SessionResource(
            Caller caller,
            Accounts accounts,
            Sessions sessions,
            SignInThrottle throttle,
            SecurityIdentity identity,
            OidcSession providerSession,
            Settings settings) {
        this.caller = caller;
        this.accounts = accounts;
        this.sessions = sessions;
        this.throttle = throttle;
        this.identity = identity;
        this.providerSession = providerSession;
        hasProvider = settings.access().provider() != null;
    }

    @GET
    @PermitAll
    @Operation(summary = "Who is signed in, if anyone")
    public Uni<Session> current() {
        return Uni.createFrom().item(new Session(caller.account().orElse(null), hasProvider));
    }

    @POST
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Sign in to a local account; the answer sets the session's cookie")
    @OnWorker(COMPUTES)
    public Session signIn(HttpServerRequest request, @Nullable Credentials body) {
        if (body == null || body.name() == null) {
            throw Problem.badRequest(Message.of("accounts.sendNamePassword"));
        }
        Account account = throttle.verify(request, body.name(), body.password())
                .orElseThrow(() -> new Problem(401, Message.of("accounts.namePasswordWrong")));
        await(open(request, account));
        return new Session(account, hasProvider);
    }

    @DELETE
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Operation(summary = "Sign out")
    public Uni<Void> signOut(HttpServerRequest request) {
        return close(request).invoke(() -> SessionCookie.clear(request));
    }

    @PUT
    @Path("password")
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change one's own password, which ends one's other sessions")
    @OnWorker(COMPUTES)
    public void changePassword(HttpServerRequest request, @Nullable PasswordChange body) {
        Account account = caller.account()
                .filter(own -> own.origin() == Account.Origin.LOCAL)
                .orElseThrow(() -> Problem.conflict(Message.of("accounts.onlyLocalAccount")));
        if (body == null
                || throttle.verify(request, account.name(), body.current()).isEmpty()) {
            throw Problem.badRequest(Message.of("accounts.currentPasswordWrong"));
        }
        await(open(request, accounts.change(account.name(), Objects.requireNonNullElse(body.password(), ""), null)));
    }

    @GET
    @Path("oidc")
    @PermitAll
    @Operation(summary = "Sign in at the OpenID Connect provider, then go on to the page in 'to'")
    @Parameter(name = "to", in = ParameterIn.QUERY)
    public Uni<Response> signInAtProvider(HttpServerRequest request) {
        if (!hasProvider || identity.isAnonymous()) {
            throw Problem.notFound(Message.of("accounts.serverNoOpenid"));
        }
        Optional<Account> account = OpenIdProvider.accountOf(identity);
        return providerSession
                .logout()
                .call(() -> account.map(known -> open(request, known)).orElseGet(Uni.createFrom()::voidItem))
                .chain(() -> goBack(request, account.isEmpty() ? "refused" : ""));
    }

    @GET
    @Path("oidc-refused")
    @PermitAll
    @Operation(summary = "Where the provider's refusal leads")
    public Uni<Response> refusedByProvider(HttpServerRequest request, @RestQuery @DefaultValue("") String error) {
        if (error.equals("access_denied")) {
            return goBack(request, "cancelled");
        }
        LOG.errorf("The OpenID Connect provider has refused a sign-in: %s", error.replaceAll("\\W|(?<=.{60}).", ""));
        return goBack(request, "failed");
    }

    private Uni<Void> open(HttpServerRequest request, Account account) {
        return close(request)
                .chain(() -> sessions.open(account))
                .invoke(secret -> SessionCookie.set(request, secret))
                .replaceWithVoid();
    }

    private static Uni<Response> goBack(HttpServerRequest request, String outcome) {
        return Uni.createFrom()
                .item(Response.status(Response.Status.SEE_OTHER)
                        .header(HttpHeaders.LOCATION, ProviderReturn.locationFor(request, outcome))
                        .build());
    }

    private Uni<Void> close(HttpServerRequest request) {
        return SessionCookie.of(request).map(sessions::close).orElseGet(Uni.createFrom()::voidItem);
    }
}
