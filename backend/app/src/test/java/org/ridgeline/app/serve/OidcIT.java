package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Signing in at an OpenID Connect provider, with the redirects and cookies of a browser. */
@ExtendWith(SharedServer.Resolver.class)
class OidcIT {
    private final SharedServer server;
    private final Map<String, String> cookies = new HashMap<>();

    OidcIT(SharedServer server) {
        this.server = server;
    }

    private Api browser() {
        return server.admin()
                .visitor()
                .with(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }

    private String redirectOf(String address) {
        Api.Answer answer = browser().get(address);
        assertThat(answer.status()).as(address + answer.response().body()).isIn(302, 303);
        for (String cookie : answer.response().headers().allValues("Set-Cookie")) {
            String[] pair = cookie.split(";", -1)[0].split("=", 2);
            cookies.put(pair[0], pair[1]);
            cookies.values().removeIf(String::isEmpty);
        }
        return answer.response().uri().resolve(answer.header("Location")).toString();
    }

    /** Returns the page at which it ends. */
    private String follow(String start) {
        String address = start;
        for (int hops = 0; hops < 5 && address.contains("/api/"); hops++) {
            address = redirectOf(address);
        }
        return address.replace("http://127.0.0.1:" + server.admin().port(), "");
    }

    private String signIn(String to, Map<String, Object> claims) throws Exception {
        String atProvider = redirectOf("session/oidc?to=" + Api.escape(to));
        assertThat(atProvider).startsWith(server.provider().issuer() + "/authorize?");
        return follow(server.provider().approve(atProvider, claims));
    }

    private JsonNode account() {
        return browser().get("session").json().get("account");
    }

    @Test
    void aGroupGivesItsRoleAndThePersonReturnsToTheirPage() throws Exception {
        Map<String, Object> claims =
                Map.of("preferred_username", "planner one", "groups", List.of("admin", "ridgeline-planner"));

        assertThat(signIn("plan?dataset=sheds&a=b", claims)).isEqualTo("/plan?dataset=sheds&a=b");

        assertThat(cookies).containsOnlyKeys("ridgeline_session");
        assertThat(account()).isEqualTo(Api.parse("""
                {"name": "planner one", "roles": ["planner"], "origin": "oidc"}"""));
        assertThat(browser().get("datasets/sheds/projects").status()).isEqualTo(200);
        assertThat(browser().get("accounts").status()).isEqualTo(403);
    }

    @Test
    void aPersonWithoutAGroupGetsNoSessionAndNoLinkLeadsAway() throws Exception {
        assertThat(signIn("//example.org", Map.of("groups", List.of("staff")))).isEqualTo("/admin#refused");
        assertThat(account().isNull()).isTrue();
    }

    @Test
    void aTokenForAnotherClientIsRefused() throws Exception {
        String back = server.provider()
                .approve(redirectOf("session/oidc"), Map.of("aud", "other", "groups", List.of("ridgeline-admin")));

        assertThat(follow(back)).isEqualTo("/admin#failed");
        assertThat(cookies).doesNotContainKey("ridgeline_session");
    }

    @ParameterizedTest
    @CsvSource({"access_denied, cancelled", "invalid_scope, failed"})
    void theProvidersRefusalLeadsBackToThePage(String error, String outcome) {
        Map<String, String> asked = asked("session/oidc?to=plan");

        assertThat(follow(asked.get("redirect_uri") + "?error=" + error + "&state=" + asked.get("state")))
                .isEqualTo("/plan#" + outcome);
    }

    @Test
    void groupsAreAskedForWhereTheProviderOffersThem() {
        assertThat(asked("session/oidc")).containsEntry("scope", "openid profile");

        server.provider().scopes = List.of("openid", "profile", "groups");

        assertThat(asked("session/oidc")).containsEntry("scope", "openid profile groups");
    }

    @Test
    void aProviderThatIsDownLeadsBackToThePage() {
        server.provider().broken = "/.well-known/openid-configuration";

        assertThat(follow(redirectOf("session/oidc?to=plan"))).isEqualTo("/plan#failed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soDoesOneThatFailsOrHangsHalfway(boolean hangs) throws Exception {
        server.provider().broken = "/token";
        server.provider().hangs = hangs;

        assertThat(signIn("plan", Map.of("groups", List.of("ridgeline-admin")))).isEqualTo("/plan#failed");
        assertThat(account().isNull()).isTrue();
    }

    @AfterEach
    void mendTheProvider() {
        server.provider().broken = "";
        server.provider().hangs = false;
        server.provider().scopes = List.of("openid", "profile");
    }

    private Map<String, String> asked(String start) {
        return MockProvider.fields(URI.create(redirectOf(start)).getRawQuery());
    }

    @Test
    void behindAProxyTheProviderIsToldThePublicAddress() {
        String atProvider = browser()
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "city.example")
                .with("X-Forwarded-Prefix", "/3d")
                .get("session/oidc")
                .header("Location");

        assertThat(MockProvider.fields(URI.create(atProvider).getRawQuery()))
                .containsEntry("redirect_uri", "https://city.example/3d/api/v1/session/oidc");
    }
}
