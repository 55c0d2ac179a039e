package org.ridgeline.app.serve;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.database.Database;

/** Publishing, addresses, and the answer for a home. */
@ExtendWith(SharedServer.Resolver.class)
class ConsultationIT {
    private final SharedServer server;
    private final Api admin;
    private final Api visitor;

    ConsultationIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
        visitor = admin.visitor();
    }

    /** A main road passes 10 m south of the tower, which screens the first shed from it. */
    @Test
    void aHomeHearsTheTrafficThatThePlannersLastUsed() throws IOException {
        String dataset = server.importSheds("Noisy");
        admin.call("PATCH", "datasets/" + dataset, "{'published': true}").text();
        Forum forum = Forum.begin(admin, dataset);
        String roads = admin.send(
                        "POST",
                        "datasets/" + dataset + "/planning/files?kind=vector&name=roads.geojson",
                        ofString("""
                        {"type": "Feature", "properties": {"vehicles": 9000, "speed": 50},
                         "geometry": {"type": "LineString", "coordinates": [[389950, 5819970], [390060, 5819970]]}}"""),
                        "application/geo+json")
                .json()
                .get("id")
                .asText();
        String question =
                "{'kind': 'noise', 'project': '%s', 'variant': '%s', 'parameters': {'roads': '%s', 'cell': 50}}"
                        .formatted(forum.project().replaceFirst(".*/", ""), forum.tower(), roads);
        assertThat(admin.call("POST", "datasets/" + dataset + "/analyses", question)
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("done");
        String draft = "{'dataset': '%s', 'project': '%s'}"
                .formatted(dataset, forum.project().replaceFirst(".*/", ""));
        String path = "consultations/"
                + admin.call("POST", "consultations", draft).json().get("id").asText();
        forum = new Forum(admin, path, forum.project(), forum.tower(), forum.gap());
        // A later trial is not for the public.
        admin.call(
                        "POST",
                        "datasets/" + dataset + "/analyses",
                        question.replace(
                                "'cell'",
                                "'wallAbsorption': 1, 'defaultG': 1, 'favourable': 0, 'temperature': 50, 'cell'"))
                .text();
        forum.publish("'comments': " + Forum.ALWAYS).text();
        int side = visitor.get(forum.path() + "/home?building=shed-1")
                .json()
                .get("side")
                .asInt();

        JsonNode heard = visitor.get(
                        forum.path() + "/home/noise?building=shed-1&side=" + side + "&variant=" + forum.tower())
                .json()
                .get("heard");
        assertThat(heard.get("ldenToday").asDouble()).isBetween(58.0, 68.0);
        assertThat(heard.get("ldenToday").asDouble() - heard.get("lden").asDouble())
                .isBetween(1.0, 8.0);
        assertThat(heard.get("estimate").asBoolean()).isFalse();
    }

    @Test
    void thePublicSeesNothingOfADraftNorOfAPrivateDataset() throws IOException {
        String dataset = server.importSheds("Consulted");
        Forum forum = Forum.begin(admin, dataset);
        String document = admin.send(
                        "POST",
                        forum.path() + "/documents?name=Pl%C3%A4ne%0D%0A.html",
                        ofString("<b>plan</b>"),
                        "text/html")
                .json()
                .get("id")
                .asText();
        List<String> routes = List.of(
                "",
                "/comments",
                "/votes",
                "/plan",
                "/pictures/today/plan.jpg",
                "/documents/" + document,
                "/home?building=shed-2",
                "/home/noise?building=shed-2&variant=" + forum.tower(),
                "/home/view?building=shed-2&variant=" + forum.tower(),
                "/variants/" + forum.tower() + "/tileset.json",
                "/variants/today/tile.glb");
        Runnable hidden = () -> {
            routes.forEach(route -> admin.get(forum.path() + route).text());
            routes.forEach(route -> visitor.get(forum.path() + route).problem(404));
            forum.as("ann", "POST", "/comments", "{'text': 'Hello'}").problem(404);
            forum.as("ann", "POST", "/votes", "{'variant': '" + forum.tower() + "'}")
                    .problem(404);
            assertThat(visitor.get("consultations").text()).doesNotContain(dataset);
        };
        hidden.run();
        forum.publish("'comments': " + Forum.ALWAYS).text();
        hidden.run();

        admin.call("PATCH", "datasets/" + dataset, "{'published': true}").text();
        routes.forEach(route -> visitor.get(forum.path() + route).text());
        Api.Answer file = visitor.get(forum.path() + "/documents/" + document);
        assertThat(file.text()).isEqualTo("<b>plan</b>");
        assertThat(file.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename*=UTF-8''Pl%C3%A4ne%20%20.html");
        assertThat(admin.delete(forum.path()).problem(409)).contains("draft first");

        admin.call("PATCH", forum.path(), "{'published': false}").text();
        hidden.run();
        admin.delete(forum.path()).text();
        admin.get(forum.path()).problem(404);
        admin.delete("datasets/" + dataset).text();
    }

    @Test
    void aLaterDraftOfAVariantStaysPrivateUntilItIsTakenOver() {
        Forum forum = Forum.begin(admin, "sheds");
        forum.publish("'moderation': 'after'").text();
        admin.call(
                        "PATCH",
                        forum.project() + "/variants/" + forum.tower(),
                        "{'design': " + Forum.TOWER.replace("30", "60") + "}")
                .text();
        String height = "/outline/variants/0/height";

        assertThat(forum.publish("'moderation': 'before'").json().at(height).asDouble())
                .isBetween(29.9, 30.1);
        assertThat(admin.call("PATCH", forum.path(), "{'version': 1, 'refresh': true}")
                        .problem(409))
                .contains("meanwhile");
        assertThat(admin.call("PATCH", forum.path(), "{'refresh': true}")
                        .json()
                        .at(height)
                        .asDouble())
                .isBetween(59.9, 60.1);

        admin.delete(forum.project()).text();
        assertThat(visitor.get(forum.path()).json().at(height).asDouble()).isBetween(59.9, 60.1);
        visitor.get(forum.path() + "/home?building=shed-2").text();
    }

    @Test
    void thePlannersNamesNeverReachThePublic() {
        Forum forum = Forum.begin(admin, "sheds");
        JsonNode content = admin.get(forum.path()).json().get("content");
        ((ObjectNode) content.get("title")).put("de", "Am Markt");
        ((ObjectNode) content.at("/variants/0/name")).put("de", "Hochhaus");
        admin.call("PATCH", forum.path(), "{'published': true, 'content': " + content + "}")
                .text();

        JsonNode shown = visitor.get(forum.path()).json();
        assertThat(shown.at("/content/title")).hasToString("{\"en\":\"\",\"de\":\"Am Markt\",\"nl\":\"\"}");
        assertThat(admin.get(forum.path() + "/export?table=votes").text()).contains("Hochhaus", "Variant 2");
        String tiles = "/variants/" + forum.tower();
        for (String route :
                List.of("", tiles + "/tileset.json", tiles + "/tile.glb", "/export?table=votes&format=geojson")) {
            assertThat(admin.get(forum.path() + route).text()).as(route).doesNotContain("Secret", "Tower", "Gap");
        }
        assertThat(visitor.get(forum.path() + tiles + "/tile.glb").text())
                .contains(shown.at("/outline/variants/0/added/0").asText());
    }

    @Test
    void aThousandDraftsHideNoConsultation() throws IOException, SQLException {
        String dataset = server.importSheds("Much consulted");
        admin.call("PATCH", "datasets/" + dataset, "{'published': true}").text();
        Forum forum = Forum.begin(admin, dataset);
        String id = forum.publish("'moderation': 'after'").json().get("id").asText();
        Sql.rows(Database.inUse(Map.of(), server.data()), """
                insert into consultation select id || n, dataset_id, project_id, 1, false, content, outline, now()
                from consultation, generate_series(1, 1001) as n where id = '%s' returning id""".formatted(id));

        visitor.get(forum.path()).text();
        assertThat(visitor.get("consultations").text()).containsOnlyOnce(id);
        assertThat(admin.get("consultations?drafts=false").text()).containsOnlyOnce(id);
        Api.Answer page = admin.get("consultations?offset=990&limit=5");
        assertThat(page.json()).hasSize(5);
        assertThat(page.header("Link")).contains("offset=995", "rel=\"next\"");
        assertThat(admin.get("consultations?offset=1001").text()).contains("\"" + id + "\"");
        admin.get("consultations?limit=0").problem(400);

        admin.call("PATCH", forum.path(), "{'published': false}").text();
        admin.delete("datasets/" + dataset).text();
    }

    @Test
    void anEmptyFileIsNoDocument() {
        Forum forum = Forum.begin(admin, "sheds");
        assertThat(admin.send("POST", forum.path() + "/documents?name=Plan.pdf", ofString(""), "application/pdf")
                        .problem(422))
                .startsWith("Plan.pdf: this file is empty");
        assertThat(admin.get(forum.path()).json().get("documents")).isEmpty();
    }

    @Test
    void refusesContentThatMakesNoSense() {
        Forum forum = Forum.begin(admin, "sheds");
        Map.of(
                        "'voting': 'code'", "two dates",
                        "'voting': 'raffle'", "none, browser, code",
                        "'comments': {'from': '2027-03-02', 'until': '2027-03-01'}", "ends before it begins",
                        "'comments': {'from': '2027-02-30', 'until': '2027-03-01'}", "not in the calendar",
                        "'events': [{'date': '2027-03-01'}]", "title is missing",
                        "'events': [null]", "0 to 50 dates")
                .forEach((rules, cause) ->
                        assertThat(forum.publish(rules).problem(400)).contains(cause));
        assertThat(admin.call("PATCH", forum.path(), "{'content': {}}").problem(400))
                .contains("1 to 6 variants");
    }

    @Test
    void anAddressLeadsToItsHomeAndWhatEachVariantMeansForIt() {
        Forum forum = Forum.begin(admin, "sheds");
        forum.publish("'moderation': 'after'").text();
        String addresses = "datasets/sheds/addresses";
        String table = "Straße;Hausnummer;x;y\nSchuppenstraße;2;390012;5820001\nFerne Straße;1;490000;5820000\n";
        assertThat(admin.send("PUT", addresses, ofString(table), "text/csv")
                        .json()
                        .toString())
                .isEqualTo("{\"addresses\":1,\"leftOut\":1,\"notes\":[]}");
        assertThat(admin.send("PUT", addresses + "?name=bad.csv", ofString("a,b\n1,2"), "text/csv")
                        .problem(422))
                .startsWith("bad.csv: no line names the columns");

        JsonNode absent = visitor.get(addresses + "?q=Schuppenstr.+99").json();
        assertThat(absent.get("matches")).isEmpty();
        assertThat(absent.at("/otherNumbers/0/label").asText()).isEqualTo("Schuppenstraße 2");

        JsonNode match = visitor.get(addresses + "?q=Schupenstr.+2").json().at("/matches/0");
        assertThat(match.get("label").asText()).isEqualTo("Schuppenstraße 2");
        JsonNode home = visitor.get(forum.path() + "/home?longitude=" + match.get("longitude") + "&latitude="
                        + match.get("latitude"))
                .json();

        assertThat(home.get("building").asText()).isEqualTo("shed-1");
        assertThat(home.at("/sides/" + home.get("side") + "/bearing").asInt()).isBetween(175, 185);
        assertThat(home.at("/days/0/today/minutes").asInt()
                        - home.at("/variants/0/sun/0/minutes").asInt())
                .isGreaterThan(180);
        assertThat(home.get("losesMost").asBoolean()).isTrue();
        assertThat(home.findValuesAsText("season")).containsExactly("winter", "spring", "summer", "autumn");
        assertThat(home.at("/garden/today/1").asInt()
                        - home.at("/variants/0/garden/1").asInt())
                .isGreaterThan(60);
        assertThat(home.at("/variants/0/seen").asInt()).isEqualTo(100);
        assertThat(home.at("/variants/0/distance").asInt()).isEqualTo(12);
        assertThat(home.at("/variants/1/demolished").asBoolean()).isTrue();
        assertThat(forum.bytes("/home/view?building=shed-1"))
                .startsWith(0xFF, 0xD8)
                .isNotEqualTo(forum.bytes("/home/view?building=shed-1&variant=" + forum.tower()));

        visitor.get(forum.path() + "/home?building=palace").problem(404);
        visitor.get(forum.path() + "/home?building=shed-1&side=9").problem(404);
        visitor.get(forum.path() + "/home?longitude=0&latitude=0").problem(404);
        visitor.get(forum.path() + "/home").problem(400);
        visitor.get(forum.path() + "/home/view?building=shed-1&variant=other").problem(404);
        admin.delete(addresses).text();
        assertThat(visitor.get(addresses + "?q=Schuppen").json().get("matches")).isEmpty();
    }
}
