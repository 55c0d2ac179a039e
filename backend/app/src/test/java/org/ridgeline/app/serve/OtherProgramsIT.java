package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.Sheds;

/** What GIS programs and the pages of other sites get. */
@ExtendWith(SharedServer.Resolver.class)
class OtherProgramsIT {
    private static final String BUILDINGS = "/ogc/collections/sheds.buildings";
    private static final String ALLOWED = "Access-Control-Allow-Origin";

    private final SharedServer server;
    private final Api visitor;

    OtherProgramsIT(SharedServer server) {
        this.server = server;
        visitor = server.admin().visitor().with("Origin", "https://maps.example.org");
    }

    private static String link(JsonNode document, String relation) {
        return document.get("links")
                .valueStream()
                .filter(link -> link.get("rel").asText().equals(relation))
                .map(link -> link.get("href").asText())
                .findFirst()
                .orElse("");
    }

    private List<JsonNode> allPages(String first) {
        List<JsonNode> features = new ArrayList<>();
        for (String address = first; !address.isEmpty(); ) {
            JsonNode page = visitor.get(address).json();
            page.get("features").forEach(features::add);
            address = link(page, "next");
        }
        return features;
    }

    @Test
    void otherSitesMayReadWhatIsPublishedButNothingPrivateAndNothingWithCredentials() {
        String tile = visitor.someTile("sheds");

        // The second request for a tile is answered from the event loop.
        assertThat(List.of(tile, tile, "datasets", "datasets/sheds/terrain/layer.json", "/ogc"))
                .allSatisfy(open -> {
                    assertThat(visitor.get(open).header(ALLOWED)).isEqualTo("*");
                    assertThat(visitor.get(open).header("Access-Control-Allow-Credentials"))
                            .isEmpty();
                });
        assertThat(List.of(
                        visitor.get("datasets/sheds/source"),
                        visitor.get("datasets/sheds/export?attributes=all"),
                        visitor.get("session"),
                        visitor.with("Access-Control-Request-Method", "POST").call("OPTIONS", "datasets", ""),
                        server.admin().get(tile),
                        server.as("planner").get("datasets/sheds/projects")))
                .extracting(answer -> answer.header(ALLOWED))
                .containsOnly("");
    }

    @Test
    void aPreflightAllowsRangesAndConditionsButNoCredentials() {
        Api.Answer answer = visitor.with("Access-Control-Request-Method", "GET")
                .with("Access-Control-Request-Headers", "accept-crs,authorization,if-none-match,range")
                .call("OPTIONS", visitor.someTile("sheds"), "");

        assertThat(answer.status()).isEqualTo(204);
        assertThat(answer.header(ALLOWED)).isEqualTo("*");
        assertThat(answer.header("Access-Control-Allow-Credentials")).isEmpty();
        assertThat(answer.header("Access-Control-Allow-Headers").split(", ", -1))
                .contains("Accept-Crs", "If-None-Match", "Range")
                .doesNotContain("*", "Authorization", "X-Requested-With");
    }

    @Test
    void aClientFollowsLinksFromTheLandingPageToEveryFeatureAndTheTiles() {
        JsonNode collection = visitor.get(link(visitor.get("/ogc").json(), "data"))
                .json()
                .get("collections")
                .valueStream()
                .filter(each -> each.get("id").asText().equals("sheds.buildings"))
                .findFirst()
                .orElseThrow();

        List<JsonNode> features = allPages(link(collection, "items") + "?limit=270");

        assertThat(features)
                .extracting(feature -> feature.get("id").asText())
                .doesNotHaveDuplicates()
                .hasSize(SharedServer.SIDE * SharedServer.SIDE);
        assertThat(features.get(0).at("/properties/height").asDouble()).isCloseTo(3, within(0.1));
        assertThat(visitor.get(link(collection, "[ogc-rel:3d-geovolumes]"))
                        .json()
                        .has("root"))
                .isTrue();
        assertThat(visitor.get(link(collection, "alternate")).json().findValuesAsText("uri"))
                .allMatch(address -> address.endsWith("&compression=none"));
        assertThat(visitor.get("/ogc/collections/sheds.roofs/items/" + Api.escape(Sheds.ODD_ID + ".1"))
                        .json()
                        .at("/properties/building")
                        .asText())
                .isEqualTo(Sheds.ODD_ID);
    }

    @Test
    void aBoxFindsWhatItTouchesAndAWrongParameterIsNamed() {
        JsonNode corner = visitor.get(BUILDINGS + "/items/shed-7").json().at("/geometry/coordinates/0/0/0");
        double x = corner.get(0).asDouble();
        double y = corner.get(1).asDouble();
        String box = Stream.of(x - 1e-6, y - 1e-6, x + 1e-6, y + 1e-6)
                .map(String::valueOf)
                .collect(Collectors.joining(","));

        assertThat(allPages(BUILDINGS + "/items?limit=99999&datetime=../2030-01-01T00:00:00Z&bbox=" + box))
                .extracting(feature -> feature.get("id").asText())
                .containsExactly("shed-7");
        assertThat(visitor.get("/ogc/collections?bbox=0,0,1,1").json().get("collections"))
                .isEmpty();
        assertThat(List.of(
                        "limit=0",
                        "bbox=1,2,3",
                        "bbox=390000,5820000,390100,5820100",
                        "datetime=soon",
                        "cursor=x",
                        "f=html",
                        "colour=red"))
                .allSatisfy(query -> assertThat(
                                visitor.get(BUILDINGS + "/items?" + query).problem(400))
                        .contains(query.split("=", -1)[0]));
        assertThat(visitor.get(BUILDINGS + "/items/absent").problem(404)).contains("absent");
        assertThat(visitor.get("datasets/sheds/tileset.json?compression=zip").problem(400))
                .contains("meshopt or none");
    }

    @Test
    void evenTheAdministratorGetsOnlyWhatIsPublic() throws IOException {
        String id = server.importSheds("For the GIS");
        String items = "/ogc/collections/" + id + ".buildings/items";

        assertThat(server.admin().get("/ogc/collections").text()).doesNotContain(id);
        assertThat(server.admin().get(items).status()).isEqualTo(404);
        server.admin()
                .call("PATCH", "datasets/" + id, "{'published': true, 'publicAttributes': ['use']}")
                .text();
        assertThat(List.of(
                        server.admin().get(items),
                        visitor.get("datasets/" + id + "/export?format=geojson"),
                        visitor.get("datasets/" + id + "/export?format=gpkg")))
                .allSatisfy(
                        answer -> assertThat(answer.text()).contains("\"use\"").doesNotContain("owner"));
        assertThat(server.admin()
                        .get("datasets/" + id + "/export?format=gpkg&attributes=all")
                        .text())
                .contains("owner");
        server.admin().delete("datasets/" + id).text();
    }
}
