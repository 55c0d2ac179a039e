package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.database.Database;
import org.ridgeline.app.database.DatabaseAddress;

/** Comments, votes and their exports. */
@ExtendWith(SharedServer.Resolver.class)
class ParticipationIT {
    private static final String OPEN = "'comments': " + Forum.ALWAYS;
    private static final String PIN =
            "'pin': {'longitude': 13.3795, 'latitude': 52.5193, 'camera': [13, 52, 90, 0, -30]}";

    private final Api admin;
    private final Forum forum;
    private final SharedServer server;

    ParticipationIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
        forum = Forum.begin(admin, "sheds");
    }

    private void moderate(String comment, String part, String body) {
        admin.call("PUT", forum.path() + "/moderation/" + comment + "/" + part, body)
                .text();
    }

    private int votesOfDataset() {
        return admin.get("datasets/sheds/deletion").json().at("/counts/votes").asInt();
    }

    private JsonNode tray(String name) {
        return admin.get(forum.path() + "/moderation?tray=" + name).json().get("cases");
    }

    private Api.Answer vote(String visitor, String variant, String code) {
        return forum.as(visitor, "POST", "/votes", "{'variant': '" + variant + "', 'code': '" + code + "'}");
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getAnnotations()).isEmpty();
            return new PDFTextStripper().getText(document);
        }
    }

    @Test
    void aCommentWaitsForTheModeratorAndOnlyItsAuthorCanDeleteIt() {
        forum.publish(OPEN + ", 'moderation': 'before'").text();
        String id = forum.comment("ann", "{'text': 'Too tall', 'name': 'Ann', 'category': 'sun', " + PIN + "}");
        assertThat(forum.comments("ann").at("/0/state").asText()).isEqualTo("pending");
        assertThat(forum.comments("bob")).isEmpty();
        forum.as("bob", "POST", "/comments", "{'text': 'Yes', 'parent': '" + id + "'}")
                .problem(404);

        moderate(id, "verdict", "{'state': 'published'}");
        moderate(id, "answer", "{'text': 'We will look into it.'}");
        forum.as("bob", "PUT", "/comments/" + id + "/agreement", "").text();
        forum.as("bob", "PUT", "/comments/" + id + "/agreement", "").text();
        forum.as("ann", "PUT", "/comments/" + id + "/agreement", "").problem(409);
        String reply = forum.comment("bob", "{'text': 'Yes', 'parent': '" + id + "'}");
        JsonNode seen = forum.comments("bob").get(0);
        assertThat(List.of("agreements", "agreed", "mine", "answer").stream()
                        .map(field -> seen.get(field).asText()))
                .containsExactly("1", "true", "false", "We will look into it.");
        assertThat(seen.at("/pin/elevation").asDouble()).isBetween(29.5, 30.5);
        assertThat(forum.comments("ann").at("/0/replies")).isEmpty();

        moderate(reply, "verdict", "{'state': 'published'}");
        forum.as("bob", "DELETE", "/comments/" + id, "").problem(404);
        forum.as("ann", "DELETE", "/comments/" + id, "").text();
        assertThat(forum.comments("eve").toString())
                .contains("withdrawn", "Yes")
                .doesNotContain("Too tall", "Ann");
        assertThat(admin.get(forum.path() + "/export").text()).doesNotContain("Too tall", "Ann");
        forum.as("bob", "DELETE", "/comments/" + reply, "").text();
        assertThat(forum.comments("eve")).isEmpty();
    }

    @Test
    void aCommentThatIsShownAtOnceCanBeRejectedLater() {
        forum.publish(OPEN + ", 'moderation': 'after'").text();
        String rude = forum.comment("ann", "{'text': 'Rude'}");
        String liked = forum.comment("ann", "{'text': 'Liked', 'category': 'sun'}");
        forum.comment("bob", "{'text': 'Calm down', 'parent': '" + rude + "'}");
        forum.as("eve", "PUT", "/comments/" + rude + "/agreement", "").text();
        assertThat(forum.as("eve", "GET", "/comments?sort=agreed&limit=1", "").text())
                .contains("Rude", "\"more\":true")
                .doesNotContain(liked);
        assertThat(forum.as("eve", "GET", "/comments?category=sun", "").text())
                .contains(liked)
                .doesNotContain("Rude");

        moderate(rude, "verdict", "{'state': 'rejected', 'reason': 'An insult'}");
        assertThat(forum.comments("eve").findValuesAsText("text")).containsExactly("Liked");
        assertThat(forum.comments("bob").findValuesAsText("text")).containsExactly("Calm down", "Liked");
        assertThat(forum.comments("ann").toString()).contains("An insult");
        assertThat(admin.get(forum.path() + "/moderation").json().get("counts"))
                .isEqualTo(Api.parse("{\"new\": 2, \"rejected\": 1}"));
        forum.as("ann", "DELETE", "/comments/" + rude, "").text();
        assertThat(forum.comments("eve").findValuesAsText("text"))
                .as("once its author has deleted it")
                .containsExactly("Liked");

        Map.of(
                        "{'text': ' \\u0000 '}",
                        "empty",
                        "{'text': '" + "x".repeat(2001) + "'}",
                        "at most 2000",
                        "{'text': 'x', 'category': 'moon'}",
                        "categories: sun",
                        "{'text': 'x', 'pin': {'longitude': 2, 'latitude': 48}}",
                        "outside the city")
                .forEach((body, cause) -> assertThat(
                                forum.as("ann", "POST", "/comments", body).problem(400))
                        .contains(cause));
        forum.publish("'comments': {'from': '2020-01-01', 'until': '2020-02-01'}")
                .text();
        forum.as("ann", "POST", "/comments", "{'text': 'Late'}").problem(409);
        forum.as("ann", "DELETE", "/comments/" + liked, "").text();
    }

    @Test
    void repliesShareTheFateOfARejectedComment() throws IOException {
        forum.publish(OPEN + ", 'moderation': 'after'").text();
        String rude = forum.comment("ann", "{'text': 'Rude'}");
        String reply = forum.comment("bob", "{'text': 'Calm down', 'parent': '" + rude + "'}");
        moderate(reply, "verdict", "{'state': 'published'}");
        moderate(rude, "verdict", "{'state': 'rejected'}");

        assertThat(forum.as("eve", "GET", "/comments", "")
                        .json()
                        .get("published")
                        .asInt())
                .isZero();
        assertThat(forum.comments("bob").findValuesAsText("state")).containsExactly("hidden");
        assertThat(tray("rejected").findValuesAsText("state")).containsExactly("hidden", "rejected");
        assertThat(tray("published")).isEmpty();
        assertThat(admin.get(forum.path() + "/export").text()).doesNotContain("published");
        forum.as("eve", "PUT", "/comments/" + reply + "/agreement", "").problem(404);

        moderate(rude, "verdict", "{'state': 'published'}");
        assertThat(forum.comments("eve").findValuesAsText("state")).containsExactly("published", "published");

        moderate(rude, "verdict", "{'state': 'rejected'}");
        forum.as("ann", "DELETE", "/comments/" + rude, "").text();
        assertThat(tray("rejected").findValuesAsText("id")).containsExactly(reply);
        admin.call("PUT", forum.path() + "/moderation/" + rude + "/verdict", "{'state': 'published'}")
                .problem(404);
        assertThat(forum.comments("eve")).isEmpty();
        assertThat(textOf(forum.bytes("/export?format=pdf")))
                .contains("replies: 0")
                .doesNotContain("Calm", "Deleted");
    }

    @Test
    void commentsStayWhenNoMoreAreTaken() {
        assertThat(forum.publish("'moderation': 'after'")
                        .json()
                        .get("commentsShown")
                        .asBoolean())
                .isFalse();
        forum.publish(OPEN + ", 'moderation': 'after'").text();
        String id = forum.comment("ann", "{'text': 'Early'}");

        assertThat(forum.publish("'moderation': 'after'")
                        .json()
                        .get("commentsShown")
                        .asBoolean())
                .isTrue();
        assertThat(forum.comments("eve").findValuesAsText("text")).containsExactly("Early");
        forum.as("ann", "DELETE", "/comments/" + id, "").text();
    }

    @Test
    void anAnswerDoesNotOverwriteOneThatItsWriterHasNotSeen() {
        forum.publish(OPEN + ", 'moderation': 'after'").text();
        String id = forum.comment("ann", "{'text': 'Why?'}");
        moderate(id, "answer", "{'text': 'First', 'replaces': ''}");
        admin.call("PUT", forum.path() + "/moderation/" + id + "/answer", "{'text': 'Second', 'replaces': ''}")
                .problem(409);
        moderate(id, "answer", "{'text': 'Both', 'replaces': 'First'}");
        assertThat(forum.comments("eve").findValuesAsText("answer")).containsExactly("Both");
    }

    @Test
    void theReportIsAJobAndIsHandedOverOnce() throws IOException {
        forum.publish(OPEN + ", 'moderation': 'after'").text();
        forum.comment("ann", "{'text': 'Zu hoch'}");
        String report = "/reports/"
                + admin.call("POST", forum.path() + "/reports?lang=de", "")
                        .json()
                        .get("id")
                        .asText();
        await().until(() ->
                admin.get(forum.path() + report).json().get("state").asText().equals("done"));

        assertThat(textOf(forum.bytes(report + "/pdf"))).contains("Ein Turm", "Zu hoch");
        admin.get(forum.path() + report + "/pdf").problem(404);
    }

    @Test
    void theDatabaseDoesNotTellHowACodeVoted() throws SQLException {
        String id = forum.publish("'voting': 'code', 'vote': " + Forum.ALWAYS)
                .json()
                .get("id")
                .asText();
        String batch = forum.path() + "/codes/"
                + admin.call("POST", forum.path() + "/codes", "{'count': 4}")
                        .json()
                        .get("id")
                        .asText();
        List<String> codes =
                admin.get(batch + "?format=csv").text().lines().skip(1).toList();
        DatabaseAddress database = Database.inUse(Map.of(), server.data());
        String own = " where consultation_id = '" + id + "'";

        int before = votesOfDataset();
        for (int i = 0; i < 3; i++) {
            vote("ann", i == 1 ? forum.gap() : forum.tower(), codes.get(i)).text();
            assertThat(Sql.rows(database, "select xmin from consultation_count" + own))
                    .as("the transactions that wrote each variant's count")
                    .hasSize(2)
                    .satisfies(writers -> assertThat(writers.get(0)).isEqualTo(writers.get(1)));
        }
        assertThat(Sql.rows(database, "select * from consultation_vote" + own)).isEmpty();
        assertThat(admin.get(forum.path() + "/codes").json().at("/0/used").asInt())
                .isEqualTo(3);

        assertThat(votesOfDataset()).isEqualTo(before + 3);

        admin.delete(batch).text();
        vote("ann", forum.gap(), codes.get(3)).problem(422);
        assertThat(admin.get(forum.path() + "/export?table=votes").text()).contains("Tower,2,", "Gap,1,");
    }

    @Test
    void markupAndFormulasStayTextInEveryExport() throws IOException {
        forum.publish(OPEN + ", 'moderation': 'after'").text();
        String markup = "<script>alert(1)</script> <b>Größe</b> (x) Tj \\\\ 😀";
        forum.comment(
                "ann",
                "{'text': '=HYPERLINK(A1)\\n" + markup + "', 'name': '@SUM(1;2)', 'category': 'sun', " + PIN + "}");
        moderate(forum.comment("bob", "{'text': '+cmd|calc'}"), "verdict", "{'state': 'rejected'}");
        String plain = markup.replace("\\\\", "\\");

        assertThat(admin.get(forum.path() + "/export?lang=de").text())
                .contains("\"'@SUM(1;2)\",Sonne,\"'=HYPERLINK(A1)\n" + plain + "\"", ",'+cmd|calc,");
        JsonNode features =
                admin.get(forum.path() + "/export?format=geojson").json().get("features");
        assertThat(features.at("/0/properties/text").asText()).isEqualTo("=HYPERLINK(A1)\n" + plain);
        assertThat(features.at("/0/geometry/coordinates/0").asDouble()).isBetween(389_900.0, 390_200.0);
        assertThat(features.at("/1/geometry").isNull()).isTrue();
        assertThat(textOf(forum.bytes("/export?format=pdf")))
                .contains("=HYPERLINK(A1)", plain.replace("😀", ""), "@SUM(1;2)")
                .doesNotContain("cmd");
    }

    @Test
    void aBrowserVotesOnceAndOnlyBetweenTheDates() {
        forum.publish("'voting': 'browser', 'vote': {'from': '2998-01-01', 'until': '2999-01-01'}")
                .text();
        vote("ann", forum.tower(), "").problem(409);
        forum.publish("'voting': 'browser', 'vote': " + Forum.ALWAYS).text();
        vote("ann", "another", "").problem(400);
        vote("ann", forum.tower(), "").text();
        assertThat(vote("ann", forum.gap(), "").problem(409)).contains("already");
        JsonNode secret = forum.as("ann", "GET", "/votes", "").json();
        assertThat(secret.get("mine").asText()).isEqualTo(forum.tower());
        assertThat(secret.hasNonNull("counts")).isFalse();
        assertThat(admin.call("PATCH", forum.path(), "{'refresh': true}").problem(409))
                .contains("have voted");

        forum.publish("'voting': 'browser', 'vote': {'from': '2020-01-01', 'until': '2020-02-01'}")
                .text();
        vote("bob", forum.gap(), "").problem(409);
        assertThat(forum.as("bob", "GET", "/votes", "")
                        .json()
                        .at("/counts/" + forum.tower())
                        .asInt())
                .isOne();
        assertThat(admin.get(forum.path() + "/export?table=votes").text()).contains("Tower,1,100\r\n", "Gap,0,0\r\n");
        assertThat(admin.get(forum.path() + "/export?table=votes&format=geojson")
                        .json()
                        .findValuesAsText("votes"))
                .containsExactly("1", "0");
    }

    @Test
    void concurrentVotesWithOneCodeCountOnce() throws IOException {
        forum.publish("'voting': 'code', 'liveResults': true, 'vote': " + Forum.ALWAYS)
                .text();
        String batch = "/codes/"
                + admin.call("POST", forum.path() + "/codes", "{'count': 21}")
                        .json()
                        .get("id")
                        .asText();
        List<String> codes = admin.get(forum.path() + batch + "?format=csv")
                .text()
                .lines()
                .skip(1)
                .toList();
        assertThat(textOf(forum.bytes(batch))).contains(codes);
        assertThat(codes).hasSize(21);

        ExecutorService crowd = Executors.newFixedThreadPool(16);
        List<CompletableFuture<Integer>> votes = IntStream.range(0, 16)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> vote("visitor" + i, i % 2 == 0 ? forum.tower() : forum.gap(), codes.get(0))
                                .status(),
                        crowd))
                .toList();
        assertThat(votes.stream().map(CompletableFuture::join))
                .containsOnly(204, 409)
                .containsOnlyOnce(204);
        crowd.shutdown();
        assertThat(forum.as("eve", "GET", "/votes", "").json().get("counts"))
                .singleElement()
                .hasToString("1");

        String sloppy = codes.get(1)
                .toLowerCase(Locale.ROOT)
                .replace('-', ' ')
                .replace('0', 'o')
                .replace('1', 'l');
        vote("ann", forum.gap(), sloppy).text();
        vote("ann", forum.gap(), codes.get(1)).problem(409);
        vote("ann", forum.gap(), "AAAA-AAAA-AAAA").problem(422);
        String slip = codes.get(0).replace("-", "");
        assertThat(admin.visitor()
                        .with("Participant-Key", slip)
                        .get(forum.path() + "/votes")
                        .json()
                        .path("mine")
                        .textValue())
                .as("what a used code tells")
                .isNull();
    }
}
