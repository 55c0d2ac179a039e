package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;
import org.ridgeline.app.database.Database;
import org.ridgeline.model.files.DiskFiles;

/** Health, metrics, uploads in pieces, and a backup of the running server. */
@ExtendWith(SharedServer.Resolver.class)
class OperatingIT {
    private final SharedServer server;
    private final Api admin;

    @TempDir
    Path folder;

    OperatingIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
    }

    @Test
    void healthIsPublicAndMetricsAreTheAdministrators() {
        assertThat(admin.visitor().get("/q/health/live").json().get("status").asText())
                .isEqualTo("UP");
        assertThat(admin.visitor().get("/q/health/ready").text()).contains("PostgreSQL");
        assertThat(admin.visitor().get("/q/metrics").status()).isEqualTo(401);
        assertThat(server.as("planner").get("/q/metrics").status()).isEqualTo(403);
        admin.get(admin.someTile("sheds")).text();

        assertThat(admin.get("/q/metrics").text())
                .containsPattern("ridgeline_requests_seconds_count\\{kind=\"tile\",status=\"200\",?} [1-9]")
                .containsPattern("ridgeline_jobs\\{state=\"queued\",?} \\d")
                .contains("jvm_memory_used_bytes", "disk_free_bytes")
                .doesNotContain("sheds");
    }

    @Test
    void piecesAreJoinedInOrderAndOnlyWithThoseOfTheSameFile() throws IOException {
        String id = admin.draft("Pieces");
        String pieces = "datasets/" + id + "/files/a.las/pieces?size=6&version=";
        Path whole = server.data().uploads(id).resolve("a.las");
        assertThat(append(pieces + "1", "abc").json().get("received").asInt()).isEqualTo(3);

        assertThat(admin.get(pieces + "2").json().get("received").asInt()).isZero();
        assertThat(append(pieces + "1", "abc").problem(409)).contains("has 3 bytes");
        assertThat(append(pieces + "1&offset=3", "defg").problem(400)).contains("past the size");
        append(pieces.replace("size=6", "size=1000001"), "").problem(413);
        append(pieces.replace("size=6", ""), "").problem(400);
        assertThat(whole).doesNotExist();
        for (Path piece : DiskFiles.list(server.data().dataset(id).resolve(DiskFiles.UNFINISHED))) {
            Files.setLastModifiedTime(piece, FileTime.fromMillis(0));
        }

        assertThat(append(pieces + "1&offset=3", "def").json().get("received").asInt())
                .isEqualTo(6);
        assertThat(whole).hasContent("abcdef");
        assertThat(admin.get(pieces + "1").json().get("received").asInt())
                .as("after a lost answer")
                .isEqualTo(6);
        admin.delete("datasets/" + id + "/files/a.las").text();
        assertThat(admin.get(pieces + "1").json().get("received").asInt()).isZero();
    }

    private Api.Answer append(String path, String bytes) {
        return admin.send("POST", path, BodyPublishers.ofString(bytes), null);
    }

    @Test
    void aRestoredBackupServesTheSameCityAndADamagedOneChangesNothing() throws IOException, SQLException {
        Forum forum = Forum.begin(admin, "sheds");
        forum.publish("'moderation': 'after', 'comments': " + Forum.ALWAYS + ", " + Forum.procedure(Forum.ALWAYS, true))
                .text();
        JsonNode receipt = forum.state("'name': 'Ann', 'address': '1 Quay'", "Her letter");
        forum.point(receipt, "Too tall", "Height");
        String letter = forum.path() + "/statements/" + receipt.get("id").asText() + "/attachments/"
                + admin.get(forum.path() + "/statements")
                        .json()
                        .at("/0/attachments/0/id")
                        .asText();
        Forum old = Forum.begin(admin, "sheds");
        String oldId = old.publish(Forum.procedure(Forum.ALWAYS, true))
                .json()
                .get("id")
                .asText();
        JsonNode overdue = old.state("'name': 'Bob', 'address': '2 Quay'", "His letter");
        old.publish(Forum.procedure("{'from': '2020-01-01', 'until': '2020-02-01'}", true))
                .text();
        Sql.rows(
                Database.inUse(Map.of(), server.data()),
                "update statement set received_at = '2020-01-15' where consultation_id = '" + oldId + "' returning id");
        String question = forum.comment("ann", "{'text': 'Why?', 'category': 'sun'}");
        forum.comment("bob", "{'text': 'Because.', 'parent': '" + question + "'}");
        server.as("moderator");
        Path backup = folder.resolve("backup.zip");
        Path data = folder.resolve("restored");
        ServerProcess.run(0, Map.of(), "backup", "--data", server.data().root(), "-o", backup);

        Path hostile = withEntryBeforeTheEnd(backup, "files/datasets/../../outside");
        assertThat(ServerProcess.run(2, Map.of(), "restore", hostile, "--data", data))
                .contains("has no place in a data folder");
        assertThat(data.resolve("outside")).doesNotExist();
        assertThat(data.resolve("datasets")).doesNotExist();
        ServerProcess.run(0, Map.of(), "restore", backup, "--data", data);
        assertThat(ServerProcess.run(2, Map.of(), "restore", backup, "--data", data))
                .contains("overwrites nothing");

        try (ServerProcess restored = ServerProcess.launch(data, ServerProcess.WITH_TOKEN)) {
            Api api = restored.api();
            for (String path : List.of(
                    "datasets",
                    "accounts",
                    "datasets/sheds/export",
                    admin.someTile("sheds"),
                    "datasets/sheds/terrain/layer.json",
                    letter,
                    forum.path() + "/statements",
                    forum.path() + "/weighing",
                    forum.path() + "/log",
                    forum.path() + "/export")) {
                assertThat(api.get(path).text())
                        .as(path)
                        .isEqualTo(admin.get(path).text());
            }
            assertThat(api.visitor()
                            .with("Receipt-Code", receipt.get("code").asText())
                            .get(forum.path() + "/statements/outcome")
                            .text())
                    .contains("Too tall");
            // What has become overdue in a backup goes at the start, before anybody asks for it.
            Path files = data.resolve("datasets/sheds/consultations/" + oldId + "/statements");
            await().until(() -> !Files.exists(files.resolve(overdue.get("id").asText())));
            assertThat(api.get(old.path() + "/statements").text()).doesNotContain("Bob");
            api.visitor().signIn("moderator", SharedServer.PASSWORD);
            Sheds sheds = Sheds.write(folder.resolve("new"), 1);
            String id = api.draft("After", sheds.points(), sheds.footprints());
            api.startImport(id).text();
            api.awaitState(id, "ready");
        }
    }

    @Test
    void whatIsNoBackupOrNoDataFolderIsNamed() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.zip"), "notes");
        assertThat(ServerProcess.run(2, Map.of(), "restore", text, "--data", folder.resolve("new")))
                .contains("not a backup");
        assertThat(ServerProcess.run(2, Map.of(), "backup", "--data", folder.resolve("new"), "-o", text))
                .contains("no server has kept");
        assertThat(text).hasContent("notes");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    private Path withEntryBeforeTheEnd(Path backup, String name) throws IOException {
        Path copy = folder.resolve("changed.zip");
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(backup));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (entry.getName().equals("end")) {
                    out.putNextEntry(new ZipEntry(name));
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                in.transferTo(out);
            }
        }
        return copy;
    }
}
