package org.ridgeline.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import org.ridgeline.app.settings.Settings;

/** Tells Quarkus Security who sent a request, by the administrator's token or a session. A wrong one counts as none. */
@Singleton
final class StaffAuthentication implements HttpAuthenticationMechanism {
    /** The identity's attribute that holds its {@link Account}. */
    static final String ACCOUNT = "account";

    private static final String SCHEME = "Bearer ";

    private final byte[] adminToken;
    private final Sessions sessions;

    StaffAuthentication(Settings settings, Sessions sessions) {
        adminToken = settings.adminToken().getBytes(UTF_8);
        this.sessions = sessions;
    }

    static Optional<String> bearerOf(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        HttpServerRequest request = context.request();
        if (isLeftToTheProvider(context)) {
            return Uni.createFrom().nullItem();
        }
        // isEqual takes a time that depends on the length of its first argument alone.
        Optional<Account> known = bearerOf(request)
                .filter(token -> MessageDigest.isEqual(token.getBytes(UTF_8), adminToken))
                .map(token -> Account.OF_TOKEN);
        Optional<String> secret = SessionCookie.of(request);
        if (known.isPresent() || secret.isEmpty()) {
            return identityOf(known);
        }
        return sessions.find(secret.get()).chain(StaffAuthentication::identityOf);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return isLeftToTheProvider(context)
                ? Uni.createFrom().nullItem()
                : Uni.createFrom().item(new ChallengeData(401, HttpHeaders.WWW_AUTHENTICATE, "Bearer"));
    }

    private static boolean isLeftToTheProvider(RoutingContext context) {
        return context.request().path().equals(OpenIdProvider.PATH);
    }

    private static Uni<SecurityIdentity> identityOf(Optional<Account> found) {
        return Uni.createFrom()
                .optional(found.map(account -> QuarkusSecurityIdentity.builder()
                        .setPrincipal(new QuarkusPrincipal(account.name()))
                        .addRoles(Set.copyOf(account.roles()))
                        .addAttribute(ACCOUNT, account)
                        .build()));
    }
}
