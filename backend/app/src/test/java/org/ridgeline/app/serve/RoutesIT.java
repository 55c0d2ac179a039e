package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.accounts.RateLimited;

/** Tries every route as every role. A new route fails here until routes.txt says who may call it. */
@ExtendWith(SharedServer.Resolver.class)
class RoutesIT {
    /** @param who "public", "staff", or roles with commas between them */
    private record Route(String method, String path, String who) {
        boolean admits(String role) {
            return who.equals("public")
                    || role.equals("admin")
                    || (who.equals("staff") && !role.equals("visitor"))
                    || List.of(who.split(",")).contains(role);
        }

        Api.Answer call(Api client, String dataset) {
            String address =
                    path.replace("datasets/{id}", "datasets/" + dataset).replaceAll("\\{\\w+}", "0");
            return client.call(method, address, method.startsWith("P") ? "{}" : "");
        }
    }

    private final SharedServer server;
    private final List<Route> routes;

    RoutesIT(SharedServer server) throws IOException {
        this.server = server;
        routes = Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", -1))
                .map(words -> new Route(words[0], words[1], words[2]))
                .toList();
    }

    private static List<JavaMethod> endpoints() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                        .toList();
    }

    @Test
    void theListHasEveryRouteAndNoOther() {
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path :
                server.admin().get("/q/openapi?format=json").json().get("paths").properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
        }

        assertThat(routes.stream().map(route -> route.method + " " + route.path))
                .containsExactlyInAnyOrderElementsOf(described);
        assertThat(endpoints()).as("none is hidden from the description").hasSameSizeAs(described);
    }

    @Test
    void eachRouteAdmitsItsRolesAndNoOther() {
        Map<String, Supplier<Api>> clients = Map.of(
                "visitor", () -> server.admin().visitor(),
                "moderator", () -> server.as("moderator"),
                "planner", () -> server.as("planner"),
                "admin", () -> server.as("admin"),
                "token", server::admin);
        assertSoftly(softly -> clients.forEach((name, client) -> {
            for (Route route : routes) {
                boolean signsOut = route.method.equals("DELETE") && route.path.endsWith("/session");
                Api caller = signsOut
                                && !client.get()
                                        .headers()
                                        .getOrDefault("Cookie", "")
                                        .isEmpty()
                        ? server.admin().visitor().signIn(name, SharedServer.PASSWORD)
                        : client.get();
                // In a dataset that does not exist, an admitted change does no harm.
                int status = route.call(caller, "absent").status();
                if (route.admits(name.equals("token") ? "admin" : name)) {
                    softly.assertThat(status)
                            .as("%s as %s", route, name)
                            .isNotIn(401, 403, 429)
                            .isLessThan(500);
                } else {
                    softly.assertThat(status).as("%s as %s", route, name).isEqualTo(name.equals("visitor") ? 401 : 403);
                }
            }
        }));
    }

    @Test
    void noPublicRouteTellsAPrivateDatasetFromOneThatDoesNotExist() throws IOException {
        String id = server.importSheds("Unpublished");
        List<Route> open = routes.stream()
                .filter(route -> route.admits("visitor") && route.path.contains("datasets/{id}"))
                .toList();
        assertThat(open).hasSizeGreaterThan(10);
        for (Route route : open) {
            if (route.method.equals("GET")) {
                // What staff have seen lies in the caches.
                assertThat(route.call(server.as("planner"), id).response().body())
                        .doesNotContain("no dataset");
            }
            assertThat(route.call(server.admin().visitor(), id).problem(404))
                    .as(route.toString())
                    .isEqualTo(route.call(server.admin().visitor(), "absent")
                            .problem(404)
                            .replace("absent", id));
        }
    }

    @Test
    void otherSitesMayReadThePublicRoutesOfDatasetsAndNoOther() {
        assertSoftly(softly -> routes.forEach(route -> {
            boolean open = route.method.equals("GET")
                    && route.admits("visitor")
                    && route.path.matches("/api/v1/datasets.*|/ogc.*");
            Api page = server.admin().visitor().with("Origin", "https://maps.example.org");
            Api.Answer preflight = new Route("OPTIONS", route.path, route.who)
                    .call(page.with("Access-Control-Request-Method", route.method), "absent");
            softly.assertThat(List.of(preflight, route.call(page, "absent")))
                    .as(route.toString())
                    .extracting(answer -> answer.header("Access-Control-Allow-Origin"))
                    .containsOnly(open ? "*" : "");
        }));
    }

    @Test
    void everyPublicChangeIsRateLimited() {
        assertThat(endpoints())
                .filteredOn(method -> !method.isAnnotatedWith(GET.class) && !method.isAnnotatedWith(RolesAllowed.class))
                .filteredOn(method -> method.isAnnotatedWith(PermitAll.class)
                        || method.getOwner().isAnnotatedWith(PermitAll.class))
                .isNotEmpty()
                .allMatch(method -> method.isAnnotatedWith(RateLimited.class));
    }
}
