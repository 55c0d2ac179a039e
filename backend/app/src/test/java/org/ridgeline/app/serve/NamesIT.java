package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

/** A dataset's addresses, the names on it, its credits and its base map. */
@ExtendWith(SharedServer.Resolver.class)
class NamesIT {
    private final Api admin;
    private final Api visitor;

    NamesIT(SharedServer server) {
        admin = server.admin();
        visitor = admin.visitor();
    }

    @Test
    void addressesAndCreditsArePublishedWithADataset(@TempDir Path folder) throws IOException {
        Sheds sheds = Sheds.write(folder, 2);
        Files.writeString(
                sheds.footprints(),
                Files.readString(sheds.footprints())
                        .replaceAll("\"Secret Owner (\\d)\"", "$0, \"address\": \"Mühlstraße 1$1\""));
        String id = admin.draft("Addressed", sheds.points(), sheds.footprints());
        admin.startImport(id).text();
        admin.awaitState(id, "ready");
        String path = "datasets/" + id;
        String tile = path + "/names/14/17601/12972.json";
        visitor.get(tile).problem(404);

        admin.call("PATCH", path, "{'published': true, 'credit': '© Survey <office>'}")
                .text();

        assertThat(visitor.get(path + "/search?q=muelstr+12").json().at("/0/id").asText())
                .isEqualTo("shed-2");
        assertThat(visitor.get(path + "/search?q=muelstr").json().findValuesAsText("kind"))
                .containsOnly("building");
        assertThat(visitor.get(path + "/search?q=muelstr&places=true")
                        .json()
                        .at("/0/kind")
                        .asText())
                .isEqualTo("street");
        assertThat(visitor.get(path + "/addresses/buildings?building=shed-1&building=none")
                        .text())
                .isEqualTo("{\"shed-1\":\"Mühlstraße 11\"}");
        assertThat(visitor.get(tile).text()).contains("Mühlstraße").doesNotContain("Secret");
        assertThat(visitor.get(path).json().at("/credits/0").asText()).isEqualTo("© Survey <office>");
        assertThat(visitor.get(path + "/tileset.json")
                        .json()
                        .at("/asset/extras/cesium/credits/0/html")
                        .asText())
                .isEqualTo("© Survey &lt;office&gt;");

        admin.call("PATCH", path, "{'publicAddresses': false, 'credit': ''}").text();

        for (String route : List.of(
                path + "/search?q=muelstr&places=true",
                path + "/addresses?q=muelstr",
                path + "/addresses/buildings?building=shed-1",
                tile,
                path + "/tileset.json")) {
            assertThat(visitor.get(route).text()).as(route).doesNotContain("Mühl", "Survey");
        }
        admin.delete(path).text();
    }

    @Test
    void thePagesMayAskTheBaseMapsServerAndNoOther() {
        String route = "datasets/sheds/base-map";
        String map = "{'kind': 'xyz', 'name': 'Streets', 'url': '%s/{z}/{x}/{y}.png'}";
        for (String unfit : List.of(
                "https://a.example;sandbox",
                "https://me:secret@a.example",
                "https://*",
                "https://{s}.example",
                "ftp://a.example")) {
            admin.call("PUT", route, map.formatted(unfit)).problem(400);
        }

        admin.call("PUT", route, map.formatted("https://{s}.maps.example:8443")).text();
        try {
            assertThat(visitor.get("datasets/sheds").json().at("/baseMap/name").asText())
                    .isEqualTo("Streets");
            for (String page : List.of("/", "/embed", "/participate")) {
                assertThat(visitor.get(page).header("Content-Security-Policy"))
                        .contains(
                                "img-src 'self' blob: data: https://*.maps.example:8443; connect-src 'self' blob: data: https://*.maps.example:8443;");
            }
        } finally {
            admin.delete(route).text();
        }
        assertThat(visitor.get("/").header("Content-Security-Policy")).doesNotContain("example");
    }
}
