package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.app.Sheds;
import org.ridgeline.model.files.DiskFiles;

/** From files to a dataset, and its life after that. */
@ExtendWith(SharedServer.Resolver.class)
class ImportIT {
    private final SharedServer server;
    private final Api admin;

    @TempDir
    Path folder;

    ImportIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
    }

    @Test
    void asksForWhatIsUnclearThenRunsAJob() throws IOException {
        Sheds sheds = Sheds.write(folder, 2);
        String id = admin.draft("Östliche Vorstadt", sheds.footprints());
        String path = "datasets/" + id;
        admin.upload(id, "Süd 1+2 (50%).LAS", BodyPublishers.ofFile(sheds.points()))
                .text();

        JsonNode source = admin.get(path + "/source").json();
        assertThat(id).isEqualTo("ostliche-vorstadt");
        assertThat(source.get("files").findValuesAsText("name"))
                .containsExactly("Süd 1+2 (50%).LAS", "footprints.geojson");
        assertThat(source.get("needsCrs").asBoolean()).isTrue();
        assertThat(source.get("idFields").toString()).isEqualTo("[\"id\",\"owner\"]");
        assertThat(admin.call("POST", path + "/import", "{}").problem(422))
                .startsWith("Süd 1+2 (50%).LAS: ")
                .contains("coordinate system")
                .doesNotContain("--crs");
        assertThat(admin.call("PATCH", path, "{'published': true}").problem(409))
                .contains("no buildings");
        assertThat(admin.get(path + "/export").problem(409)).contains("no buildings");

        Api.Answer started = admin.call("POST", path + "/import", "{'crs': 'epsg:25833', 'idField': 'owner'}");
        assertThat(started.status()).isEqualTo(202);
        assertThat(admin.awaitState(id, "ready").get("buildings").asInt()).isEqualTo(4);
        assertThat(admin.get(path + "/buildings/Secret%20Owner%202").status()).isEqualTo(200);
        await().untilAsserted(() -> assertThat(
                        admin.get("jobs/" + started.json().get("id"))
                                .json()
                                .get("state")
                                .asText())
                .isEqualTo("done"));
        assertThat(admin.startImport(id).problem(409)).contains("has been imported");
    }

    @Test
    void aDamagedFileIsNamedAndCanBeReplaced() throws IOException {
        Sheds sheds = Sheds.write(folder, 2);
        String id = admin.draft("Damaged", sheds.footprints());
        admin.upload(id, "half.las", BodyPublishers.ofByteArray(Files.readAllBytes(sheds.points()), 0, 5000))
                .text();

        assertThat(admin.get("datasets/" + id + "/source")
                        .json()
                        .at("/problems/0")
                        .asText())
                .startsWith("half.las: ");
        assertThat(admin.startImport(id).problem(422)).startsWith("half.las: ");

        admin.delete("datasets/" + id + "/files/half.las").text();
        admin.upload(id, "whole.las", BodyPublishers.ofFile(sheds.points())).text();
        admin.startImport(id).text();
        admin.awaitState(id, "ready");
    }

    @Test
    void aFailedJobSaysWhyAndCanBeRepeated() throws IOException {
        Sheds sheds = Sheds.write(folder, 2);
        // The header claims an area that reaches the footprints, so only reading the points shows that they miss.
        ByteBuffer points = ByteBuffer.wrap(Files.readAllBytes(sheds.points())).order(ByteOrder.LITTLE_ENDIAN);
        Files.write(sheds.points(), points.putDouble(179, 392_000).array());
        String id = admin.draft("Far off", sheds.points());
        String farOff = Files.readString(sheds.footprints()).replace("[390", "[391");
        admin.upload(id, "footprints.geojson", BodyPublishers.ofString(farOff)).text();
        admin.startImport(id).text();

        assertThat(admin.awaitState(id, "failed").get("problem").asText())
                .startsWith("footprints.geojson: the footprints miss the points")
                .doesNotContain(server.data().root().toString());

        admin.upload(id, "footprints.geojson", BodyPublishers.ofFile(sheds.footprints()))
                .text();
        admin.startImport(id).text();
        admin.awaitState(id, "ready");
    }

    @Test
    void aServerFolderIsReadInPlaceAndOutlivesItsDataset() throws IOException {
        Sheds sheds = Sheds.write(folder.resolve("2025"), 2);
        admin.call("POST", "datasets", "{'name': 'In place', 'folder': '" + folder + "'}")
                .text();
        admin.startImport("in-place").text();
        admin.awaitState("in-place", "ready");

        assertThat(admin.delete("datasets/in-place").status()).isEqualTo(204);

        assertThat(admin.datasetIds()).doesNotContain("in-place");
        assertThat(server.data().dataset("in-place")).doesNotExist();
        assertThat(sheds.points()).exists();
    }

    @Test
    void deletingEndsARunningImportAndTheNextOneRuns() throws IOException {
        admin.call(
                        "POST",
                        "datasets",
                        "{'name': 'Brief', 'folder': '" + server.folder().resolve("sheds") + "'}")
                .text();
        JsonNode job = admin.startImport("brief").json();

        admin.delete("datasets/brief").text();

        assertThat(admin.get("jobs/" + job.get("id")).status()).isEqualTo(404);
        assertThat(admin.get("datasets/" + server.importSheds("Brief"))
                        .json()
                        .get("buildings")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void renamesAndOverridesTheTimeZone() throws IOException {
        String path = "datasets/" + server.importSheds("Old name");

        JsonNode changed = admin.call("PATCH", path, "{'name': ' <b>New</b> ', 'timeZone': 'asia/tokyo'}")
                .json();

        assertThat(changed.get("name").asText()).isEqualTo("<b>New</b>");
        assertThat(changed.get("timeZone").asText()).isEqualTo("Asia/Tokyo");
        assertThat(admin.call("PATCH", path, "{'timeZone': ''}")
                        .json()
                        .get("timeZone")
                        .asText())
                .isEqualTo("Europe/Berlin");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "PATCH | datasets/sheds | {'name': ' '} | a name",
                "PATCH | datasets/sheds | {'name': 'a\\u0000b'} | a name",
                "PATCH | datasets/sheds | {'timeZone': 'Mars'} | not a time zone",
                "PATCH | datasets/sheds | {'publicAttributes': ['age']} | no attribute 'age'",
                "PATCH | datasets/sheds | {'publicAttributes': [null]} | no attribute",
                "PATCH | datasets/sheds | {'publish': true} | no field 'publish'",
                "PATCH | datasets/sheds | {'published': []} | 'published' has the wrong type",
                "PATCH | datasets/sheds | {'name | not a JSON object",
                "PATCH | datasets/sheds | null | JSON object",
                "POST | datasets | {} | a name",
                "POST | datasets | {'name': 'x', 'folder': 'relative'} | full path",
                "POST | datasets | {'name': 'x', 'folder': '/no/such/folder'} | not a folder"
            })
    void refusesBadFields(String method, String path, String body, String detail) {
        assertThat(admin.call(method, path, body).problem(400)).contains(detail);
    }

    @Test
    void refusesUploadsPastTheLimitOrUnderUnsafeNames() throws IOException {
        String id = admin.draft("Limits");
        byte[] tooMuch = new byte[1_000_001];

        assertThat(admin.upload(id, "a.las", BodyPublishers.ofByteArray(tooMuch))
                        .problem(413))
                .contains("1 MB");
        assertThat(admin.upload(id, "a.las", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooMuch)))
                        .problem(413))
                .contains("1 MB");
        for (String name : List.of("../a.las", "C:\\a.las", ".hidden", "a\nb", "é".repeat(101))) {
            assertThat(admin.upload(id, name, BodyPublishers.ofString("x")).problem(400))
                    .contains("Rename it");
        }
        assertThat(DiskFiles.list(server.data().uploads(id))).isEmpty();
        assertThat(admin.startImport(id).problem(422)).contains("no files");
    }

    @Test
    void aBrokenOffUploadLeavesNothing() throws IOException {
        String id = admin.draft("Broken off");
        Path uploads = server.data().dataset(id).resolve(DiskFiles.UNFINISHED);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), admin.port())) {
            String start = "PUT /api/v1/datasets/" + id + "/files/a.las HTTP/1.1\r\nHost: localhost\r\n"
                    + "Authorization: Bearer " + admin.token() + "\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nLASF\r\n";
            socket.getOutputStream().write(start.getBytes(UTF_8));
            await().until(() -> !DiskFiles.list(uploads).isEmpty());
        }

        await().untilAsserted(() -> assertThat(DiskFiles.list(uploads)).isEmpty());
        assertThat(DiskFiles.list(server.data().uploads(id))).isEmpty();
    }

    @Test
    void aStrayFootprintDoesNotMoveTheCityAndVisitorsLearnNoAttributeNames() throws IOException {
        Sheds sheds = Sheds.write(folder, 2);
        String stray = """
                {"type": "Feature", "properties": {"owner": "Far away"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[400000, 5800000], [400009, 5800000], [400009, 5800009], [400000, 5800000]]]}},""";
        Files.writeString(
                sheds.footprints(),
                Files.readString(sheds.footprints()).replace("\"features\": [", "\"features\": [" + stray));
        String id = admin.draft("Stray", sheds.points(), sheds.footprints());
        assertThat(admin.call("POST", "datasets/" + id + "/import", "{'crs': 'EPSG:1'}")
                        .problem(422))
                .startsWith("Coordinate system: ");
        admin.call("POST", "datasets/" + id + "/import", "{'crs': 'EPSG:25833', 'idField': 'id'}");

        JsonNode dataset = admin.awaitState(id, "ready");
        assertThat(dataset.get("buildings").asInt()).isEqualTo(5);
        assertThat(dataset.at("/bounds/north").asDouble()
                        - dataset.at("/bounds/south").asDouble())
                .isBetween(0.0, 0.001);
        assertThat(dataset.get("notes").toString()).contains("owner");
        admin.call("PATCH", "datasets/" + id, "{'published': true}").text();
        assertThat(admin.visitor().get("datasets/" + id).text())
                .contains("got ids")
                .doesNotContain("owner");
        admin.delete("datasets/" + id);
    }
}
