package org.ridgeline.app.accounts;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.security.HttpSecurity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.json.JsonArray;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.client.WebClient;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.Access;
import org.ridgeline.app.settings.Settings;

/** Lets the operator's OpenID Connect provider guard one route, which then opens a session like any other. */
@Singleton
final class OpenIdProvider implements TenantConfigResolver {
    static final String PATH = "/api/v1/session/oidc";

    /** A directory's own group "admin" must not make an administrator here. */
    private static final String GROUP_PREFIX = "ridgeline-";

    private static final Logger LOG = Logger.getLogger(OpenIdProvider.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Access.@Nullable Provider provider;
    private final Map<List<String>, OidcTenantConfig> tenants = new ConcurrentHashMap<>();
    private final WebClient web;

    OpenIdProvider(Settings settings, Vertx vertx) {
        provider = settings.access().provider();
        web = WebClient.create(vertx);
    }

    /** The provider is asked at each sign-in and never at the start, so that its outage stops nothing else. */
    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext context, OidcRequestContext<OidcTenantConfig> unused) {
        Access.Provider named = provider;
        if (named == null || !context.request().path().equals(PATH)) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(() -> web.getAbs(named.issuer() + "/.well-known/openid-configuration")
                        .timeout(PATIENCE.toMillis())
                        .send()
                        .expecting(HttpResponseExpectation.SC_OK)
                        .toCompletionStage())
                .map(answer ->
                        scopes(named, answer.bodyAsJsonObject().getJsonArray("scopes_supported", new JsonArray())))
                .onFailure()
                .invoke(failure -> LOG.errorf("The OpenID Connect provider %s fails: %s", named, failure.getMessage()))
                .map(scopes -> tenants.computeIfAbsent(scopes, same -> tenant(named, scopes)));
    }

    /** Some providers name a person's groups only when asked to, and others refuse a scope that they do not know. */
    private static List<String> scopes(Access.Provider provider, JsonArray offered) {
        if (!provider.scopes().isEmpty()) {
            return provider.scopes().stream()
                    .filter(scope -> !scope.equals("openid"))
                    .toList();
        }
        return offered.contains("groups") ? List.of("profile", "groups") : List.of("profile");
    }

    private static OidcTenantConfig tenant(Access.Provider provider, List<String> scopes) {
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(provider.issuer())
                .tenantId("staff")
                .applicationType(ApplicationType.WEB_APP)
                .connectionTimeout(PATIENCE)
                .connectionRetryCount(1)
                .clientId(provider.clientId())
                .credentials(provider.clientSecret());
        tenant.authentication()
                .pkceRequired()
                .nonceRequired()
                .scopes(scopes)
                .errorPath(PATH + "-refused")
                .end();
        if (!provider.rolesClaim().isEmpty()) {
            tenant.roles().roleClaimPath(provider.rolesClaim()).end();
        }
        return tenant.build();
    }

    void guard(@Observes HttpSecurity security, Settings settings) {
        if (settings.access().provider() != null) {
            security.path(PATH).authenticated();
        }
    }

    /** Nothing for a person who is in none of the groups. Keycloak writes a group as a path. */
    static Optional<Account> accountOf(SecurityIdentity identity) {
        List<String> roles = Roles.held(Roles.ALL.stream()
                .filter(role -> identity.hasRole(GROUP_PREFIX + role) || identity.hasRole("/" + GROUP_PREFIX + role))
                .toList());
        return roles.isEmpty()
                ? Optional.empty()
                : Optional.of(new Account(identity.getPrincipal().getName(), roles, Account.Origin.OIDC));
    }
}
