package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.database.Database;

/** Where a person's data lies, and that nothing of it is left. All that Xaver writes has his name in it. */
@ExtendWith(SharedServer.Resolver.class)
class PersonalDataIT {
    private static final String XAVER = "'name': 'Xaver Özdemir', 'address': 'Xaverweg 7', 'text': 'Xaver objects.'";

    private final SharedServer server;
    private final Api admin;
    private final Forum forum;
    private final String id;

    PersonalDataIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
        forum = Forum.begin(admin, "sheds");
        id = publish(Forum.ALWAYS).json().get("id").asText();
    }

    private Api.Answer publish(String period) {
        return forum.publish(
                "'moderation': 'after', 'comments': " + Forum.ALWAYS + ", " + Forum.procedure(period, true));
    }

    private List<String> sql(String query) throws SQLException {
        return Sql.rows(Database.inUse(Map.of(), server.data()), query);
    }

    /** Sends a statement, which is weighed, and returns its receipt. */
    private JsonNode takePart() {
        JsonNode receipt = forum.state(XAVER + ", 'email': 'xaver@example.org'", "A photo of Xaver");
        String group = forum.point(receipt, "Xaver needs sun", "Sun");
        admin.call(
                        "PUT",
                        forum.path() + "/weighing/groups/" + group,
                        "{'version': 1, 'title': 'Sun at Xaverweg 7', 'answer': 'Xaver is right.', 'decision': 'followed'}")
                .text();
        await().until(() -> admin.get(forum.path() + "/statements")
                .json()
                .at("/0/mail")
                .asText()
                .equals("sent"));
        return receipt;
    }

    /** The tables, the files of the data folder but for PostgreSQL's own, and the log that hold his name. */
    private List<String> traces() throws SQLException, IOException {
        List<String> places = new ArrayList<>();
        for (String table : sql("select tablename from pg_tables where schemaname = current_schema()")) {
            places.addAll(sql(
                    "select distinct '%1$s' from %1$s r where r::text ilike '%%xaver%%' or r::text like '%%5861766572%%'"
                            .formatted(table)));
        }
        try (Stream<Path> files = Files.walk(server.data().dataset("sheds"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (new String(Files.readAllBytes(file), UTF_8).contains("Xaver")) {
                    places.add("a file");
                }
            }
        }
        if (server.process().output().toLowerCase(Locale.ROOT).contains("xaver")) {
            places.add("the log");
        }
        return places;
    }

    private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    @Test
    void onePersonGetsTheirDataAndThenNothingOfItIsLeft() throws SQLException, IOException {
        JsonNode receipt = takePart();
        JsonNode other = forum.state("'name': 'Yvonne Other', 'address': '2 Quay', 'text': 'Fine.'", "Her photo");
        for (String route : List.of("", "/plan", "/comments", "/votes")) {
            assertThat(admin.visitor().get(forum.path() + route).text()).doesNotContain("Xaver");
        }
        for (String route : List.of("/export", "/export?format=geojson", "/log", "/moderation")) {
            assertThat(server.as("moderator").get(forum.path() + route).text()).doesNotContain("Xaver");
        }
        assertThat(sql("select code from statement"))
                .noneMatch(code -> code.contains(receipt.get("code").asText().replace("-", "")));
        forum.comment("xaver", "{'text': 'Xaver again', 'name': 'Özdemir, Xaver'}");
        admin.call("POST", forum.path() + "/reports", "").text();
        assertThat(traces())
                .contains("statement", "statement_point", "statement_group", "consultation_comment", "a file")
                .doesNotContain("consultation_log", "receipt", "the log");

        JsonNode found = admin.with("Person", Api.escape("özdemir XAVER"))
                .get("personal-data")
                .json();
        assertThat(found.findValuesAsText("number")).containsExactly("1", "null");
        String chosen = "?id=" + String.join("&id=", found.findValuesAsText("id"));
        Map<String, byte[]> copy = unzip(admin.bytes("personal-data/export" + chosen));
        assertThat(copy.keySet()).hasSize(3).noneMatch(name -> name.contains("/../"));
        assertThat(new String(copy.get("data.json"), UTF_8))
                .contains("Xaverweg 7", "xaver@example.org", "Xaver needs sun", "Xaver again")
                .doesNotContain("Yvonne");
        assertThat(Forum.textOf(copy.values().iterator().next())).contains("Xaver objects.", "Xaver is right.");
        assertThat(copy.values().stream().map(bytes -> new String(bytes, UTF_8)))
                .contains("A photo of Xaver");

        admin.delete("personal-data" + chosen).text();
        assertThat(traces()).isEmpty();
        assertThat(sql("select id from consultation_report where consultation_id = '" + id + "'"))
                .isEmpty();
        forum.holding(receipt).get(forum.path() + "/statements/receipt").problem(404);
        admin.delete("personal-data" + chosen).problem(404);
        assertThat(admin.get(forum.path() + "/weighing/export?format=csv&personal=true")
                        .text())
                .contains("Sun at […],1,1,", "Personal data erased,[…] is right.,Followed", "Yvonne Other");
        assertThat(Forum.textOf(forum.holding(other).bytes(forum.path() + "/statements/receipt")))
                .contains("Fine.");
        assertThat(forum.state("'name': 'Zoe', 'address': 'x'", "x")
                        .get("number")
                        .asInt())
                .isEqualTo(3);
        assertThat(admin.get(forum.path() + "/log").text())
                .contains("Erased statement 1 on request", "Exported statement 1");
    }

    @Test
    void theRetentionPeriodEndsByTheCalendarAndNeverByASlip() throws SQLException, IOException {
        JsonNode receipt = takePart();
        forum.comment("xaver", "{'text': 'A bench, please', 'name': 'Xaver'}");
        LocalDate today = LocalDate.now(ZoneId.of("Europe/Berlin"));
        String past = "{'from': '2020-01-01', 'until': '2020-02-01'}";
        String backdate = "update %s set %s = '%s 12:00' where consultation_id = '" + id + "' returning id";

        assertThat(forum.publish("'moderation': 'after'").problem(409)).contains("holds statements");
        admin.call("PATCH", forum.path(), "{'published': false}").text();
        assertThat(admin.delete(forum.path()).problem(409)).contains("holds statements");
        sql(backdate.formatted("statement", "received_at", "2020-01-15"));
        assertThat(publish(past).problem(409)).contains("erased at once");

        sql(backdate.formatted("statement", "received_at", today.minusMonths(24).plusDays(1)));
        publish(past).text();
        forum.holding(receipt).get(forum.path() + "/statements/outcome").text();

        sql(backdate.formatted("statement", "received_at", today.minusMonths(24).minusDays(1)));
        sql(backdate.formatted("consultation_comment", "created_at", "2020-01-15"));
        forum.holding(receipt).get(forum.path() + "/statements/outcome").problem(404);
        assertThat(traces()).isEmpty();
        assertThat(forum.comments("eve").findValuesAsText("text")).containsExactly("A bench, please");
        assertThat(admin.get(forum.path() + "/log").text())
                .contains("Erased statement 1 at the end of its retention period");
    }
}
