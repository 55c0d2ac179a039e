package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.app.serve.SharedServer.PASSWORD;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Local accounts, their sessions, and the guards before every route. */
@ExtendWith(SharedServer.Resolver.class)
class AccountsIT {
    private static final String PROJECTS = "datasets/sheds/projects";

    private final SharedServer server;
    private final Api admin;

    AccountsIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
    }

    private static Api.Answer signIn(Api client, String name, String password) {
        return client.call("POST", "session", "{'name': '" + name + "', 'password': '" + password + "'}");
    }

    @Test
    void aSessionFollowsItsAccount() {
        Api session = server.newAccount("Büro Süd", "planner");
        String path = "accounts/" + Api.escape("büro süd");
        assertThat(session.get(PROJECTS).status()).isEqualTo(200);
        assertThat(admin.get("accounts").text()).contains("Büro Süd").doesNotContain("$2", "assword");

        admin.call("PATCH", path, "{'roles': ['moderator']}").text();
        assertThat(session.get(PROJECTS).problem(403)).contains("role");

        admin.call("PATCH", path, "{'password': 'größer als zehn'}").text();
        session.get("account").problem(401);
        signIn(admin.visitor(), "Büro Süd", PASSWORD).problem(401);
        Api again = admin.visitor().signIn(" BÜRO SÜD ", "gro\u0308ßer als zehn");
        assertThat(again.get("account").json().get("role").asText()).isEqualTo("moderator");

        admin.delete(path).text();
        again.get("account").problem(401);
    }

    @Test
    void signingOutAndANewPasswordEndSessions() {
        Api first = server.newAccount("leaving", "moderator");
        Api second = admin.visitor().signIn("leaving", PASSWORD);
        assertThat(first.delete("session").header("Set-Cookie")).contains("Max-Age=0");
        first.get("account").problem(401);

        String change = "{'current': '%s', 'password': 'another password'}";
        assertThat(second.call("PUT", "session/password", change.formatted("a guess"))
                        .problem(400))
                .contains("current password");
        Api.Answer changed = second.with("Origin", "https://city.example")
                .call("PUT", "session/password", change.formatted(PASSWORD));

        assertThat(changed.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax", "Secure");
        second.get("account").problem(401);
        signIn(admin.visitor(), "leaving", "another password").text();
    }

    @Test
    void aBadAccountIsRefusedWithItsCause() {
        server.as("planner");
        String body = "{'name': '%s', 'password': '%s', 'roles': [%s]}";
        Map.of(
                        body.formatted("<b>", PASSWORD, "'planner'"), "name",
                        body.formatted("new", "short", "'planner'"), "10 characters",
                        body.formatted("new", "ü".repeat(37), "'planner'"), "72 bytes",
                        body.formatted("new", PASSWORD, "'mayor'"), "roles",
                        body.formatted("new", PASSWORD, "null"), "roles",
                        body.formatted("new", PASSWORD, ""), "roles")
                .forEach((bad, cause) -> assertThat(
                                admin.call("POST", "accounts", bad).problem(400))
                        .contains(cause));
        admin.call("POST", "accounts", body.formatted("Planner", PASSWORD, "'admin'"))
                .problem(409);
    }

    @Test
    void wrongPasswordsHoldUpTheirAddressAndNoOther() {
        server.as("moderator");
        Api forgetful = admin.visitor();
        String unknownName = signIn(forgetful, "nobody", "a wrong password").problem(401);
        for (int i = 0; i < 5; i++) {
            assertThat(signIn(forgetful, "moderator", "a wrong password").problem(401))
                    .isEqualTo(unknownName);
        }

        Api.Answer held = signIn(forgetful, "MODERATOR", PASSWORD);

        assertThat(held.problem(429)).contains("wrong passwords");
        assertThat(Integer.parseInt(held.header("Retry-After"))).isBetween(1, 120);
        signIn(admin.visitor(), "moderator", PASSWORD).text();
    }

    @Test
    void aNewPasswordHoldsAtOnceForSomeoneWhoWasLockedOut() {
        server.newAccount("locked out", "planner");
        Api person = admin.visitor();
        IntStream.range(0, 5)
                .forEach(i -> signIn(person, "locked out", "not the password").problem(401));
        signIn(person, "locked out", PASSWORD).problem(429);

        admin.call("PATCH", "accounts/locked%20out", "{'password': 'another long one'}")
                .text();

        assertThat(signIn(person, "locked out", "another long one").status()).isEqualTo(200);
    }

    @Test
    void aPageIsToldOfAnEndedSessionAndAScriptOfTheToken() {
        assertThat(admin.visitor()
                        .with("X-Requested-With", "Ridgeline")
                        .get(PROJECTS)
                        .problem(401))
                .isEqualTo("Your session has ended. Sign in, then try again.");
        assertThat(admin.visitor().get(PROJECTS).problem(401)).contains("bearer token");
    }

    @Test
    void visitorsWriteOnlySoOftenAndSoMuch() {
        Api eager = admin.visitor();
        List<Integer> statuses = IntStream.range(0, 500)
                .mapToObj(i -> eager.delete("session").status())
                .takeWhile(status -> status != 429)
                .toList();

        assertThat(statuses).containsOnly(204).hasSizeBetween(30, 499);
        admin.visitor().delete("session").text();
        new Api(admin.port(), admin.token(), eager.headers()).delete("session").text();
        signIn(admin.visitor(), "x".repeat(65_000), PASSWORD).problem(413);
    }

    @Test
    void aChangeThatAnotherSiteCouldHaveSentIsRefused() {
        Api cookieAlone =
                admin.visitor().with("Cookie", server.as("planner").headers().get("Cookie"));

        assertThat(cookieAlone.call("POST", PROJECTS, "{'name': 'Unasked'}").problem(403))
                .contains("X-Requested-With");
        signIn(admin.visitor().with("Origin", "https://elsewhere.example"), "planner", PASSWORD)
                .problem(403);

        assertThat(cookieAlone.get(PROJECTS).text()).doesNotContain("Unasked");
        assertThat(admin.visitor()
                        .with("Origin", "https://elsewhere.example")
                        .with("Access-Control-Request-Method", "POST")
                        .call("OPTIONS", PROJECTS, "")
                        .header("Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    void onlyTheEmbeddedPageMayBeFramedAndNoPageRunsForeignScripts() {
        for (String page : List.of("/", "/index.html", "/admin", "/plan", "/participate", "/embed", "/embed.html")) {
            String policy = admin.visitor().get(page).header("Content-Security-Policy");

            assertThat(policy)
                    .as(page)
                    .contains("script-src 'self' 'wasm-unsafe-eval';")
                    .doesNotContain("inline");
            assertThat(policy.contains("frame-ancestors 'none'")).as(page).isEqualTo(!page.equals("/embed"));
            assertThat(policy.contains("https:"))
                    .as(page)
                    .isEqualTo(List.of("/plan", "/admin").contains(page));
        }
        assertThat(admin.get("datasets").header("Content-Security-Policy")).contains("frame-ancestors 'none'");
    }

    @Test
    void theSiteTakesOnlyColoursWebLinksAndPictures() {
        admin.call("PATCH", "site", "{'name': ' Musterstadt ', 'accent': '#A3123A'}")
                .text();
        admin.call("PATCH", "site", "{'imprint': 'https://münster.example/impressum'}")
                .text();
        admin.call("PATCH", "site", "{'privacy': 'javascript:alert(1)'}").problem(400);
        admin.call("PATCH", "site", "{'banner': 'red; top: 0'}").problem(400);
        admin.send("PUT", "site/logo", BodyPublishers.ofString("<svg/>"), "image/png")
                .problem(422);
        admin.send("PUT", "site/logo", BodyPublishers.ofString("RIFF....WEBP"), "text/html")
                .text();

        assertThat(admin.visitor().get("site").text())
                .contains("\"Musterstadt\"", "#a3123a", "münster.example", "\"privacy\":\"\"", "site/logo?v=");
        assertThat(admin.visitor().get("site/logo").header("Content-Type")).isEqualTo("image/webp");
        assertThat(admin.delete("site/logo").json().get("logo").asText()).isEmpty();
        admin.get("site/logo").problem(404);
    }
}
