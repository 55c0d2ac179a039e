package org.ridgeline.app.accounts;

import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.security.HttpSecurity;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Optional;
import org.ridgeline.app.settings.Access;
import org.ridgeline.app.settings.Settings;

/** Lets the operator's OpenID Connect provider guard one route, which then opens a session like any other. */
final class OpenIdProvider {
    static final String PATH = "/api/v1/session/oidc";

    /** A directory's own group "admin" must not make an administrator here. */
    private static final String GROUP_PREFIX = "ridgeline-";

    void register(@Observes Oidc oidc, Settings settings) {
        Access.Provider provider = settings.access().provider();
        if (provider == null) {
            return;
        }
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(provider.issuer())
                .tenantId("staff")
                .tenantPath(PATH)
                .applicationType(ApplicationType.WEB_APP)
                .clientId(provider.clientId())
                .credentials(provider.clientSecret());
        tenant.authentication()
                .pkceRequired()
                .nonceRequired()
                .scopes("profile")
                .errorPath(PATH + "-refused")
                .end();
        if (!provider.rolesClaim().isEmpty()) {
            tenant.roles().roleClaimPath(provider.rolesClaim()).end();
        }
        oidc.create(tenant.build());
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
