package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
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

/** Comments, votes and their exports. */
@ExtendWith(SharedServer.Resolver.class)
class ParticipationIT {
    private static final String OPEN = "'comments': " + Forum.ALWAYS;
    private static final String PIN =
            "'pin': {'longitude': 13.3795, 'latitude': 52.5193, 'camera': [13, 52, 90, 0, -30]}";

    private final Api admin;
    private final Forum forum;

    ParticipationIT(SharedServer server) {
        admin = server.admin();
        forum = Forum.begin(admin, "sheds");
    }

    private void moderate(String comment, String part, String body) {
        admin.call("PUT", forum.path() + "/moderation/" + comment + "/" + part, body)
                .text();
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
                .contains("=HYPERLINK(A1)", plain.replace("😀", "?"), "@SUM(1;2)")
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
