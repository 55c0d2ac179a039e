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

/** Maps that join a dataset of sheds, one after the other. */
@ExtendWith(SharedServer.Resolver.class)
class CoverIT {
    private final Api admin;
    private final Api visitor;

    CoverIT(SharedServer server) {
        admin = server.admin();
        visitor = admin.visitor();
    }

    private static Path map(Path file, String features) throws IOException {
        return Files.writeString(file, """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "%s"}}, "features": [%s]}""".formatted(Sheds.CRS, features));
    }

    private static String line(String properties, int north) {
        return """
            {"type": "Feature", "properties": {%s}, "geometry": {"type": "LineString", "coordinates": [[%d, %d], [%d, %d]]}}""".formatted(properties, Sheds.EAST + 1, Sheds.NORTH + north, Sheds.EAST + 15, Sheds.NORTH + north);
    }

    private List<String> types(String dataset, String query) {
        return admin.get("datasets/" + dataset + "/export?format=cityjson" + query)
                .json()
                .get("CityObjects")
                .valueStream()
                .map(object -> object.get("type").asText())
                .distinct()
                .toList();
    }

    @Test
    void mapsAddUpAndReachTilesAndExportsButNoVisitorOfADraft(@TempDir Path folder) throws IOException {
        Sheds sheds = Sheds.write(folder, 3);
        String id = admin.draft("Mapped sheds", sheds.points(), sheds.footprints());
        String dataset = "datasets/" + id;
        try {
            admin.startImport(id).text();
            admin.awaitState(id, "ready");
            assertThat(admin.get(dataset + "/cover/layer.json")
                            .json()
                            .get("tiles")
                            .isNull())
                    .isTrue();

            admin.add(
                    id,
                    map(
                            folder.resolve("streets.geojson"),
                            line("\"class\": \"road\"", 2) + ","
                                    + line("\"class\": \"road\", \"bridge\": \"yes\"", 20)));
            admin.add(id, map(folder.resolve("waters.geojson"), line("\"class\": \"river\"", 12)));

            assertThat(types(id, "")).containsExactlyInAnyOrder("Building", "Road", "WaterBody", "Bridge");
            assertThat(types(id, "&ground=false")).containsExactly("Building");
            assertThat(admin.get(dataset).json().get("buildings").asInt()).isEqualTo(9);
            assertThat(admin.get(dataset + "/cover/0/1/0.png").text()).contains("PNG");
            String bridge = admin.get(dataset + "/structures/tileset.json")
                    .json()
                    .findValue("uri")
                    .asText();
            assertThat(admin.get(dataset + "/structures/" + bridge).text()).startsWith("glTF");
            for (String path : List.of("/cover/layer.json", "/cover/0/1/0.png", "/structures/" + bridge)) {
                visitor.get(dataset + path).problem(404);
            }
        } finally {
            admin.delete(dataset);
        }
    }
}
