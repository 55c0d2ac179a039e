package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.Sheds;
import org.ridgeline.model.files.DiskFiles;

/** Revisions of four sheds, 3 m high: what visitors see of them, and the way back. */
@ExtendWith(SharedServer.Resolver.class)
class HistoryIT {
    private final SharedServer server;
    private final Api admin;
    private final Api visitor;
    private final String id;
    private final String dataset;

    HistoryIT(SharedServer server) throws IOException {
        this.server = server;
        admin = server.admin();
        visitor = admin.visitor();
        id = server.importSheds("History");
        dataset = "datasets/" + id;
        admin.call("PATCH", dataset, "{'published': true}").text();
    }

    @AfterEach
    void delete() {
        admin.delete(dataset);
    }

    private JsonNode bench() {
        return admin.get(dataset + "/editor/buildings/shed-1").json();
    }

    private Api.Answer edit(String query, String fields) {
        return admin.call(
                "POST",
                dataset + "/editor/buildings/shed-1/edits?" + query,
                "{'version': '" + bench().get("version").asText() + "', " + fields + "}");
    }

    private Api.Answer raise(String query, int elevation) {
        return edit(query, "'operation': 'height', 'cells': [0], 'handle': 'roof', 'elevation': " + elevation);
    }

    private double height(Api client) {
        return client.get(dataset + "/buildings/shed-1")
                .json()
                .at("/measures/height")
                .asDouble();
    }

    private JsonNode add(Path... files) throws IOException {
        admin.add(id, files);
        return admin.get(dataset).json();
    }

    private void returnTo(int revision) {
        admin.call("POST", dataset + "/revisions/" + revision + "/return", "").text();
    }

    /** All that a client gets of the model, without the versions in addresses. */
    private List<String> state(Api client) {
        return List.of(
                client.get(dataset + "/export").text().lines().sorted().toList().toString(),
                client.get(dataset + "/export?format=obj&lod=0&terrain=true")
                        .text()
                        .lines()
                        .filter(line -> line.startsWith("v "))
                        .sorted()
                        .toList()
                        .toString(),
                client.get(dataset + "/points/tileset.json").text().replaceAll("v=[^\"]*", ""),
                client.get(dataset + "/buildings/shed-1/points").text(),
                client.get(dataset + "/search?q=shed-1").text(),
                client.get(dataset).json().get("bounds").toString());
    }

    @Test
    void visitorsKeepThePublishedRevisionUntilHeldEditsArePublished() {
        List<String> first = state(visitor);
        String tileset = visitor.get(dataset + "/tileset.json").text();
        raise("publish=false", 36).text();
        raise("", 37).text();
        Api zipping = admin.with("Accept-Encoding", "gzip");
        visitor.get(dataset + "/tileset.json").text();
        assertThat(zipping.get(dataset + "/tileset.json").header("Cache-Control"))
                .isEqualTo("private, no-cache");
        assertThat(height(admin)).isEqualTo(7);
        assertThat(state(visitor)).isEqualTo(first);
        assertThat(visitor.get(dataset + "/tileset.json").text()).isEqualTo(tileset);
        visitor.get(dataset + "@2/tileset.json").problem(404);

        admin.call("POST", dataset + "/revisions/3/publication", "").text();
        assertThat(height(visitor)).isEqualTo(7);
        visitor.get(dataset + "@2/buildings/shed-1").problem(404);
        JsonNode shown = visitor.get(dataset + "/revisions").json();
        assertThat(shown.findValuesAsText("number")).containsExactly("3", "1");
        assertThat(shown.toString()).doesNotContain("shed-1");
        assertThat(admin.get(dataset + "/revisions?limit=1").json().findValuesAsText("description"))
                .containsExactly("The building 'shed-1' was edited.");
        admin.call("POST", dataset + "/revisions/2/publication", "").problem(409);
        raise("", 38).text();
        assertThat(height(visitor)).isEqualTo(8);
    }

    @Test
    void anAbsurdHeightIsQuestionedAndItsUndoRestoresAll() {
        List<String> first = state(admin);
        assertThat(raise("publish=false", 933).problem(428)).contains("903 m high");
        raise("publish=false&confirm=true", 933).text();
        assertThat(admin.get(dataset).json().at("/bounds/maxHeight").asDouble()).isEqualTo(933);
        edit("publish=false", "'operation': 'undo'").text();
        assertThat(state(admin)).isEqualTo(first);
        assertThat(visitor.get(dataset).json().get("revision").asInt())
                .as("nothing is left to publish")
                .isEqualTo(3);
    }

    @Test
    void aReturnTakesBackDeliveriesAndEditsAndCanBeTakenBack() throws IOException {
        List<String> first = state(visitor);
        raise("", 36).text();
        Sheds larger = Sheds.write(server.folder().resolve("nine"), 3);
        add(larger.points(), larger.footprints());
        List<String> third = state(visitor);
        assertThat(third.get(1)).isNotEqualTo(first.get(1));

        returnTo(1);
        returnTo(1);
        assertThat(state(visitor)).isEqualTo(first);
        assertThat(bench().get("history")).isEmpty();
        assertThat(admin.get(dataset).json().get("revision").asInt()).isEqualTo(4);
        returnTo(3);
        assertThat(state(visitor)).isEqualTo(third);
        edit("", "'operation': 'undo'").text();
        assertThat(height(visitor)).isEqualTo(3);
    }

    @Test
    void pointsAloneStandOnTheDatasetsFootprintsAndCountOnce() throws IOException {
        Sheds four = Sheds.write(server.folder().resolve("four again"), 2);
        Sheds nine = Sheds.write(server.folder().resolve("nine alone"), 3);
        Path apart = Files.writeString(
                nine.footprints(), Files.readString(nine.footprints()).replace("shed-", "hut-"));
        add(four.points(), apart);
        int count = admin.get(dataset).json().get("buildings").asInt();
        String waiting = dataset + "/buildings/hut-8";
        assertThat(admin.get(waiting).json().at("/measures/height").asDouble()).isZero();

        assertThat(add(nine.points()).get("buildings").asInt()).isEqualTo(count);
        assertThat(admin.get(waiting).json().at("/measures/height").asDouble()).isEqualTo(3);
        List<String> once = state(admin);
        assertThat(add(nine.points()).at("/changes/unchanged").asInt()).isEqualTo(count);
        assertThat(state(admin)).isEqualTo(once);
    }

    @Test
    void tilesAreRevalidatedAndLeaveWithTheirDataset() {
        List<Path> before = DiskFiles.list(server.data().tiles(0));
        String tile = visitor.someTile(id);
        Api.Answer answer = visitor.get(tile);
        List<Path> own = DiskFiles.list(server.data().tiles(0)).stream()
                .filter(file -> !before.contains(file))
                .toList();
        assertThat(answer.header("Cache-Control")).isEqualTo("public, no-cache");
        Api proxy = visitor.with("If-None-Match", answer.header("ETag"));
        assertThat(proxy.get(tile).status()).isEqualTo(304);
        admin.call("PATCH", dataset, "{'published': false}").text();
        proxy.get(tile).problem(404);
        admin.delete(dataset).text();
        assertThat(own).isNotEmpty().noneMatch(Files::exists);
    }
}
