package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

/** A later flight over four sheds, of which the north-eastern has gone. */
@ExtendWith(SharedServer.Resolver.class)
class FlightsIT {
    private final Api admin;
    private final String dataset;
    private final String flight;
    private final byte[] points;

    FlightsIT(SharedServer server, @TempDir Path folder) throws IOException {
        admin = server.admin();
        dataset = "/api/v1/datasets/" + server.importSheds("Reflown");
        flight = dataset + "/flights/"
                + admin.call("POST", dataset + "/flights", "{}")
                        .json()
                        .get("id")
                        .asText();
        points = Files.readAllBytes(Sheds.write(folder, 2).points());
        ByteBuffer las = ByteBuffer.wrap(points).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 227; at < points.length; at += 20) {
            if (las.getInt(at) > 800 && las.getInt(at + 4) > 800) {
                las.putInt(at + 8, 3000).put(at + 15, (byte) 2);
            }
        }
    }

    @AfterEach
    void deleteTheDataset() {
        admin.delete(dataset).text();
    }

    private Api.Answer send(String part, byte[] content) {
        return admin.send("POST", flight + "/" + part, BodyPublishers.ofByteArray(content), "application/octet-stream");
    }

    private JsonNode settled() {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> admin.get(flight).json(),
                        state -> !state.get("working").asBoolean());
    }

    @Test
    void anAcceptedChangeIsARevisionAndTheEarlierOneKeepsItsBuildingAndItsResults() {
        String line = "{'kind': 'sight-line', 'parameters': {'from': [390009, 5820012], 'to': [390015, 5820012]}}";
        String analysis =
                admin.call("POST", dataset + "/analyses", line).json().get("id").asText();
        assertThat(send("chunks", points).status()).isEqualTo(202);
        JsonNode changes = settled().get("changes");
        assertThat(changes.findValuesAsText("type")).containsExactly("demolished");
        assertThat(admin.get(flight + "/export")
                        .json()
                        .at("/features/0/properties/change")
                        .asText())
                .isEqualTo("disappeared");
        assertThat(admin.get(flight + "/points").json().get("disappeared")).hasSize(3 * 64);

        String change = flight + "/changes/" + changes.at("/0/id").asText();
        assertThat(admin.call("PUT", change, "{'accept': false}")
                        .json()
                        .at("/changes/0/state")
                        .asText())
                .isEqualTo("rejected");
        admin.call("PUT", change, "{'accept': true}").text();
        assertThat(settled().at("/changes/0/revision").asInt()).isEqualTo(2);
        assertThat(admin.call("PUT", change, "{'accept': false}").problem(409)).contains("accepted already");

        assertThat(admin.get(dataset).json().get("buildings").asInt()).isEqualTo(3);
        assertThat(admin.get(dataset + "/buildings/shed-3").status()).isEqualTo(404);
        assertThat(admin.get(dataset + "@1/buildings/shed-3").status()).isEqualTo(200);
        assertThat(admin.get(dataset + "@1/tileset.json").text())
                .isNotEqualTo(admin.get(dataset + "/tileset.json").text());
        assertThat(admin.get(dataset + "@3/tileset.json").problem(404)).contains("no revision 3");
        admin.call("POST", dataset + "/revisions/1/return", "").text();
        assertThat(settled().at("/changes/0/state").asText()).as("taken back").isEqualTo("open");
        admin.call("POST", dataset + "/revisions/2/return", "").text();
        assertThat(settled().at("/changes/0/state").asText()).isEqualTo("accepted");
        assertThat(admin.visitor().get(dataset + "@1/tileset.json").status())
                .as("of a private dataset")
                .isEqualTo(404);
        assertThat(admin.get(dataset + "/analyses/" + analysis)
                        .json()
                        .at("/outcome/summary")
                        .asText())
                .contains("shed-3");
        assertThat(admin.call("POST", dataset + "/analyses", line)
                        .json()
                        .at("/outcome/summary")
                        .asText())
                .contains("is visible");
    }

    @Test
    void saysWhatIsWrongWithAFile() {
        assertThat(send("chunks", "x,y,z".getBytes(UTF_8)).problem(422)).startsWith("The chunk: this is not a LAS");
        assertThat(send("trajectory", "a,b".getBytes(UTF_8)).problem(422)).contains("time,x,y,z");
        byte[] elsewhere = points.clone();
        ByteBuffer.wrap(elsewhere).order(ByteOrder.LITTLE_ENDIAN).putDouble(155, 395_000);
        send("chunks", elsewhere).text();
        assertThat(settled().at("/problems/0").asText()).contains("does not overlap");

        send("trajectory", "time,x,y,z\n5,0,0,0\n6,0,0,0".getBytes(UTF_8)).text();
        send("chunks", points).text();
        assertThat(settled().at("/problems/0").asText())
                .startsWith("trajectory-000002: the points of chunk-000003 have no GPS times");
    }
}
