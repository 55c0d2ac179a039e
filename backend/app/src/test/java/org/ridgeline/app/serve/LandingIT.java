package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Four sheds in Berlin, whose system is changed by one zone. */
@ExtendWith(SharedServer.Resolver.class)
class LandingIT {
    @Test
    void aCorrectedSystemMovesTheDatasetWithItsPlacesAndAReturnMovesThemBack(SharedServer server) throws IOException {
        Api admin = server.admin();
        String dataset = "datasets/" + server.importSheds("Misplaced");
        JsonNode before = admin.get(dataset + "/place").json();
        double longitude = before.get("longitude").asDouble();
        assertThat(before.get("fits").asBoolean()).isTrue();
        assertThat(admin.get(dataset + "/place?crs=EPSG:32621")
                        .json()
                        .get("longitude")
                        .asDouble())
                .isCloseTo(longitude - 72, within(1e-6));
        assertThat(admin.get(dataset + "/place?crs=EPSG:28992")
                        .json()
                        .get("fits")
                        .asBoolean())
                .isFalse();
        assertThat(admin.get(dataset + "/place?crs=EPSG:2263").response().statusCode())
                .isEqualTo(422);
        assertThat(admin.visitor().get(dataset + "/place").response().statusCode())
                .isEqualTo(401);
        admin.call(
                        "POST",
                        dataset + "/places",
                        "{'published': true, 'title': {'en': 'Shed'}, 'text': {}, 'link': '', 'pictures': [], 'view': {'camera': [13.38, 52.52, 200, 0, -45]}, 'position': [%s, %s, 80]}"
                                .formatted(longitude, before.get("latitude")))
                .text();
        String tileset = admin.get(dataset + "/tileset.json").text();

        admin.call("PUT", dataset + "/place", "{'crs': 'EPSG:25832'}").text();

        JsonNode moved = admin.get(dataset).json();
        assertThat(moved.get("crs").asText()).isEqualTo("EPSG:25832");
        assertThat(moved.get("buildings").asInt()).isEqualTo(4);
        assertThat(moved.at("/bounds/west").asDouble()).isCloseTo(longitude - 6, within(0.001));
        assertThat(admin.get(dataset + "/tileset.json").text()).isNotEqualTo(tileset);
        assertThat(admin.get(dataset + "/places").json().at("/0/position/0").asDouble())
                .isCloseTo(longitude - 6, within(1e-7));

        admin.call("POST", dataset + "/revisions/1/return", "").text();
        assertThat(admin.get(dataset + "/places").json().at("/0/position/0").asDouble())
                .isCloseTo(longitude, within(1e-7));
        admin.call("PATCH", dataset, "{'published': true}").text();
        assertThat(admin.call("PUT", dataset + "/place", "{'crs': 'EPSG:25832'}")
                        .response()
                        .statusCode())
                .isEqualTo(409);
        admin.delete(dataset);
    }
}
