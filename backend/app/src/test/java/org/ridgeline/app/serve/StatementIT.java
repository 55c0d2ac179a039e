package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.BodyPart;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.store.Digests;

/** Formal statements, their receipts and their weighing. */
@ExtendWith(SharedServer.Resolver.class)
class StatementIT {
    private static final String ANNA =
            "'name': 'Anna Größe', 'address': 'Mühlenstraße 3\\n89073 Ulm', 'text': 'Too tall.'";

    private final SharedServer server;
    private final Api admin;
    private final Forum forum;
    private final String statements;

    StatementIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
        forum = Forum.begin(admin, "sheds");
        statements = forum.path() + "/statements";
        forum.publish(Forum.procedure(Forum.ALWAYS, false)).text();
    }

    private Api.Answer send(String fields) {
        return admin.visitor().call("POST", statements, "{" + fields + "}");
    }

    private Api.Answer decide(String group, int version, String answer, String decision) {
        return admin.call(
                "PUT",
                forum.path() + "/weighing/groups/" + group,
                "{'version': %d, 'title': 'Height', 'answer': '%s', 'decision': '%s'}"
                        .formatted(version, answer, decision));
    }

    private String mailOf(int index) {
        return admin.get(statements).json().get(index).get("mail").asText();
    }

    @Test
    void theSenderGetsANumberedReceiptOnThePageAndByMail() throws IOException, MessagingException {
        JsonNode receipt = forum.state(ANNA + ", 'email': 'anna@example.org'", "<b>photo</b>");

        assertThat(receipt.get("number").asInt()).isOne();
        assertThat(receipt.toString()).doesNotContain("Anna");
        String printed = Forum.textOf(forum.holding(receipt).bytes(statements + "/receipt"));
        assertThat(printed)
                .contains(
                        "Receipt for statement no. 1",
                        "Anna Größe",
                        "Mühlenstraße 3",
                        "Too tall.",
                        "my letter.html",
                        "Kept under lock.",
                        "Planning office",
                        "1 January 3001",
                        receipt.get("code").asText(),
                        HexFormat.of().formatHex(Digests.sha256().digest("<b>photo</b>".getBytes(UTF_8))));

        await().until(() -> mailOf(0).equals("sent"));
        MimeMessage[] all = server.mail().getReceivedMessages();
        MimeMessage mail = all[all.length - 1];
        assertThat(mail.getAllRecipients()).singleElement().hasToString("anna@example.org");
        assertThat(mail.getSubject()).isEqualTo("Receipt for statement no. 1: A tower");
        BodyPart attached = ((Multipart) mail.getContent()).getBodyPart(1);
        assertThat(attached.getFileName()).isEqualTo("receipt-1.pdf");
        assertThat(Forum.textOf(attached.getInputStream().readAllBytes())).isEqualTo(printed);

        JsonNode stored = admin.get(statements).json().get(0);
        Api.Answer file = admin.get(statements + "/" + stored.get("id").asText() + "/attachments/"
                + stored.at("/attachments/0/id").asText());
        assertThat(file.text()).isEqualTo("<b>photo</b>");
        assertThat(file.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(file.header("Cache-Control")).isEqualTo("no-store");

        String sloppy = receipt.get("code").asText().toLowerCase(Locale.ROOT).replace('-', ' ');
        admin.visitor()
                .with("Receipt-Code", sloppy)
                .get(statements + "/outcome")
                .text();
        admin.visitor().get(statements + "/receipt").problem(404);
        JsonNode renewed = admin.call(
                        "POST", statements + "/" + stored.get("id").asText() + "/code", "")
                .json();
        forum.holding(receipt).get(statements + "/outcome").problem(404);
        forum.holding(renewed).get(statements + "/outcome").text();
    }

    @Test
    void aStatementStandsWhenTheMailServerIsAwayAndTheLogNamesNobody() throws IOException {
        server.mail().stop();
        try {
            send(ANNA + ", 'email': 'unreached@example.org'").text();
            await().atMost(ServerProcess.PATIENCE).until(() -> mailOf(0).equals("failed"));
        } finally {
            SharedServer.start(server.mail());
        }
        assertThat(server.process().output()).contains("was not mailed").doesNotContain("unreached", "Anna");
    }

    @Test
    void aCrowdGetsNumbersWithoutGapsAndARepeatedRequestTheSameOne() {
        assertThat(
                        IntStream.range(0, 12)
                                .mapToObj(i -> CompletableFuture.supplyAsync(() -> send(ANNA)))
                                .toList()
                                .stream()
                                .map(sent -> sent.join().json().get("number").asInt()))
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);

        Api hasty = admin.visitor().with("Idempotency-Key", "one-and-the-same-statement");
        assertThat(hasty.call("POST", statements, "{" + ANNA + "}").json())
                .isEqualTo(hasty.call("POST", statements, "{" + ANNA + "}").json());
        assertThat(admin.get(statements).json()).hasSize(13);
    }

    @Test
    void badInputIsNamedAndOnlyLettersAreTakenAfterThePeriod() {
        Map.of(
                        "'address': 'x', 'text': 'x'",
                        "Give a name",
                        "'name': 'A', 'text': 'x'",
                        "postal address",
                        "'name': 'A', 'address': 'x', 'text': ' '",
                        "attach it as a file",
                        ANNA + ", 'email': 'a@example.org\\nBcc: b@example.org'",
                        "no e-mail address",
                        ANNA + ", 'attachments': [null]",
                        "up to 10")
                .forEach(
                        (fields, cause) -> assertThat(send(fields).problem(400)).contains(cause));
        assertThat(send(ANNA + ", 'attachments': [{'id': '../../../../admin-token', 'name': 'a.pdf'}]")
                        .problem(409))
                .contains("attach it again");
        send(ANNA + ", 'receivedOnPaper': '2021-01-01'").problem(401);
        send("'name': 'A', 'address': 'x', 'text': '" + "ä".repeat(100_000) + "'")
                .text();

        LocalDate today = LocalDate.now(ZoneId.of("Europe/Berlin"));
        forum.publish(Forum.procedure("{'from': '2020-01-01', 'until': '" + today.minusDays(3) + "'}", false))
                .text();
        assertThat(send(ANNA).problem(409)).contains("within the period");
        admin.visitor()
                .send("POST", statements + "/attachments", BodyPublishers.ofString("x"), null)
                .problem(409);
        Function<LocalDate, Api.Answer> letter = day -> admin.call(
                "POST",
                statements,
                "{'organisation': 'Water board', 'text': 'Mind the ditch.', 'receivedOnPaper': '" + day + "'}");
        letter.apply(today.minusDays(3)).text();
        letter.apply(today.minusDays(2)).text();
        assertThat(letter.apply(today.plusDays(2)).problem(400)).contains("future");
        assertThat(admin.get(statements + "?offset=1").json().findValuesAsText("late"))
                .containsExactly("false", "true");
    }

    @Test
    void nobodyIsAskedForANameWithoutAPrivacyNotice() {
        admin.call("PATCH", "site", "{'privacy': ''}").text();
        assertThat(forum.publish("'procedure': {'period': " + Forum.ALWAYS + ", 'retentionMonths': 6}")
                        .problem(400))
                .contains("privacy notice");
        assertThat(forum.publish("'procedure': {'period': " + Forum.ALWAYS + "}")
                        .problem(400))
                .contains("retention period");
    }

    private static String textsOfWorkbook(byte[] workbook, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(Files.write(file, workbook).toFile())) {
            byte[] texts =
                    zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes();
            return Pattern.compile("&#x(\\p{XDigit}+);")
                    .matcher(new String(texts, UTF_8))
                    .replaceAll(entity -> Character.toString(Integer.parseInt(entity.group(1), 16)));
        }
    }

    @Test
    void likePointsGetOneDecisionWhichTheCouncilAndEachSenderRead(@TempDir Path folder) throws IOException {
        JsonNode anna = send(ANNA).json();
        JsonNode bob = send("'name': 'Bob Quill', 'address': '9 Quay', 'text': 'Lower!'")
                .json();
        send("'organisation': 'Water board', 'name': 'Eve Reed', 'address': '1 Dam', 'text': 'Mind the ditch.'")
                .text();
        String height = forum.point(
                anna, "At Mühlenstr. 3 I lose the sun. " + "And more. ".repeat(900) + "Yours, Anna", "Height");
        forum.point(bob, "=Lower!", height);
        String parking = forum.point(anna, "No parking", "Parking");

        assertThat(decide(height, 1, "", "not-followed").problem(400)).contains("says why");
        decide(height, 1, "Ms Größe is right: one floor less.", "partly").text();
        decide(height, 1, "Stale", "noted").problem(409);
        decide(parking, 1, "A draft", "open").text();

        String export = forum.path() + "/weighing/export?format=";
        for (String open : List.of(
                Forum.textOf(admin.bytes(export + "pdf")),
                admin.get(export + "csv").text(),
                textsOfWorkbook(admin.bytes(export + "xlsx"), folder.resolve("table.xlsx")))) {
            assertThat(open)
                    .contains(
                            "At […] I lose the sun.",
                            "Yours, […]",
                            "Ms […] is right",
                            "Partly followed",
                            "Water board",
                            "=Lower!")
                    .doesNotContain("Anna", "Größe", "Mühlen", "Ulm", "Quill", "Quay", "Reed");
        }
        assertThat(Forum.textOf(admin.bytes(export + "pdf&personal=true&lang=de")))
                .contains(
                        "vertraulich",
                        "1.1 Anna Größe",
                        "89073 Ulm",
                        "Teilweise berücksichtigt",
                        "gegliedert: Stellungnahme Nr. 3");
        assertThat(admin.get(export + "csv&personal=true").text())
                .contains(",'=Lower!,", "Bob Quill,9 Quay", "Mind the ditch.");

        assertThat(forum.holding(bob).get(statements + "/outcome").json().get("groups"))
                .isEmpty();
        forum.publish(Forum.procedure(Forum.ALWAYS, true)).text();
        assertThat(forum.holding(bob).get(statements + "/outcome").text())
                .contains("=Lower!", "Ms […] is right: one floor less.", "partly")
                .doesNotContain("Größe", "lose the sun", "parking");
        assertThat(forum.holding(anna).get(statements + "/outcome").text())
                .contains("No parking")
                .doesNotContain("A draft", "Lower");

        assertThat(admin.get(forum.path() + "/log").json().findValuesAsText("deed"))
                .startsWith("Released the outcome to the senders", "Exported the weighing table with personal data")
                .contains(
                        "Saved the answer of group 1: Partly followed",
                        "Added point 2.1 to group 1",
                        "Published the consultation")
                .endsWith("Began the consultation");
    }

    @Test
    void aPointMovesAndItsEmptyGroupGoes() {
        JsonNode anna = send(ANNA).json();
        String height = forum.point(anna, "Too tall", "Height");
        forum.point(anna, "Too high", "Size");
        String point = forum.path() + "/weighing/points/"
                + admin.get(forum.path() + "/weighing")
                        .json()
                        .at("/groups/1/points/0/id")
                        .asText();

        admin.call("PUT", point, "{'text': 'Far too high', 'group': '" + height + "'}")
                .text();
        JsonNode groups = admin.get(forum.path() + "/weighing").json().get("groups");
        assertThat(groups).hasSize(1);
        assertThat(groups.findValuesAsText("text")).containsExactly("Too tall", "Far too high");
        admin.delete(point).text();
        admin.delete(point).problem(404);
    }

    @Test
    void theLogTellsWhoRejectedAComment() {
        forum.publish("'comments': " + Forum.ALWAYS).text();
        String comment = forum.comment("ann", "{'text': 'Rude', 'name': 'Ann'}");
        server.as("moderator")
                .call(
                        "PUT",
                        forum.path() + "/moderation/" + comment + "/verdict",
                        "{'state': 'rejected', 'reason': 'Ann insults'}")
                .text();

        JsonNode log = admin.get(forum.path() + "/log?lang=de").json();
        assertThat(log.at("/0/actor").asText()).isEqualTo("moderator");
        assertThat(log.at("/0/deed").asText()).isEqualTo("Kommentar " + comment + " abgelehnt");
        assertThat(log.toString()).contains("Geändert: Kommentare").doesNotContain("Ann", "Rude");
    }
}
