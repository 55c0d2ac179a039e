package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.Sheds;
import org.ridgeline.model.files.DiskFiles;

/** Handwork on four sheds, whose flat roofs are at 33 m. */
@ExtendWith(SharedServer.Resolver.class)
class EditorIT {
    private static final String RAISE = "'operation': 'height', 'cells': [0], 'handle': 'roof', 'elevation': ";

    /** A pyramid of 4 m by 4 m and 9 m high, with y up and no floor. */
    private static final String SPIRE =
            "v 0 0 0\nv 4 0 0\nv 4 0 4\nv 0 0 4\nv 2 9 2\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n";

    private final SharedServer server;
    private final Api admin;

    EditorIT(SharedServer server) {
        this.server = server;
        admin = server.admin();
    }

    private Api.Answer edit(String building, JsonNode seen, String fields) {
        return admin.call(
                "POST",
                building + "/edits",
                "{'version': '" + seen.get("version").asText() + "', " + fields + "}");
    }

    private Api.Answer upload(String building, JsonNode seen, String content) {
        return admin.send(
                "POST",
                building + "/model?name=spire.obj&version="
                        + seen.get("version").asText(),
                BodyPublishers.ofString(content),
                null);
    }

    private double height(String dataset) {
        return admin.get("datasets/" + dataset + "/buildings/shed-1")
                .json()
                .at("/measures/height")
                .asDouble();
    }

    private void deliver(String dataset, String mode) {
        admin.call("POST", "datasets/" + dataset + "/import", "{'mode': '" + mode + "'}")
                .text();
        await().atMost(ServerProcess.PATIENCE)
                .until(() -> admin.get("jobs").json().findValuesAsText("state").stream()
                        .allMatch(state -> state.matches("done|failed")));
    }

    @Test
    void anAddedSheetLeavesEachBuildingItsOwnPoints() throws IOException {
        String id = server.importSheds("Slivers");
        String sheds = "datasets/" + id + "/editor/buildings/shed-";
        Files.writeString(server.data().dataset(id).resolve("terrain-2.bin"), "of an interrupted delivery");
        JsonNode raised =
                edit(sheds + 1, admin.get(sheds + 1).json(), RAISE + 35).json();
        JsonNode second = admin.get(sheds + 2).json().get("points");
        assertThat(server.data().dataset(id).resolve("terrain-2.bin")).doesNotExist();

        // The eastern sheds have 24 points left, and the south-western one comes with the id of its northern neighbour.
        Sheds sheet = Sheds.write(server.folder().resolve("sliver"), 2);
        ByteBuffer las = ByteBuffer.wrap(Files.readAllBytes(sheet.points())).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 227; at < las.limit(); at += 20) {
            if (las.getInt(at) > 1150) {
                las.put(at + 15, (byte) 7);
            }
        }
        admin.upload(id, "points.las", BodyPublishers.ofByteArray(las.array())).text();
        String footprints =
                Files.readString(sheet.footprints()).replace("shed-2", "other").replace(Sheds.ODD_ID, "shed-2");
        admin.upload(id, "footprints.geojson", BodyPublishers.ofString(footprints))
                .text();
        deliver(id, "add");
        assertThat(admin.get("datasets/" + id).json().get("notes").toString()).contains("points of them: 2");
        assertThat(admin.get(sheds + 1).json().get("points")).isEqualTo(raised.get("points"));
        assertThat(admin.get(sheds + 2).json().get("points")).isEqualTo(second);
        assertThat(admin.get(sheds + "2-2").json().get("points")).hasSize(64);
        assertThat(admin.get(sheds + 3).json().get("points")).hasSize(64);
        admin.delete("datasets/" + id).text();
    }

    @Test
    void editsAreRevisionsThatConflictSurviveADeliveryAndAreUndone() throws IOException {
        String id = server.importSheds("Handwork");
        String shed = "datasets/" + id + "/editor/buildings/shed-1";
        JsonNode quality = admin.get("datasets/" + id).json().get("quality");
        JsonNode made = admin.get(shed).json();
        assertThat(made.get("points")).hasSize(64);
        assertThat(edit(shed, made, "'operation': 'undo'").problem(409)).contains("no edit");
        assertThat(edit(shed, made, RAISE + 20).problem(422)).contains("ground");
        assertThat(edit(shed, made, "'operation': 'paint'").problem(422)).contains("split, merge");

        List<Api.Answer> race = Stream.of(35, 35)
                .map(top -> CompletableFuture.supplyAsync(
                        () -> edit(shed, made, RAISE + top), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .sorted(Comparator.comparingInt(Api.Answer::status))
                .toList();
        JsonNode raised = race.get(0).json();
        assertThat(race.get(1).problem(409)).contains("changed since you opened it");
        assertThat(raised.get("revision").asInt()).isEqualTo(2);
        assertThat(admin.get("datasets/" + id + "/editor/queue?limit=1").json().findValuesAsText("id"))
                .containsExactly("shed-1");

        assertThat(upload(shed, raised, "v 0 0 0\nv 4 0 0\nv 4 0 4\nf 1 2 3\n").problem(422))
                .startsWith("spire.obj: its faces enclose no volume");
        upload(shed, raised, SPIRE).json();
        assertThat(height(id)).isEqualTo(9);

        assertThat(DiskFiles.list(server.data().dataset(id)).stream()
                        .map(file -> file.getFileName().toString()))
                .filteredOn(name -> name.matches("terrain.*|model.*|.*part"))
                .containsExactly("terrain", "terrain-1.bin");

        Sheds again = Sheds.write(server.folder().resolve("again"), 2);
        admin.upload(id, "points.las", BodyPublishers.ofFile(again.points())).text();
        admin.upload(
                        id,
                        "footprints.geojson",
                        BodyPublishers.ofString(
                                Files.readString(again.footprints()).replace("storage", "chapel")))
                .text();
        deliver(id, "replace");
        assertThat(admin.get("datasets/" + id).json().get("notes").toString()).contains("edited by hand: 1");
        assertThat(height(id)).isEqualTo(9);

        JsonNode back =
                edit(shed, admin.get(shed).json(), "'operation': 'undo'").json();
        assertThat(height(id)).isEqualTo(5);
        JsonNode first = edit(shed, back, "'operation': 'undo'").json();
        assertThat(first.get("surfaces")).isEqualTo(made.get("surfaces"));
        assertThat(first.get("history")).isEmpty();
        assertThat(admin.get("datasets/" + id).json().get("quality")).isEqualTo(quality);
        assertThat(first.get("revision").asInt()).isEqualTo(6);
        assertThat(admin.get("datasets/" + id + "/buildings/shed-1?attributes=all")
                        .json()
                        .at("/attributes/use")
                        .asText())
                .isEqualTo("chapel");
    }
}
