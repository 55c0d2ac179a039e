package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.model.TestData;

/** A survey that is looked at while it is being imported. */
@ExtendWith(SharedServer.Resolver.class)
class PreviewIT {
    private final Api admin;

    PreviewIT(SharedServer server) {
        admin = server.admin();
    }

    @Test
    void blocksAreShownAtOnceAndATileThatIsAskedForGetsItsRoofs() {
        String folder = TestData.path("lidar/amsterdam-canals").toAbsolutePath().toString();
        String id = admin.call("POST", "datasets", "{'name': 'Early', 'folder': '" + folder + "'}")
                .json()
                .get("id")
                .asText();
        String path = "datasets/" + id;
        admin.call("POST", path + "/import", "{'crs': 'EPSG:7415'}").text();
        try {
            JsonNode early = await().atMost(ServerProcess.PATIENCE)
                    .until(() -> admin.get(path).json(), found -> found.hasNonNull("bounds"));
            assertThat(early.get("state").asText()).isEqualTo("processing");
            assertThat(early.get("waiting").asInt()).isGreaterThan(500);
            admin.get(path + "/export").problem(409);
            admin.call("PATCH", path, "{'published': true}").problem(409);

            List<String> tiles = admin.get(path + "/tileset.json?lod=2").json().findValuesAsText("uri");
            String last = path + "/" + tiles.get(tiles.size() - 1);
            assertThat(admin.get(last + "&wait=false").text())
                    .contains("roof-flat")
                    .doesNotContain("roof-terracotta");
            assertThat(admin.get(last).text()).contains("roof-terracotta");
            assertThat(admin.get(path).json().get("waiting").asInt())
                    .isBetween(1, early.get("waiting").asInt() - 1);
        } finally {
            admin.delete(path).text();
        }
    }
}
