package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.Resolver.class)
class MapImportIT {
    private static final String EXTRACT = """
            <osm><node id="1" lon="9" lat="51"/><node id="2" lon="9.0002" lat="51"/><node id="3" lon="9.0002" lat="51.0001"/>
            <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/><tag k="building:levels" v="4"/></way></osm>""";
    private static final String CODES = """
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"code":12},
            "geometry":{"type":"Polygon","coordinates":[[[9,50.9995],[9.0005,50.9995],[9.0005,50.9998],[9,50.9995]]]}}]}""";

    private final Api admin;

    MapImportIT(SharedServer server) {
        admin = server.admin();
    }

    @Test
    void anExtractAndAMapWithAssignedClassesMakeACity(@TempDir Path folder) throws IOException {
        String id = admin.draft(
                "Mapped",
                Files.writeString(folder.resolve("town.osm"), EXTRACT),
                Files.writeString(folder.resolve("codes.geojson"), CODES));
        String source = "datasets/" + id + "/source";
        String choice = "{\"layer\":\"codes.geojson\",\"field\":\"code\",\"classes\":{\"12\":\"%s\"}}";
        assertThat(admin.get(source).json().findValuesAsText("kind")).containsExactly("footprints", "map");

        assertThat(admin.call("PUT", source + "/classes", choice.formatted("lava"))
                        .response()
                        .statusCode())
                .isEqualTo(400);
        admin.call("PUT", source + "/classes", choice.formatted("water")).text();

        JsonNode assigned = admin.get(source).json();
        assertThat(assigned.findValuesAsText("kind")).containsExactly("map", "map");
        assertThat(assigned.at("/layers/0/fields/1/values/0/mapClass").asText()).isEqualTo("water");
        admin.call("POST", "datasets/" + id + "/import", "{}").text();
        assertThat(admin.awaitState(id, "ready").get("buildings").asInt()).isEqualTo(1);
        JsonNode house = admin.get("datasets/" + id + "/buildings/way-7").json();
        assertThat(house.get("method").asText()).isEqualTo("estimated");
        assertThat(house.at("/measures/height").asDouble()).isEqualTo(12);
        assertThat(admin.get("datasets/" + id + "/export?format=cityjson").text())
                .contains("WaterBody");
        admin.delete("datasets/" + id).text();
    }
}
